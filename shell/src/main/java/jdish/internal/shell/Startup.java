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
public final class Startup {
    private static final String SCRIPT = "startup.jsh";

    private Startup() {}

    static Path folder() {
        return UserFiles.home().resolve(".jdish");
    }

    /** The first of .jdishrc and .asaprc in the working folder, or else at home. */
    public static void loadRc() {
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

    /** Empty if there is none. */
    public static String script() {
        Path file = folder().resolve(SCRIPT);
        return Files.isRegularFile(file) ? UserFiles.readText(file.toString()) : "";
    }

    /** An error in it is reported, but does not keep the user out. */
    static void runScript(Interpreter session) {
        try {
            session.run(new Interpreter.Source(folder().resolve(SCRIPT).toString(), 1, script(), false), true);
        } catch (JdishException unreadable) {
            Messages.warn(Objects.requireNonNull(unreadable.getMessage()));
        }
    }
}
