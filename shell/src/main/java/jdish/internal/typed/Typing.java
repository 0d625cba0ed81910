package jdish.internal.typed;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import jdish.internal.runtime.Convert;

/** Questions about the compiler's types. */
final class Typing {
    static final String LIST = "java.util.List";
    static final String MAP = "java.util.Map";
    static final String ITERABLE = "java.lang.Iterable";
    static final String OBJECT = "java.lang.Object";

    final Types types;
    final Elements elements;

    Typing(Types types, Elements elements) {
        this.types = types;
        this.elements = elements;
    }

    /** What can be relied on of a wildcard, a type variable or an intersection. */
    TypeMirror bound(TypeMirror type) {
        return switch (type.getKind()) {
            case TYPEVAR -> bound(((TypeVariable) type).getUpperBound());
            case INTERSECTION -> bound(((IntersectionType) type).getBounds().get(0));
            case WILDCARD ->
                Optional.ofNullable(((WildcardType) type).getExtendsBound())
                        .map(this::bound)
                        .orElseGet(() -> named(OBJECT));
            default -> type;
        };
    }

    TypeMirror named(String name) {
        return types.erasure(elements.getTypeElement(name).asType());
    }

    /** The full name of a class, or the word for a primitive. */
    String name(TypeMirror type) {
        TypeMirror bound = bound(type);
        return bound.getKind() == TypeKind.DECLARED
                ? ((TypeElement) types.asElement(bound)).getQualifiedName().toString()
                : bound.getKind().isPrimitive()
                        ? types.getPrimitiveType(bound.getKind()).toString()
                        : "";
    }

    String simpleName(TypeMirror type) {
        return name(type).substring(name(type).lastIndexOf('.') + 1);
    }

    Kind kind(TypeMirror given) {
        TypeMirror type = bound(given);
        return switch (type.getKind()) {
            case NULL -> Kind.NONE;
            case VOID -> Kind.VOID;
            case NONE, ERROR, OTHER, EXECUTABLE, PACKAGE -> Kind.UNKNOWN;
            case ARRAY -> {
                TypeMirror item = ((ArrayType) type).getComponentType();
                yield item.getKind().isPrimitive()
                                && item.getKind() != TypeKind.BYTE
                                && kind(item).isNumber()
                        ? Kind.ARRAY
                        : Kind.OBJECTS;
            }
            default -> kindOfClass(type);
        };
    }

    private Kind kindOfClass(TypeMirror type) {
        return switch (name(type).replace("java.lang.", "")) {
            case "int", "long", "short", "byte", "Integer", "Long", "Short", "Byte" -> Kind.WHOLE;
            case "double", "float", "Double", "Float" -> Kind.DECIMAL;
            case "char", "Character" -> Kind.LETTER;
            case "boolean", "Boolean" -> Kind.TRUTH;
            case "String" -> Kind.TEXT;
            case "Object", "Number", "Comparable", "java.io.Serializable", "constant.Constable" -> Kind.ANY;
            case "jdish.Mask" -> Kind.MASK;
            case "jdish.Scantable", "jdish.Image", "jdish.Selector" -> Kind.DATA;
            default ->
                as(type, LIST).isPresent() ? Kind.LIST : as(type, MAP).isPresent() ? Kind.DICTIONARY : Kind.OTHER;
        };
    }

    /** The type as one of its supertypes. */
    Optional<DeclaredType> as(TypeMirror given, String name) {
        TypeMirror type = bound(given);
        if (type.getKind() != TypeKind.DECLARED) {
            return Optional.empty();
        }
        return name(type).equals(name)
                ? Optional.of((DeclaredType) type)
                : types.directSupertypes(type).stream()
                        .flatMap(parent -> as(parent, name).stream())
                        .findFirst();
    }

    /** The types of a dictionary's keys and values, or of the items of anything that can be looped over. */
    List<TypeMirror> contents(TypeMirror type) {
        if (bound(type) instanceof ArrayType array) {
            return List.of(array.getComponentType());
        }
        return as(type, MAP)
                .or(() -> as(type, ITERABLE))
                .map(found -> found.getTypeArguments().isEmpty()
                        ? ((TypeElement) found.asElement()).getTypeParameters().stream()
                        : found.getTypeArguments().stream())
                .map(all -> all.map(each -> bound(each instanceof Element raw ? raw.asType() : (TypeMirror) each))
                        .toList())
                .orElse(List.of());
    }

    TypeMirror boxed(TypeMirror type) {
        return type.getKind().isPrimitive()
                ? types.boxedClass((PrimitiveType) type).asType()
                : type;
    }

    boolean isLong(TypeMirror type) {
        return name(boxed(type)).equals("java.lang.Long");
    }

    /** The narrowest type for a variable that is to hold both. */
    TypeMirror joined(TypeMirror a, TypeMirror b) {
        if (kind(a).isNumber() && kind(b).isNumber()) {
            boolean isWhole = kind(a) == Kind.WHOLE && kind(b) == Kind.WHOLE;
            return types.getPrimitiveType(
                    !isWhole ? TypeKind.DOUBLE : isLong(a) || isLong(b) ? TypeKind.LONG : TypeKind.INT);
        }
        return a.getKind().isPrimitive() ? named(OBJECT) : joinedItems(a, b);
    }

    /** The same for the items of a list, where each number stays as it is. */
    TypeMirror joinedItems(TypeMirror first, TypeMirror second) {
        TypeMirror a = bound(boxed(first));
        TypeMirror b = bound(boxed(second));
        if (types.isSubtype(b, a) || types.isSubtype(a, b)) {
            return types.isSubtype(b, a) || (kind(a) == kind(b) && kind(a).is(Kind.LIST, Kind.DICTIONARY) && isRaw(b))
                    ? a
                    : b;
        } else if (kind(a) == kind(b) && kind(a).is(Kind.LIST, Kind.DICTIONARY)) {
            return container(
                    kind(a),
                    IntStream.range(0, contents(a).size())
                            .mapToObj(i ->
                                    joinedItems(contents(a).get(i), contents(b).get(i)))
                            .toList());
        }
        return named(kind(a).isNumber() && kind(b).isNumber() ? "java.lang.Number" : OBJECT);
    }

    private static boolean isRaw(TypeMirror type) {
        return ((DeclaredType) type).getTypeArguments().isEmpty();
    }

    TypeMirror container(Kind kind, List<TypeMirror> contents) {
        return types.getDeclaredType(
                elements.getTypeElement(kind == Kind.LIST ? LIST : MAP),
                contents.stream().map(this::boxed).map(this::bound).toArray(TypeMirror[]::new));
    }

    /**
     * The type as Java, or its nearest supertype that can be named.
     *
     * @param lasting whether it is for a variable of the session, which cannot name a class of this statement
     */
    String spelt(TypeMirror type, boolean lasting) {
        if (type instanceof WildcardType wildcard) {
            return wildcard.getSuperBound() != null
                    ? "? super " + spelt(wildcard.getSuperBound(), lasting)
                    : wildcard.getExtendsBound() == null ? "?" : "? extends " + spelt(bound(type), lasting);
        } else if (type instanceof ArrayType array) {
            return spelt(array.getComponentType(), lasting) + "[]";
        } else if (type.getKind() == TypeKind.TYPEVAR
                && !lasting
                && types.asElement(type) instanceof TypeParameterElement parameter
                && !parameter.getSimpleName().toString().startsWith("<")) {
            return parameter.getSimpleName().toString();
        }
        TypeMirror bound = bound(type);
        if (bound.getKind() != TypeKind.DECLARED) {
            return bound.getKind().isPrimitive()
                    ? name(bound)
                    : bound instanceof ArrayType ? spelt(bound, lasting) : OBJECT;
        }
        TypeElement element = (TypeElement) types.asElement(bound);
        boolean isLocal = isLocal(element);
        if (isAnonymous(bound) || (isLocal ? lasting : !isVisible(element))) {
            List<? extends TypeMirror> parents = types.directSupertypes(bound);
            return spelt(parents.get(isAnonymous(bound) ? parents.size() - 1 : 0), lasting);
        }
        List<? extends TypeMirror> arguments = ((DeclaredType) bound).getTypeArguments();
        return (isLocal ? element.getSimpleName() : element.getQualifiedName())
                + (arguments.isEmpty()
                        ? ""
                        : arguments.stream()
                                .map(argument -> type.getKind() == TypeKind.DECLARED ? spelt(argument, lasting) : "?")
                                .collect(Collectors.joining(", ", "<", ">")));
    }

    boolean isAnonymous(TypeMirror type) {
        return types.asElement(type) instanceof TypeElement element
                && element.getNestingKind() == NestingKind.ANONYMOUS;
    }

    private static boolean isLocal(TypeElement element) {
        if (element.getNestingKind() == NestingKind.MEMBER
                && element.getEnclosingElement() instanceof TypeElement outer) {
            return isLocal(outer);
        }
        return element.getNestingKind() != NestingKind.TOP_LEVEL;
    }

    private static boolean isVisible(TypeElement element) {
        return element.getModifiers().contains(Modifier.PUBLIC)
                || (element.getQualifiedName().toString().startsWith("REPL.")
                        && !element.getModifiers().contains(Modifier.PRIVATE));
    }

    /** In the user's words. */
    String described(TypeMirror type) {
        return switch (kind(type)) {
            case LIST -> "a list";
            case DICTIONARY -> "a dictionary";
            case ARRAY -> "an array";
            case OBJECTS -> kind(contents(type).get(0)) == Kind.TEXT ? "a list of texts" : "an array of objects";
            case NONE -> "None";
            case VOID -> "a command that returns nothing";
            case UNKNOWN -> "a function";
            default -> Convert.named(simpleName(type));
        };
    }
}
