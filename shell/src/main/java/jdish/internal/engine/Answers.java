package jdish.internal.engine;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Mistake;
import jdish.internal.shorthand.Rewriter;
import jdish.internal.typed.Context;
import jdish.internal.typed.Translation;
import jdish.internal.typed.Translator;
import jdk.jshell.Diag;

/** Answers a session's requests: translates a statement, and has JShell compile the Java. */
final class Answers {
    /** What the Java has that a user's own would not need. */
    private static final Pattern SCAFFOLDING = Pattern.compile(String.join(
            "|",
            "jdish\\.(options\\.|plot\\.|casa\\.|shell\\.)?(?!Operators|Maths\\.(pi|nan|inf)\\b)[A-Z]\\w*\\.",
            "Object \\$ = ",
            "(?<= )\\$(?=\\p{L})"));

    private final Snippets snippets = new Snippets();

    /** What each function and class was declared as, by the text that was typed for it. */
    private final Map<String, String> keys = new HashMap<>();

    Answers() {
        // The first analysis reads the Java platform, which can be done while the caller has other work.
        snippets.analyse("jdish.Utilities.range(0)");
    }

    Compiled answer(Compiled.Request request) {
        return switch (request.action()) {
            case TRANSLATE -> translate(request);
            case IMPORT -> plain(request, snippets.compile("import " + request.text() + ";"));
            case DECLARE -> {
                int space = request.text().lastIndexOf(' ');
                yield plain(
                        request,
                        snippets.declare(
                                request.text().substring(0, space),
                                request.text().substring(space + 1)));
            }
            case REFRESH -> refresh(request);
            case DROP -> plain(request, snippets.drop(request.text()));
        };
    }

    private static Compiled plain(Compiled.Request request, Snippets.Result result) {
        return compiled(request, Compiled.Meaning.of(request.text()), result, Code.typed(request.text()));
    }

    private Translator translator(String typed, Context context) {
        return new Translator(typed, snippets.scope(), context, snippets::analyse);
    }

    private Compiled refresh(Compiled.Request request) {
        Compiled compiled = translate(request);
        if (compiled.errors().isEmpty()) {
            return compiled;
        }
        Snippets.Result withdrawn = snippets.withdraw(keys.getOrDefault(request.text(), ""));
        return new Compiled(
                request,
                compiled.meaning(),
                compiled.errors(),
                withdrawn.classes(),
                List.of(),
                withdrawn.holders(),
                "");
    }

    private Compiled translate(Compiled.Request request) {
        Translator translator = translator(request.text(), request.context());
        Compiled compiled;
        try {
            compiled = compile(request, translator, translator.translate());
        } catch (Mistake mistake) {
            compiled = refused(request, Compiled.Meaning.of(request.text()), Compiled.Note.of(mistake));
        }
        // What was written as Java, and is valid as Java, runs even if the shorthand can make nothing of it.
        boolean isJava = !compiled.errors().isEmpty()
                && compiled.holders().isEmpty()
                && request.text().matches("(?s).*[;}]")
                && translator.form() != Rewriter.Form.IMPORT
                && !request.text().matches("(?s)\\w+ (java|jdish)\\b.*")
                && translator.isJava();
        Compiled answer = Optional.of(request)
                .filter(asked -> isJava)
                .map(asked -> plain(asked, snippets.compile(asked.text())))
                .filter(asTyped ->
                        asTyped.errors().isEmpty() || !asTyped.holders().isEmpty())
                .orElse(compiled);
        if (!answer.declared().isEmpty()) {
            keys.put(request.text(), answer.declared());
        }
        return answer;
    }

    private Compiled compile(Compiled.Request request, Translator translator, Translation translation) {
        Code java = translation.java();
        Compiled.Meaning meaning = meaning(translation);
        boolean isStatement = translator.form() == Rewriter.Form.STATEMENT;
        Optional<Mistake> mistake = Stream.concat(
                        translation.missing().stream().filter(name -> isStatement), translation.mistakes().stream())
                .findFirst();
        if (!meaning.retypes().isEmpty()) {
            return compiled(request, meaning, Snippets.Result.NOTHING, java);
        } else if (mistake.isPresent()) {
            return refused(request, meaning, Compiled.Note.of(mistake.get()));
        } else if (!isStatement) {
            return compiled(request, meaning, snippets.compile(java.text()), java);
        } else if (meaning.made().size() == 1 && meaning.made().get(0).type().isEmpty()) {
            // Only JShell itself can keep the members of an anonymous class.
            Translation.Made made = meaning.made().get(0);
            String declaration =
                    java.text().replaceFirst(Pattern.quote(made.local()), Matcher.quoteReplacement(made.name()));
            return compiled(request, meaning, snippets.compile(declaration), java);
        }
        Code function = function(
                java,
                meaning.made().stream()
                        .map(made -> made.local().isEmpty() ? "null" : made.local())
                        .collect(Collectors.joining(", ")));
        return compiled(request, meaning, snippets.compileRun(function), function);
    }

    private static Code function(Code body, String values) {
        String result = values.isEmpty() ? "" : "return new Object[] {" + values + "};";
        return Code.fill(
                "Object[] " + Snippets.RUN + "() throws Throwable { if (true) { @\n" + result + " } return null; }",
                body);
    }

    private static Compiled.Meaning meaning(Translation translation) {
        Code java = translation.java();
        return new Compiled.Meaning(
                SCAFFOLDING
                        .matcher(java.text())
                        .replaceAll(
                                found -> java.isTyped(found.start()) ? Matcher.quoteReplacement(found.group()) : ""),
                translation.made(),
                translation.retypes().entrySet().stream()
                        .map(retype -> new Compiled.Retype(retype.getKey(), retype.getValue()))
                        .toList(),
                translation.locals(),
                translation.captures(),
                translation.warnings().stream().map(Compiled.Note::of).toList(),
                translation.missing().stream().map(Compiled.Note::of).toList());
    }

    private static Compiled.Note note(Diag problem, Code java) {
        return new Compiled.Note(java.origin((int) problem.getPosition()), Explanations.of(problem));
    }

    private static Compiled refused(Compiled.Request request, Compiled.Meaning meaning, Compiled.Note error) {
        return new Compiled(request, meaning, List.of(error), List.of(), List.of(), List.of(), "");
    }

    private static Compiled compiled(
            Compiled.Request request, Compiled.Meaning meaning, Snippets.Result result, Code java) {
        Compiled.Note error = result.problems().stream()
                .findFirst()
                .map(problem -> note(problem, java))
                .orElse(new Compiled.Note(0, "this uses a name that is not defined"));
        return new Compiled(
                request,
                meaning,
                result.accepted() ? List.of() : List.of(error),
                result.classes(),
                result.entries(),
                result.holders(),
                result.declared());
    }

    /** The full name of the type of an expression in shorthand; empty if it has none. This changes nothing. */
    Optional<String> typeOf(String expression, Context context) {
        try {
            Translation translation =
                    translator("value$ = " + expression, context).translate();
            return translation.made().stream()
                    .filter(made -> translation.missing().isEmpty())
                    .map(Translation.Made::type)
                    .findFirst();
        } catch (Mistake unfinished) {
            return Optional.empty();
        }
    }

    List<String> completions(String java) {
        return snippets.completions(java);
    }

    void close() {
        snippets.close();
    }
}
