package jdish.internal.engine;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Keeps the journal of a script's last run, so that the next need not compile it. It holds code and never data. Any
 * trouble with it only means that the script is compiled.
 */
public final class ScriptCache {
    /** The system property that names the folder. Without it nothing is kept. */
    public static final String FOLDER = "jdish.cache";

    private static final int MOST_SCRIPTS = 200;
    private static final int MOST_STEPS = 2000;

    private final Path folder;
    private final Path file;

    private ScriptCache(Path folder, String script) {
        this.folder = folder;
        // Scripts whose paths hash alike share a file, harmlessly, since the journal compares every request.
        file = folder.resolve(
                Integer.toHexString(new File(script).toURI().normalize().hashCode()));
    }

    public static Optional<ScriptCache> of(String script) {
        return Optional.ofNullable(System.getProperty(FOLDER))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> new ScriptCache(Path.of(folder, "scripts"), script));
    }

    public Journal read() {
        try (InputStream packed = new GZIPInputStream(Files.newInputStream(file));
                // Reading to the end has the checksum tested first.
                DataInputStream in = new DataInputStream(new ByteArrayInputStream(packed.readAllBytes()))) {
            return JournalFormat.readText(in).equals(build()) ? new Journal(JournalFormat.read(in)) : new Journal();
        } catch (IOException absentOrDamaged) {
            return new Journal();
        }
    }

    public void write(Journal journal) {
        if (!journal.isNew()) {
            return;
        }
        try {
            // Not through UserFiles.write: this copy of the user's text stays private to them, and is not worth a sync.
            Path part = Files.createTempFile(Files.createDirectories(folder), "", ".part");
            try (DataOutputStream out =
                    new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(Files.newOutputStream(part))))) {
                JournalFormat.writeTexts(out, build());
                JournalFormat.write(
                        out, journal.steps().stream().limit(MOST_STEPS).toList());
            }
            Files.move(part, file, StandardCopyOption.ATOMIC_MOVE);
            removeOldest();
        } catch (IOException cannotWrite) {
            // The next run compiles it again.
        }
    }

    private void removeOldest() throws IOException {
        File[] all = folder.toFile().listFiles();
        if (all != null && all.length > MOST_SCRIPTS) {
            Map<File, Long> times = Arrays.stream(all).collect(Collectors.toMap(each -> each, File::lastModified));
            Arrays.sort(all, Comparator.comparing(times::get));
            for (int i = 0; i < all.length - MOST_SCRIPTS / 2; i++) {
                Files.deleteIfExists(all[i].toPath());
            }
        }
    }

    /** Tells this Java and these jars from any others. */
    private static String build() {
        StringBuilder stamp = new StringBuilder(Runtime.version().toString());
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            File jar = new File(entry);
            stamp.append('\n')
                    .append(entry)
                    .append(' ')
                    .append(jar.length())
                    .append(' ')
                    .append(jar.lastModified());
        }
        return stamp.toString();
    }
}
