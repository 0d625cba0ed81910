package jdish.internal.engine;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The session's variables. JShell forgets a variable's value when anything in its declaration changes, so it is told
 * only a type's full name, and we put the value in. It hears of a variable again only when its type changes.
 */
final class Globals {
    private static final String OBJECT = "java.lang.Object";

    private final Engine engine;
    private final Listener changed;
    private final Map<String, Global> all = new LinkedHashMap<>();

    /**
     * One variable.
     *
     * @param untyped whether the shell chose its type, and may change it
     */
    private record Global(String type, boolean untyped, Field field) {
        @Nullable
        Object value() {
            try {
                return field.get(null);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }

        /** Null stands for a primitive's zero too. */
        void put(@Nullable Object value) {
            try {
                field.set(null, value != null ? value : Array.get(Array.newInstance(field.getType(), 1), 0));
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    /** Hears of each variable that is made, deleted or given another type. */
    interface Listener {
        /** It is replaced unless only its type arguments have changed. */
        void accept(String name, boolean isReplaced);
    }

    Globals(Engine engine, Listener changed) {
        this.engine = engine;
        this.changed = changed;
    }

    /** Every request goes through here, so that a variable that JShell disturbs is put back. */
    Compiled ask(Compiled.Request request) {
        Compiled compiled = engine.ask(request);
        compiled.holders().stream().filter(holder -> !holder.isNew()).forEach(holder -> {
            Global old = all.get(holder.name());
            if (old == null || !old.field.getDeclaringClass().getName().equals(holder.className())) {
                restore(holder.name());
            }
        });
        return compiled;
    }

    void set(String name, String type, boolean untyped, @Nullable Object value) {
        Global old = all.get(name);
        Field field = old != null && old.type.equals(type) ? old.field : declare(name, type, value);
        Global global = new Global(field.getType() == Object.class ? OBJECT : type, untyped, field);
        global.put(value);
        keep(name, global);
    }

    /** As an Object, if the type cannot be named or no longer suits the value. */
    private Field declare(String name, String type, @Nullable Object value) {
        return ask(new Compiled.Request(Compiled.Action.DECLARE, type + " " + name)).holders().stream()
                .filter(Compiled.Holder::isNew)
                .findFirst()
                .map(engine::field)
                .filter(field -> value == null
                        || field.getType().isPrimitive()
                        || field.getType().isInstance(value))
                .orElseGet(() -> {
                    if (type.equals(OBJECT)) {
                        throw new IllegalStateException("cannot declare " + name);
                    }
                    return declare(name, OBJECT, value);
                });
    }

    private void keep(String name, Global global) {
        Global old = all.put(name, global);
        if (old == null || !old.field.equals(global.field)) {
            release(old);
            changed.accept(name, true);
        } else if (!old.type.equals(global.type)) {
            changed.accept(name, false);
        }
    }

    /** The class that held it is never unloaded. */
    private static void release(@Nullable Global old) {
        if (old != null && !old.field.getType().isPrimitive()) {
            old.put(null);
        }
    }

    /** Takes on a variable that JShell itself has declared and filled. */
    void adopt(Compiled.Holder holder, boolean untyped) {
        keep(holder.name(), new Global(holder.type(), untyped, engine.field(holder)));
    }

    /** Makes JShell's idea of a name ours again. */
    void restore(String name) {
        Global old = all.get(name);
        if (old == null) {
            engine.ask(new Compiled.Request(Compiled.Action.DROP, name));
        } else {
            Object value = old.value();
            Field field = declare(name, old.type, value);
            Global restored = new Global(field.getType() == Object.class ? OBJECT : old.type, old.untyped, field);
            // Not released: a lambda that it holds may still read it from the old class.
            all.put(name, restored);
            restored.put(value);
            changed.accept(name, true);
        }
    }

    /** The same value, as another type. */
    void retype(String name, String type) {
        Global old = all.get(name);
        if (old != null && !old.type.equals(type)) {
            set(name, type, old.untyped, old.value());
        }
    }

    /** Gives an untyped variable the type of what it holds now. */
    void refine(String name) {
        Global old = all.get(name);
        if (old != null && old.untyped) {
            retype(name, Contents.typeOf(old.value(), old.type));
        }
    }

    /** Forgets what the untyped variables of these names hold, until they are refined. Returns whether any changed. */
    boolean loosen(Set<String> names) {
        Map<String, String> before = types();
        before.forEach((name, type) -> {
            if (untyped(names).contains(name) && Contents.isPlain(type)) {
                retype(name, Contents.loosened(type));
            }
        });
        return !types().equals(before);
    }

    /** Also any function of this name. */
    void delete(String name) {
        release(all.remove(name));
        ask(new Compiled.Request(Compiled.Action.DROP, name));
        changed.accept(name, true);
    }

    Optional<Object> valueOf(String name) {
        return Optional.ofNullable(all.get(name)).map(Global::value);
    }

    /** The full name of each variable's type, in the order of their first declarations. */
    Map<String, String> types() {
        Map<String, String> types = new LinkedHashMap<>();
        all.forEach((name, global) -> types.put(name, global.type));
        return types;
    }

    Set<String> untyped(Set<String> names) {
        return those(names, Global::untyped);
    }

    Set<String> empty(Set<String> names) {
        return those(
                names, global -> global.untyped && global.type.contains(OBJECT) && Contents.isEmpty(global.value()));
    }

    private Set<String> those(Set<String> names, Predicate<Global> test) {
        return names.stream()
                .filter(name -> all.containsKey(name) && test.test(all.get(name)))
                .collect(Collectors.toSet());
    }
}
