package jdish.internal.casa.table;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;

/**
 * The files of one table. They are all opened at once, so that they belong together whatever happens to the folder.
 *
 * @param prefix comes before a file's name in messages: empty, or the path of a subtable
 */
record Folder(String prefix, Map<String, StoredFile> files) {
    static Folder open(Path path, String prefix) {
        Map<String, StoredFile> files = new HashMap<>();
        for (Path entry : UserFiles.entries(path)) {
            String name = entry.getFileName().toString();
            if (name.startsWith("table.") && Files.isRegularFile(entry)) {
                try {
                    files.put(name, StoredFile.open(entry, prefix + name));
                } catch (IOException e) {
                    throw JdishException.about(prefix + name, e);
                }
            }
        }
        return new Folder(prefix, files);
    }

    Folder in(ByteOrder order) {
        return new Folder(
                prefix,
                files.entrySet().stream()
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, entry -> entry.getValue().in(order))));
    }

    StoredFile file(String name) {
        StoredFile file = files.get(name);
        if (file != null) {
            return file;
        } else if (files.containsKey("table.mf") || files.containsKey("table.mfh5")) {
            throw new JdishException("jdish does not read a table whose files are packed into a MultiFile");
        }
        throw new JdishException(prefix + name + " is missing");
    }
}
