package jdish.internal.engine;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.runtime.Cautions;
import jdish.internal.settings.Setting;
import jdish.internal.settings.Settings;
import jdish.internal.shorthand.Lexer;
import jdish.internal.shorthand.Mistake;
import jdish.internal.shorthand.Scope;
import jdish.internal.typed.Context;
import jdish.internal.typed.Translation;
import jdk.jshell.spi.SPIResolutionException;

/** Runs one statement of shorthand, and keeps the variables and functions that it makes. */
final class Evaluator {
    private static final int MOST_RETYPINGS = 100;

    private static final Pattern JAVA =
            Pattern.compile("instanceof|->|\\(\\s*[A-Z]\\w+\\s*[<)\\[]|Object|Collections\\.|\\.stream\\(");

    private final Engine engine;
    private final Globals globals;
    private final Declarations declarations = new Declarations();

    /** The names that the lambda or object in each variable uses. It cannot follow them when they are declared anew. */
    private final Map<String, Set<String>> captured = new HashMap<>();

    /** The names that ended with the braces that they were in. */
    private final Set<String> bygone = new HashSet<>();

    private String lastJava = "";

    /** A value to show, or a failure and its offset in the statement. */
    record Result(Optional<Object> value, Optional<Throwable> failure, int offset) {}

    Evaluator(Engine engine) {
        this.engine = engine;
        globals = new Globals(engine, this::changed);
    }

    private void changed(String name, boolean isReplaced) {
        declarations.changed(name);
        captured.entrySet().removeIf(holder -> {
            boolean isStale = isReplaced
                    && holder.getValue().contains(name)
                    && !holder.getKey().equals(name);
            if (isStale) {
                Messages.warn(
                        holder.getKey() + " was made with the earlier " + name + "; make it again before using it");
            }
            return isStale;
        });
    }

    Globals globals() {
        return globals;
    }

    Scope scope() {
        Map<String, String> types = globals.types();
        types.replaceAll((name, type) -> simple(type));
        return new Scope(types, declarations.functions());
    }

    static String simple(String type) {
        return type.replaceAll("[\\w$]+\\.", "");
    }

    String lastJava() {
        return lastJava;
    }

    void delete(String name) {
        captured.remove(name);
        declarations.delete(name);
        globals.delete(name);
    }

    void ensureImports(Collection<String> imports) {
        engine.unimported(imports).forEach(name -> globals.ask(new Compiled.Request(Compiled.Action.IMPORT, name)));
    }

    Context context(Set<String> names, boolean echo, Set<String> locals) {
        return new Context(echo, Settings.isOn(Setting.INSITU), globals.untyped(names), globals.empty(names), locals);
    }

    /** Throws a {@link Mistake} if it does not compile. The consumer gets the warnings before it runs. */
    Result run(String typed, boolean echo, Consumer<Compiled.Note> warnings) {
        Set<String> names = Lexer.names(typed);
        Set<String> reached = declarations.reach(names);
        ensureImports(Imports.neededBy(typed));
        reached.forEach(name -> globals.refine(name));
        Compiled compiled = compile(typed, names, () -> {
            refresh(reached);
            return new Compiled.Request(Compiled.Action.TRANSLATE, typed, context(names, echo, Set.of()));
        });
        Compiled.Meaning meaning = compiled.meaning();
        lastJava = meaning.java();
        if (!compiled.errors().isEmpty()) {
            throw mistake(compiled.errors().get(0), reached);
        }
        meaning.warnings().forEach(warnings);
        if (!compiled.declared().isEmpty()) {
            declare(compiled, names);
            meaning.missing().stream()
                    .filter(note -> echo)
                    .limit(1)
                    .forEach(note -> warnings.accept(
                            new Compiled.Note(note.offset(), "this cannot run yet: " + note.message())));
        } else if (typed.startsWith("import")) {
            declarations.changedAll();
        } else {
            bygone.addAll(meaning.locals());
        }
        Cautions.reset();
        Engine.Outcome outcome = engine.run(compiled);
        return new Result(
                keep(compiled, outcome, names),
                outcome.failure()
                        .map(failure -> failure instanceof SPIResolutionException
                                ? new JdishException(
                                        declarations
                                                .trouble(reached)
                                                .orElse("a function uses a name that is not defined"),
                                        failure)
                                : failure),
                outcome.offset());
    }

    /** With what only the session knows of the cause. */
    private Mistake mistake(Compiled.Note error, Set<String> reached) {
        String message = error.message();
        if (bygone.stream().anyMatch(name -> error.message().startsWith("'" + name + "' is not defined"))) {
            message += " A variable first given a value within braces ends with them; give it one before.";
        } else if (message.endsWith(Translation.CANNOT_RUN)) {
            message = declarations.trouble(reached).orElse(message);
        }
        return new Mistake(error.offset(), message);
    }

    /** Java that casts or tests the items of an untyped list may need to see them as Objects. */
    private Compiled compile(String typed, Set<String> names, Supplier<Compiled.Request> request) {
        Compiled compiled = compile(request);
        if (compiled.errors().isEmpty() || !JAVA.matcher(typed).find() || !globals.loosen(names)) {
            return compiled;
        }
        Compiled loose = compile(request);
        return loose.errors().isEmpty() ? loose : compiled;
    }

    /** First gives the variables any other types that the statement needs. */
    private Compiled compile(Supplier<Compiled.Request> request) {
        for (int round = 0; round < MOST_RETYPINGS; round++) {
            Compiled compiled = globals.ask(request.get());
            if (compiled.meaning().retypes().isEmpty()) {
                return compiled;
            }
            compiled.meaning().retypes().forEach(retype -> globals.retype(retype.name(), retype.type()));
        }
        throw new JdishException("no one type suits all that is given to a variable here; declare its type");
    }

    private void refresh(Set<String> names) {
        for (int round = 0; round < MOST_RETYPINGS && !declarations.stale(names).isEmpty(); round++) {
            for (Declarations.Declaration stale : declarations.stale(names)) {
                Compiled compiled = compile(
                        stale.text(),
                        stale.names(),
                        () -> new Compiled.Request(
                                Compiled.Action.REFRESH,
                                stale.text(),
                                context(stale.names(), false, stale.meaning().locals())));
                if (trouble(compiled).isEmpty() != stale.trouble().isEmpty()) {
                    declarations.changed(stale.name());
                }
                declarations.put(stale.with(trouble(compiled), false));
            }
        }
    }

    private static String trouble(Compiled compiled) {
        List<Compiled.Note> notes =
                compiled.errors().isEmpty() ? compiled.meaning().missing() : compiled.errors();
        return notes.isEmpty() ? "" : notes.get(0).message();
    }

    private void declare(Compiled compiled, Set<String> names) {
        Declarations.Declaration declaration = new Declarations.Declaration(
                compiled.declared(), compiled.request().text(), names, compiled.meaning(), trouble(compiled), false);
        changed(declaration.name(), true);
        declarations.put(declaration);
    }

    /** A statement that failed changes no variable's type, and makes none. Returns the value to show. */
    private Optional<Object> keep(Compiled compiled, Engine.Outcome outcome, Set<String> names) {
        List<Translation.Made> made = compiled.meaning().made();
        List<Compiled.Holder> direct =
                compiled.holders().stream().filter(Compiled.Holder::isNew).toList();
        if (outcome.failure().isPresent()) {
            direct.forEach(holder -> globals.restore(holder.name()));
            return Optional.empty();
        }
        direct.forEach(holder -> globals.adopt(holder, made.stream().anyMatch(Translation.Made::untyped)));
        Optional<Object> shown = Optional.empty();
        for (int i = 0; i < made.size() && direct.isEmpty(); i++) {
            Translation.Made variable = made.get(i);
            Object value = outcome.values()[i];
            if (variable.name().isEmpty()) {
                shown = Optional.ofNullable(value);
                continue;
            }
            captured.remove(variable.name());
            globals.set(
                    variable.name(),
                    variable.type().isEmpty() ? "java.lang.Object" : variable.type(),
                    variable.untyped(),
                    value);
            if (value != null) {
                captured.put(variable.name(), captures(value.getClass(), compiled.meaning(), names));
            }
        }
        return shown;
    }

    /** What an object's own code uses, if the user wrote that. */
    private Set<String> captures(Class<?> type, Compiled.Meaning meaning, Set<String> names) {
        if (!type.getPackageName().equals("REPL")) {
            return Set.of();
        }
        boolean isLambda = type.isSynthetic();
        Set<String> reached = declarations.reach(isLambda ? names : Set.of(type.getSimpleName()));
        Set<String> used = new HashSet<>(declarations.captures(reached).toList());
        if (isLambda) {
            used.addAll(meaning.captures());
            declarations.functions().stream().filter(reached::contains).forEach(used::add);
        }
        return used;
    }
}
