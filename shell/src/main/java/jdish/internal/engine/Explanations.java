package jdish.internal.engine;

import java.nio.file.FileSystemException;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;
import jdish.internal.shorthand.Mistake;
import jdish.internal.shorthand.Node;
import jdish.internal.shorthand.Scope;
import jdish.internal.shorthand.Token;
import jdish.internal.shorthand.Translation;

/** The compiler's problems and a program's failures, in one line and in the user's terms. */
final class Explanations {
    private static final Pattern SYMBOL = Pattern.compile("(?:symbol:\\s+|^)(variable|method|class) ([\\p{L}\\w$]+)");
    private static final Pattern LOCATION =
            Pattern.compile("location: .*?(?:type|class) [\\w.]*?(\\w+)$", Pattern.MULTILINE);

    private Explanations() {}

    static Mistake of(Problem problem, Translation translation, List<Node> statement, Scope scope) {
        Matcher symbol = SYMBOL.matcher(problem.message());
        if (problem.code().contains("cant.resolve") && symbol.find()) {
            // The compiler points at the dot before a method, and has seen our spelling of it.
            Optional<Token> typed = tokens(statement)
                    .filter(token -> problem.position() < 0 || token.start() >= translation.origin(problem.position()))
                    .filter(token -> Command.plain(token.text()).equals(Command.plain(symbol.group(2))))
                    .findFirst();
            return new Mistake(
                    typed.map(Token::start).orElse(statement.get(0).token().start()),
                    unknown(symbol.group(1), typed.map(Token::text).orElse(symbol.group(2)), problem.message(), scope));
        }
        int origin = translation.origin(Math.max(0, problem.position()));
        return translation.sites().stream()
                .filter(site -> site.repair() == Translation.Repair.NONE
                        && site.repair().answers(problem.code())
                        && site.from() <= problem.position()
                        && problem.position() < site.to())
                .filter(site -> problem.code().contains("cant.apply") || problem.start() > site.from())
                .min(Comparator.comparingInt(site -> site.to() - site.from()))
                .map(site -> new Mistake(site.key(), site.note()))
                .orElseGet(() -> new Mistake(origin, plain(problem)));
    }

    private static Stream<Token> tokens(List<Node> nodes) {
        return nodes.stream().flatMap(node -> Stream.concat(Stream.of(node.token()), tokens(node.children())));
    }

    private static String unknown(String kind, String name, String message, Scope scope) {
        HelpIndex index = HelpIndex.get();
        Matcher location = LOCATION.matcher(message);
        String type = location.find() && !location.group(1).matches("\\d+[A-Z]*") ? location.group(1) : "";
        if (!type.isEmpty()) {
            if (kind.equals("variable") && index.find(type, name).isPresent()) {
                return name + " is a command, and needs parentheses: " + name + "()";
            }
            String owner = index.of(type).findFirst().map(Command::owner).orElse(type);
            return "a " + owner + " has no " + (index.isOwner(type) ? "command" : kind) + " '" + name + "'"
                    + Words.hint(name, index.of(type).map(Command::name).toList());
        } else if (kind.equals("method")) {
            return index.methods(name).stream()
                    .findFirst()
                    .map(command -> name + " belongs to a " + command.owner() + ", as in "
                            + command.examples().get(command.examples().size() - 1))
                    .orElseGet(() -> "there is no command '" + name + "'"
                            + Words.hint(
                                    name,
                                    Stream.concat(index.of("").map(Command::name), scope.methods().stream())
                                            .toList()));
        }
        return index.find("", name).isPresent()
                ? name + " is a command, and needs parentheses: " + name + "()"
                : "'" + name + "' is not defined"
                        + Words.hint(name, scope.types().keySet());
    }

    private static String plain(Problem problem) {
        String text = problem.message()
                .lines()
                .map(String::strip)
                .limit(3)
                .collect(Collectors.joining("; "))
                .replaceAll("\\b(java|jdish)(\\.[a-z]+)*\\.(?=[A-Z])", "");
        if (text.contains("lossy conversion from double")) {
            return "a decimal number cannot go where a whole number is needed; "
                    + "start a sum at 0.0, or round with (int) Math.round(x)";
        } else if (text.contains("variable initializer is 'void'")
                || text.contains("'void' type not allowed")
                || text.contains("void cannot be")) {
            return "that command returns nothing, so it has no value to use";
        }
        return problem.code().contains("expected") || problem.code().contains("illegal.start")
                ? "this does not make sense here: " + text
                : text;
    }

    static String of(Throwable failure) {
        String message = Objects.requireNonNullElse(failure.getMessage(), "");
        if (failure instanceof JdishException) {
            return message;
        } else if (failure instanceof CancellationException || failure instanceof InterruptedException) {
            return "interrupted";
        } else if (failure instanceof OutOfMemoryError) {
            return "out of memory; try rc('scantable', storage='disk'), or give Java more with JDISH_JAVA_OPTS=-Xmx8g";
        } else if (failure instanceof InternalError && message.contains("unsafe memory access")) {
            return "a data file was cut short or removed by another program after it was read; read it again";
        } else if (failure instanceof StackOverflowError) {
            return "calls or brackets are nested too deeply";
        } else if (failure instanceof jdk.jshell.spi.SPIResolutionException) {
            return "a function uses a name that is not defined";
        } else if (failure instanceof FileSystemException file) {
            return Objects.requireNonNull(JdishException.about(Objects.requireNonNullElse(file.getFile(), "file"), file)
                    .getMessage());
        } else if (failure instanceof UnsupportedOperationException && message.isEmpty()) {
            return "that cannot be changed; for a list that can, use new ArrayList<>(list)";
        }
        return failure instanceof IndexOutOfBoundsException
                ? message
                : failure.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message);
    }
}
