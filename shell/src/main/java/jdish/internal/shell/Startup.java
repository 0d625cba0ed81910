package jdish.internal.shell;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.engine.Interpreter;
import jdish.internal.settings.Settings;

/** The user's own files that a session starts with. */
final class Startup {
    private Startup() {}

    static Path folder() {
        return UserFiles.home().resolve(".jdish");
    }

    /** The first of .jdishrc and .asaprc in the working folder, or else at home. */
    static void loadRc() {
        Stream.of(UserFiles.folder(), UserFiles.home())
                .flatMap(folder -> Stream.of(".jdishrc", ".asaprc").map(folder::resolve))
                .filter(Files::isRegularFile)
                .findFirst()
                .ifPresent(file -> {
                    try {
                        Settings.load(file.toString());
                    } catch (JdishException unreadable) {
                        Messages.warn(Objects.requireNonNull(unreadable.getMessage()));
                    }
                });
    }

    /** An error in it is reported, but does not keep the user out. */
    static void runScript(Interpreter session) {
        Path file = folder().resolve("startup.jsh");
        try {
            if (Files.isRegularFile(file)) {
                session.run(
                        new Interpreter.Source(file.toString(), 1, UserFiles.readText(file.toString()), false), true);
            }
        } catch (JdishException unreadable) {
            Messages.warn(Objects.requireNonNull(unreadable.getMessage()));
        }
    }
}
