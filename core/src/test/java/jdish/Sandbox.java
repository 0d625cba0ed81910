package jdish;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.settings.Settings;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Gives each test the default settings, an empty working folder, and a record of what was printed. */
public final class Sandbox implements BeforeEachCallback, AfterEachCallback, Messages.Sink {
    private final List<String> printed = new CopyOnWriteArrayList<>();
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private Path folder;
    private Messages.Sink before;

    @Override
    public void beforeEach(ExtensionContext context) throws IOException {
        folder = Files.createTempDirectory("jdish-test").toRealPath();
        UserFiles.changeFolder(folder.toString());
        Settings.reset();
        before = Messages.redirect(this);
    }

    @Override
    public void afterEach(ExtensionContext context) throws IOException {
        Messages.redirect(before);
        Settings.reset();
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    public Path file(String name) {
        return folder.resolve(name);
    }

    public String write(String name, String text) {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    public String write(String name, byte[] bytes) {
        UserFiles.write(name, true, out -> out.write(bytes));
        return name;
    }

    public List<String> printed() {
        return printed;
    }

    public List<String> warnings() {
        return warnings;
    }

    @Override
    public void show(String text) {
        printed.add(text);
    }

    @Override
    public void print(String text) {
        printed.add(text);
    }

    @Override
    public void warn(String text) {
        warnings.add(text);
    }
}
