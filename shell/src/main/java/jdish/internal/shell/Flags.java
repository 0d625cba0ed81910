package jdish.internal.shell;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import jdish.internal.batch.Version;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/**
 * What the command line asks for.
 *
 * @param lines the code given with -e
 * @param words the script, unless there are lines, and then the arguments
 * @param reply the help or the version, if that is all that is wanted
 */
record Flags(boolean withRc, boolean keepGoing, List<String> lines, List<String> words, Optional<String> reply) {
    private static final String NO_RC = "--norc";
    private static final String KEEP_GOING = "--keep-going";

    /** A script after plain switches, which is told without picocli, since that takes 0.1 s to load. */
    static Optional<Flags> ofScript(List<String> arguments) {
        List<String> words = arguments.stream()
                .dropWhile(List.of(NO_RC, KEEP_GOING)::contains)
                .toList();
        List<String> switches = arguments.subList(0, arguments.size() - words.size());
        return words.isEmpty() || words.get(0).startsWith("-")
                ? Optional.empty()
                : Optional.of(new Flags(
                        !switches.contains(NO_RC), switches.contains(KEEP_GOING), List.of(), words, Optional.empty()));
    }

    static Flags parse(List<String> arguments) {
        CommandLine parser = commandLine();
        ParseResult flags = parser.parseArgs(arguments.toArray(String[]::new));
        return new Flags(
                !flags.hasMatchedOption(NO_RC),
                flags.hasMatchedOption(KEEP_GOING),
                flags.matchedOptionValue("-e", List.of()),
                flags.matchedPositionalValue(0, List.of()),
                flags.hasMatchedOption("--help")
                        ? Optional.of(parser.getUsageMessage())
                        : flags.hasMatchedOption("--version")
                                ? Optional.of("jdish " + Version.text() + "\n")
                                : Optional.empty());
    }

    boolean isScript() {
        return lines.isEmpty() && !words.isEmpty();
    }

    /** Whether the code is to come from the prompt or a pipe. */
    boolean readsInput() {
        return lines.isEmpty() && words.isEmpty();
    }

    List<String> arguments() {
        return words.subList(isScript() ? 1 : 0, words.size());
    }

    private static CommandLine commandLine() {
        CommandSpec spec = CommandSpec.create().name("jdish");
        spec.usageMessage()
                .description("Reduces single-dish radio astronomy data. With no script it opens the prompt.");
        spec.addOption(OptionSpec.builder("-e")
                .paramLabel("CODE")
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("Run this line, and show its value.")
                .build());
        Map.of(
                        NO_RC,
                        "Skip the rc file and ~/.jdish/startup.jsh.",
                        KEEP_GOING,
                        "Go on after an error in a script.",
                        "--version",
                        "Show the version.")
                .forEach((name, meaning) -> spec.addOption(
                        OptionSpec.builder(name).description(meaning).build()));
        spec.addOption(OptionSpec.builder("-h", "--help")
                .description("Show this help.")
                .build());
        spec.addPositional(PositionalParamSpec.builder()
                .paramLabel("FILE.jsh [ARGS]")
                .hideParamSyntax(true)
                .type(List.class)
                .auxiliaryTypes(String.class)
                .description("Run a script, which sees the rest as String[] args.")
                .build());
        spec.usageMessage()
                .footer(
                        "jdish batch runs a script on many files; see jdish batch --help.",
                        "JDISH_JAVA_OPTS reaches the Java machine, as in JDISH_JAVA_OPTS=-Xmx8g.");
        return new CommandLine(spec).setStopAtPositional(true).setExpandAtFiles(false);
    }
}
