package jdish.internal.engine;

import java.nio.file.FileSystemException;
import java.util.ConcurrentModificationException;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import jdish.internal.base.JdishException;
import jdish.internal.runtime.Convert;
import jdk.jshell.Diag;

/** The compiler's problems and a program's failures, in one line and in the user's terms. */
final class Explanations {
    private static final Pattern MISMATCH = Pattern.compile("(\\S+) cannot be converted to (\\S+)");
    private static final Pattern NAME = Pattern.compile("variable (\\S+)");
    private static final Pattern SYNTAX =
            Pattern.compile("\\bexpected|illegal\\.(start|char|esc|dot|parenth)|not\\.stmt"
                    + "|premature|without|unclosed|malformed|invalid\\.meth|variable\\.not\\.allowed|orphaned");

    private Explanations() {}

    static boolean isSyntax(Diag problem) {
        return SYNTAX.matcher(problem.getCode()).find();
    }

    /** For what no rule of the shorthand's has explained better. */
    static String of(Diag problem) {
        String text = problem.getMessage(Locale.ROOT)
                .lines()
                .map(String::strip)
                .limit(3)
                .collect(Collectors.joining("; "))
                .replaceAll("\\b(java|jdish)(\\.[a-z]+)*\\.(?=[A-Z])", "");
        String name = NAME.matcher(text)
                .results()
                .map(found -> found.group(1))
                .findFirst()
                .orElse("it");
        Matcher mismatch = MISMATCH.matcher(text);
        if (isSyntax(problem)) {
            return "this does not make sense here; look for a missing comma, operator, quote or bracket";
        }
        return switch (problem.getCode().replaceFirst("^compiler\\.err\\.", "")) {
            case "already.defined" ->
                text.startsWith("variable") ? "there is already a variable " + name + " here" : text;
            case "report.access" -> text.split(" ", 2)[0] + " is private; if it is a command, it needs parentheses";
            case "missing.ret.stmt" -> "this function can reach its end without a return";
            case "var.might.not.have.been.initialized" -> name + " may have no value yet here";
            case "unreported.exception.need.to.catch.or.throw" ->
                "this can fail; write throws Exception between the function's ) and {";
            case "cant.ref.non.effectively.final.var" ->
                "a lambda cannot use a local variable that changes; copy it to a new one";
            case "cant.infer.local.var.type" ->
                text.contains("array initializer")
                        ? "a list is written [1, 2], and a dictionary {'name': value}"
                        : "this has no type of its own; write a function, as in double f(double x) { return x }";
            case "doesnt.exist", "cant.resolve.location", "cant.resolve", "import.static.not.found" ->
                "Java has nothing of this name here";
            case "operator.cant.be.applied", "operator.cant.be.applied.1" ->
                "this operator does not work on such values";
            case "unexpected.type" -> "only a variable or an item can be given a value; to compare, write ==";
            case "prob.found.req" ->
                mismatch.find()
                        ? Convert.named(mismatch.group(2)) + " is needed here, not " + Convert.named(mismatch.group(1))
                        : text;
            default -> text;
        };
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
        } else if (failure instanceof ArithmeticException) {
            return message.equals("/ by zero") ? "a whole number was divided by zero" : message;
        } else if (failure instanceof FileSystemException file) {
            return Objects.requireNonNull(JdishException.about(Objects.requireNonNullElse(file.getFile(), "file"), file)
                    .getMessage());
        }
        return ofJava(failure, message);
    }

    private static String ofJava(Throwable failure, String message) {
        if (failure instanceof AssertionError) {
            return "the assertion is false" + (message.isEmpty() ? "" : ": " + message);
        } else if (failure instanceof UnsupportedOperationException && message.isEmpty()) {
            return "that cannot be changed; x.copy() makes one that can";
        } else if (failure instanceof ConcurrentModificationException) {
            return "a list or dictionary was changed within a loop over it; loop over a copy, list(x)";
        } else if (failure instanceof NullPointerException && message.contains("because")) {
            return "a value here is None, and cannot be used";
        } else if (failure instanceof IncompatibleClassChangeError) {
            return "this value was made before its class was declared anew; make it again";
        }
        return failure instanceof IndexOutOfBoundsException
                ? message.replaceFirst("^Index (\\S+) out of bounds for length (\\d+)", "there is no item $1 among $2")
                : failure.getClass().getSimpleName() + (message.isEmpty() ? "" : ": " + message);
    }
}
