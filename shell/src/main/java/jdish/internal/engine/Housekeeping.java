package jdish.internal.engine;

import java.io.File;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Values;
import jdish.internal.base.Words;
import jdish.internal.help.HelpIndex;
import jdish.internal.help.Pages;
import jdish.internal.shorthand.LineCommand;

/** The commands that deal with the session and the system, and not with data. */
public final class Housekeeping {
    private static volatile ProcessBuilder.Redirect input = ProcessBuilder.Redirect.INHERIT;

    private Housekeeping() {}

    /** From now on the system's commands get no input, since ours is not the user's. */
    public static void keepInputFromCommands() {
        input = ProcessBuilder.Redirect.PIPE;
    }

    static void run(LineCommand command, Interpreter session) {
        switch (command.kind()) {
            case HELP -> Messages.show(help(command.unquoted().replaceFirst("\\(\\)$", ""), session));
            case DEL -> delete(command.argument(), session);
            case CD -> UserFiles.changeFolder(command.argument().isEmpty() ? "~" : command.unquoted());
            case LS -> list(command.argument());
            case PWD -> Messages.print(UserFiles.folder().toString());
            case SYSTEM -> system(command.argument());
            case NOTHING -> {}
            case EXIT -> throw new Interpreter.Exit(0);
        }
    }

    public static String help(String topic, Interpreter session) {
        String type = session.scope().types().getOrDefault(topic, "");
        if (!type.isEmpty()
                && !HelpIndex.get().isOwner(type)
                && HelpIndex.get().commands().stream()
                        .noneMatch(command -> command.name().equals(topic))) {
            return topic + " is a variable of type " + type + ": "
                    + Values.brief(session.valueOf(topic).orElse(null));
        }
        return Pages.about(topic, name -> session.scope().types().getOrDefault(name, ""));
    }

    public static void delete(String names, Interpreter session) {
        List<String> all = List.of(names.split("[\\s,]+", -1));
        all.forEach(session::provide);
        Set<String> known = new HashSet<>(session.scope().types().keySet());
        known.addAll(session.scope().methods());
        all.stream().filter(name -> !known.contains(name)).findFirst().ifPresent(name -> {
            throw new JdishException(
                    name.isEmpty()
                            ? "del needs the name of a variable"
                            : "'" + name + "' is not defined" + Words.hint(name, known));
        });
        all.forEach(session::delete);
    }

    /** The system's own ls, so that its flags and wildcards work. */
    public static void list(String arguments) {
        if (system("ls " + arguments) != 0) {
            throw new JdishException("ls " + arguments + " failed");
        }
    }

    public static int system(String command) {
        try {
            System.out.flush();
            ProcessBuilder builder = new ProcessBuilder(
                            File.separatorChar == '/'
                                    ? List.of("/bin/sh", "-c", command)
                                    : List.of("cmd", "/c", command))
                    .directory(UserFiles.folder().toFile())
                    .inheritIO()
                    .redirectInput(input);
            Process process = builder.start();
            process.getOutputStream().close();
            try {
                return process.waitFor();
            } catch (InterruptedException e) {
                process.destroy();
                throw new CancellationException();
            }
        } catch (IOException e) {
            throw JdishException.about(command, e);
        }
    }
}
