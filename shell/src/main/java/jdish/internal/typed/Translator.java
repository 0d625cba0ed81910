package jdish.internal.typed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import jdish.internal.shorthand.Code;
import jdish.internal.shorthand.Lexer;
import jdish.internal.shorthand.Mistake;
import jdish.internal.shorthand.Rewriter;
import jdish.internal.shorthand.Scope;
import jdish.internal.shorthand.Statements;

/**
 * Turns a statement into Java. The compiler finds the types in a draft, the rules revise what those settle, and so on
 * until they have nothing more to revise.
 */
public final class Translator {
    private final String typed;
    private final Scope scope;
    private final Context context;
    private final Predicate<String> analyser;
    private final Rewriter.Form form;

    /** The analyser has the compiler analyse an expression, and says whether its syntax is sound. */
    public Translator(String typed, Scope scope, Context context, Predicate<String> analyser) {
        this.typed = typed;
        this.scope = scope;
        this.context = context;
        this.analyser = analyser;
        form = Rewriter.Form.of(Statements.read(typed, 0));
    }

    public Rewriter.Form form() {
        return form;
    }

    public Translation translate() {
        List<Mistake> warnings = new ArrayList<>();
        Code java = Rewriter.rewrite(Statements.read(typed, 0), scope, context.untyped(), warnings);
        Translation last = Translation.of(java, Set.of(), warnings);
        // No token needs more than a few edits.
        for (int left = 3 * Lexer.all(java.text()).size(); form != Rewriter.Form.IMPORT; left--) {
            if (left == 0) {
                throw new Mistake(0, "this could not be made into Java; try it in smaller steps");
            }
            Translation next = Translation.of(last.java(), last.locals(), last.warnings());
            Optional<Draft> revised = inspect(next, draft -> {
                Reviser.revise(draft);
                return draft;
            });
            last = revised.map(draft -> next.with(draft.revised()))
                    .orElse(Translation.of(last.java(), last.locals(), last.warnings()));
            if (revised.filter(Draft::needsAnotherRound).isEmpty()) {
                break;
            }
        }
        return last;
    }

    /** Whether the statement, just as it was typed, has no name or type that the compiler objects to. */
    public boolean isJava() {
        return inspect(
                        Translation.of(Code.typed(typed.replaceFirst("^static ", "")), Set.of(), List.of()),
                        draft -> draft.root().all().noneMatch(node -> node.isUnknown() || node.isMismatch()))
                .orElse(false);
    }

    /** An expression that holds the Java, and that can be analysed with no effect on the session. */
    private Code wrapped(Code java) {
        return Code.fill(
                form == Rewriter.Form.DECLARATION
                        ? "new Object() { static @\n}"
                        : "new Object() { static void $run() throws Throwable { @\n} }",
                java);
    }

    private <T> Optional<T> inspect(Translation translation, Function<Draft, T> reader) {
        Code wrapped = wrapped(translation.java());
        return Inspector.during(
                () -> analyser.test(wrapped.text()),
                (task, unit) -> reader.apply(new Draft(
                        task, unit, new Draft.Request(typed, form, scope, context, wrapped.text()), translation)));
    }
}
