package jdish.internal.shorthand;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import jdish.internal.base.Literals;
import jdish.internal.base.Words;

/**
 * A line that is not Java at all, such as {@code cd data} or {@code s.smooth?}.
 *
 * @param end the offset of the end of the line
 */
public record LineCommand(Kind kind, String argument, int end) {
    private static final Pattern WORDY = Pattern.compile("(help|del|cd|ls|pwd)(?:\\s+([^=(\\s].*?))?\\s*;?");
    private static final Pattern HELP = Pattern.compile(
            "help\\s*\\(\\s*([\\p{L}_][\\w.]*)\\s*\\);?|([\\p{L}_][\\w.]*)\\s*\\?\\??|\\?\\s*([\\w.]*)");
    private static final Pattern EXIT = Pattern.compile("(?i)[%/]?(exit|quit);?");

    /** The commands. */
    public enum Kind {
        HELP,
        DEL,
        CD,
        LS,
        PWD,
        SYSTEM,
        /** from asap import *, which there is no need for. */
        NOTHING,
        EXIT
    }

    /** The command that starts at this offset, unless the line could be Java with the variables that there are. */
    public static Optional<LineCommand> at(String source, int start, Scope scope) {
        int end = source.indexOf('\n', start) < 0 ? source.length() : source.indexOf('\n', start);
        String line = source.substring(start, end);
        Lexer lexer = new Lexer(line, 0);
        Token first = lexer.next();
        if (first.is("!")) {
            return isNegation(lexer.next(), lexer.next(), scope)
                    ? Optional.empty()
                    : Optional.of(new LineCommand(Kind.SYSTEM, line.substring(1).strip(), end));
        }
        String text = line.replaceFirst("\\s#.*", "").strip();
        Matcher help = HELP.matcher(text);
        Matcher wordy = WORDY.matcher(text);
        if (help.matches()) {
            return Optional.of(new LineCommand(
                    Kind.HELP,
                    Stream.of(1, 2, 3)
                            .map(help::group)
                            .filter(Objects::nonNull)
                            .findFirst()
                            .orElseThrow(),
                    end));
        } else if (scope.types().containsKey(first.text())) {
            return Optional.empty();
        } else if (first.is("from") && text.matches("from\\s+asap[\\w.]*\\s+import\\s*(\\*|[\\w\\s,]+)\\s*;?")) {
            return Optional.of(new LineCommand(Kind.NOTHING, "", end));
        } else if (first.is("del") && text.split(";", 2)[0].contains("[")) {
            return Optional.empty();
        } else if (first.is("del") && text.contains(";") && wordy.matches()) {
            int semicolon = line.indexOf(';');
            return Optional.of(new LineCommand(
                    Kind.DEL, line.substring(first.end(), semicolon).strip(), start + semicolon + 1));
        } else if (wordy.matches()) {
            return Optional.of(new LineCommand(
                    Kind.valueOf(Words.upper(wordy.group(1))), Objects.requireNonNullElse(wordy.group(2), ""), end));
        }
        return EXIT.matcher(text).matches() ? Optional.of(new LineCommand(Kind.EXIT, "", end)) : Optional.empty();
    }

    private static boolean isNegation(Token first, Token second, Scope scope) {
        boolean isValue = scope.types().containsKey(first.text()) || first.is("true", "false", "True", "False");
        boolean isMember = second.is(".")
                && second.before().isEmpty()
                && first.isName()
                && Character.isUpperCase(first.text().charAt(0));
        return first.is("(", "!")
                || second.is("(")
                || isMember
                || (isValue
                        && (second.kind() == Token.Kind.END
                                || second.is(".", "[", "&&", "||", "==", "!=", "?", ";", "and", "or")));
    }

    /** The argument without any quotes around it. */
    public String unquoted() {
        return argument.replaceFirst("^(['\"])(.*)\\1$", "$2").replace("\\ ", " ");
    }

    /** The same thing as a call, for a script. */
    public String toJava() {
        return switch (kind) {
            case HELP -> "help(" + Literals.quote(unquoted()) + ");";
            case DEL -> "del(" + Literals.quote(argument) + ");";
            case CD -> "cd(" + Literals.quote(argument.isEmpty() ? "~" : unquoted()) + ");";
            case LS -> "ls(" + Literals.quote(argument) + ");";
            case PWD -> "print(pwd());";
            case SYSTEM -> "system(" + Literals.quote(argument) + ");";
            case NOTHING -> "";
            case EXIT -> "exit();";
        };
    }
}
