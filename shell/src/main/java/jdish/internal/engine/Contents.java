package jdish.internal.engine;

import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The type of a value, going by what it is and what it holds. */
final class Contents {
    private static final String OBJECT = "java.lang.Object";
    private static final int DEEPEST = 4;

    /** The types that say no more than a look at the value would. */
    private static final Pattern PLAIN = Pattern.compile("java\\.lang\\.Object|java\\.util\\.(List|Map)<("
            + "java\\.util\\.(List|Map)|java\\.lang\\.(Object|Number|Integer|Long|Double|Boolean|String|Comparable)"
            + "|java\\.io\\.Serializable|jdish\\.[A-Z]\\w*|REPL\\.[\\w$.]+|double|int|\\? extends|[\\[\\]<>?, ])+");

    /** The type of nothing: of None, or of the items of an empty list. */
    private static final Shape UNKNOWN = new Shape("?", List.of());

    private Contents() {}

    private record Shape(String name, List<Shape> contents) {
        boolean isNumber() {
            return List.of("Integer", "Long", "Double", "Number").contains(name.replace("java.lang.", ""));
        }

        Shape joined(Shape other) {
            if (equals(UNKNOWN) || other.equals(UNKNOWN) || equals(other)) {
                return equals(UNKNOWN) ? other : this;
            } else if (!name.equals(other.name)) {
                return new Shape(isNumber() && other.isNumber() ? "java.lang.Number" : OBJECT, List.of());
            }
            return new Shape(
                    name,
                    IntStream.range(0, contents.size())
                            .mapToObj(i -> contents.get(i).joined(other.contents.get(i)))
                            .toList());
        }

        @Override
        public String toString() {
            return contents.isEmpty() ? name : name + contents.toString().replaceFirst("^.(.*).$", "<$1>");
        }
    }

    /** Whether a look at the value would give the type back. */
    static boolean isPlain(String type) {
        return PLAIN.matcher(type).matches()
                || type.matches("java\\.lang\\.String|(double|int|java\\.lang\\.String)\\[]");
    }

    static String loosened(String type) {
        return type.startsWith("java.util.List<")
                ? "java.util.List<" + OBJECT + ">"
                : type.startsWith("java.util.Map<")
                        ? "java.util.Map<" + (type.contains("<java.lang.String,") ? "java.lang.String" : OBJECT) + ", "
                                + OBJECT + ">"
                        : OBJECT;
    }

    static boolean isEmpty(@Nullable Object value) {
        return (value instanceof List<?> list && list.isEmpty()) || (value instanceof Map<?, ?> map && map.isEmpty());
    }

    /** The type that it has now is kept if that says more. A number stays an Object, on which Java allows more. */
    static String typeOf(@Nullable Object value, String now) {
        if (!PLAIN.matcher(now).matches()
                || value instanceof Number
                || value instanceof Boolean
                || value instanceof Character) {
            return now;
        }
        String found = shape(value, 0).toString();
        return !found.contains("?") ? found : value != null && now.equals(OBJECT) ? found.replace("?", OBJECT) : now;
    }

    private static Shape shape(@Nullable Object value, int depth) {
        if (value instanceof List<?> list && depth < DEEPEST) {
            return new Shape("java.util.List", List.of(shared(list, depth)));
        } else if (value instanceof Map<?, ?> map && depth < DEEPEST) {
            return new Shape("java.util.Map", List.of(shared(map.keySet(), depth), shared(map.values(), depth)));
        } else if (value == null) {
            return UNKNOWN;
        }
        Class<?> type = value.getClass();
        boolean isNameable = Modifier.isPublic(type.getModifiers())
                && type.getTypeParameters().length == 0
                && type.getModule().isExported(type.getPackageName());
        return new Shape(isNameable ? Objects.requireNonNullElse(type.getCanonicalName(), OBJECT) : OBJECT, List.of());
    }

    private static Shape shared(Collection<?> items, int depth) {
        return items.stream().map(item -> shape(item, depth + 1)).reduce(UNKNOWN, Shape::joined);
    }
}
