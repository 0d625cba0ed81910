package jdish.shell;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Collectors;
import jdish.Listing;
import jdish.Scantable;
import jdish.internal.base.UserFiles;
import jdish.internal.batch.Results;
import jdish.internal.engine.Housekeeping;
import jdish.internal.engine.Interpreter;
import jdish.internal.handle.Call;
import jdish.internal.help.HelpIndex;
import jdish.internal.help.Pages;
import jdish.options.Option;

/**
 * The commands that deal with the session.
 *
 * @subject The session
 */
public final class Shell {
    private Shell() {}

    /**
     * Explains a command or an object, or searches the help for words. Also written help x, or x?.
     *
     * @usage help([topic])
     * @arg topic an object, or text such as scantable.smooth
     * @example help('baseline')
     */
    public static Listing help(Object topic) {
        return Listing.show(Housekeeping.help(
                topic instanceof String text ? text : topic.getClass().getSimpleName(), Interpreter.current()));
    }

    public static Listing help() {
        return help("");
    }

    /**
     * Lists the commands by subject; with words, only those whose help has them all.
     *
     * @usage commands([words])
     * @arg words what to search for
     * @example commands('opacity')
     */
    public static Listing commands(String words) {
        return Listing.show(Pages.search(words));
    }

    public static Listing commands() {
        return Listing.show(Pages.list(HelpIndex.get().commands()));
    }

    /**
     * Lists the variables that hold scantables.
     *
     * @usage list_scans()
     * @example list_scans()
     */
    public static Listing listScans() {
        Interpreter session = Interpreter.current();
        List<String> lines = session.scope().types().keySet().stream()
                .sorted()
                .flatMap(name ->
                        session
                                .valueOf(name)
                                .filter(Scantable.class::isInstance)
                                .map(table -> name + ": " + table)
                                .stream())
                .toList();
        return Listing.show(lines.isEmpty() ? "there are no scantables" : String.join("\n", lines));
    }

    /**
     * Runs a script in this session. Its variables and functions are there from the next statement on.
     *
     * @usage execfile(filename)
     * @arg filename the script
     * @example execfile('setup.jsh')
     */
    public static void execfile(String filename) {
        Interpreter.current().include(filename);
    }

    /**
     * Writes the lines typed so far as a script, leaving out those that failed.
     *
     * @usage save_session(filename, overwrite=False)
     * @arg filename the script
     * @example save_session('today.jsh')
     */
    public static void saveSession(String filename, Option... options) {
        String script = Interpreter.current().typed().stream()
                .filter(line -> !line.matches("(?is)(save_?session|help)\\b.*|.*\\?"))
                .map(line -> line + "\n")
                .collect(Collectors.joining());
        UserFiles.writeText(
                filename, Call.of("saveSession").accept("overwrite", options).flag("overwrite", false), script);
    }

    /**
     * In a batch, puts a value in this file's row of results.csv. Elsewhere it prints it.
     *
     * @usage result(name, value)
     * @arg name the column
     * @arg value a number or text. A measured quantity also fills the column name_error
     * @example result('peak', q.stats('max')[0])
     */
    public static void result(String name, Object value) {
        Results.add(name, value);
    }

    /**
     * Shows the Java that the last line became.
     *
     * @usage show_java()
     * @example show_java()
     */
    public static Listing showJava() {
        return Listing.show(Interpreter.current().previousJava());
    }

    /**
     * Shows the stack trace of the last error.
     *
     * @usage trace()
     * @example trace()
     */
    public static Listing trace() {
        StringWriter text = new StringWriter();
        Interpreter.current()
                .lastFailure()
                .ifPresentOrElse(
                        failure -> failure.printStackTrace(new PrintWriter(text)),
                        () -> text.write("there has been no error"));
        return Listing.show(text.toString().strip());
    }

    /**
     * Forgets variables or functions, and frees their memory. Also written del x, y.
     *
     * @usage del(names)
     * @arg names their names, as text
     * @example del('raw')
     */
    public static void del(String names) {
        Housekeeping.delete(names, Interpreter.current());
    }

    /**
     * Changes the folder in which our commands look for files. Also written cd folder.
     *
     * <p>Java's own Path.of and File stay where jdish was started; give them pwd().
     *
     * @usage cd(folder)
     * @arg folder the folder; ~ is your home
     * @example cd('.')
     */
    public static void cd(String folder) {
        UserFiles.changeFolder(folder);
    }

    /**
     * The present folder. Also written pwd.
     *
     * @usage pwd()
     * @example pwd()
     */
    public static String pwd() {
        return UserFiles.folder().toString();
    }

    /**
     * Lists files. Also written ls.
     *
     * @usage ls([arguments=''])
     * @arg arguments as for the system's ls
     * @example ls('-d .')
     */
    public static void ls(String arguments) {
        Housekeeping.list(arguments);
    }

    /**
     * Runs a command in the system's shell, and returns its exit status. Also written !command.
     *
     * @usage system(command)
     * @arg command the command
     * @example system('true')
     */
    public static int system(String command) {
        return Housekeeping.system(command);
    }

    /**
     * Ends the session. So do exit, quit, %Exit and Ctrl-D.
     *
     * @usage exit([status])
     * @alias quit
     * @arg status the exit status of the program
     * @example if (q.nrow() == 0) exit(1)
     */
    @SuppressWarnings("DoNotCallSuggester") // ending the session is its job
    public static void exit(int status) {
        throw new Interpreter.Exit(status);
    }

    public static void exit() {
        exit(0);
    }
}
