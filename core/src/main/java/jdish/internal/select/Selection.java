package jdish.internal.select;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Literals;
import jdish.internal.base.NamePattern;
import jdish.internal.base.Words;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;

/**
 * Conditions on rows, all of which must hold. An empty list sets no condition.
 *
 * @param rows row numbers in the whole table
 * @param products polarisations by name, which are converted to if need be
 * @param names shell-style patterns for the source's name
 * @param antennas antennas by name
 * @param order the columns to sort by
 */
public record Selection(
        Map<IntField, List<Integer>> numbers,
        List<Integer> rows,
        List<Product> products,
        List<String> names,
        List<String> antennas,
        TsysRange tsys,
        String query,
        List<String> order) {
    public static final Selection ALL =
            new Selection(Map.of(), List.of(), List.of(), List.of(), List.of(), TsysRange.ANY, "", List.of());

    /** The selection that a selector has at present. */
    public static final class Holder {
        private Selection selection;

        public Holder(Selection selection) {
            this.selection = selection;
        }

        public Selection selection() {
            return selection;
        }

        public void set(Selection next) {
            selection = next;
        }
    }

    /** Both ends are included. */
    public record TsysRange(double min, double max) {
        public static final TsysRange ANY = new TsysRange(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    public List<Integer> numbers(IntField field) {
        return numbers.getOrDefault(field, List.of());
    }

    public Selection with(IntField field, List<Integer> values) {
        Map<IntField, List<Integer>> next = new TreeMap<>(numbers);
        next.put(field, values.stream().distinct().sorted().toList());
        next.values().removeIf(List::isEmpty);
        return new Selection(next, rows, products, names, antennas, tsys, query, order);
    }

    public Selection withRows(List<Integer> next) {
        return new Selection(
                numbers, next.stream().distinct().sorted().toList(), products, names, antennas, tsys, query, order);
    }

    public Selection withProducts(List<Product> next) {
        return new Selection(numbers, rows, next.stream().distinct().toList(), names, antennas, tsys, query, order);
    }

    public Selection withNames(List<String> next) {
        next.forEach(NamePattern::glob);
        return new Selection(numbers, rows, products, next, antennas, tsys, query, order);
    }

    public Selection withAntennas(List<String> next) {
        return new Selection(numbers, rows, products, names, next, tsys, query, order);
    }

    public Selection withTsys(TsysRange next) {
        return new Selection(numbers, rows, products, names, antennas, next, query, order);
    }

    public Selection withQuery(String next) {
        return new Selection(numbers, rows, products, names, antennas, tsys, next.strip(), order);
    }

    public Selection withOrder(List<String> next) {
        return new Selection(numbers, rows, products, names, antennas, tsys, query, next);
    }

    /** Lists of numbers are united, and the other conditions of both must hold. */
    public Selection plus(Selection other) {
        boolean both = !query.isEmpty() && !other.query.isEmpty();
        Selection sum = withRows(union(rows, other.rows))
                .withProducts(union(products, other.products))
                .withNames(union(names, other.names))
                .withAntennas(union(antennas, other.antennas))
                .withTsys(new TsysRange(
                        /* min= */ Math.max(tsys.min, other.tsys.min), /* max= */ Math.min(tsys.max, other.tsys.max)))
                .withQuery(both ? "(" + query + ") AND (" + other.query + ")" : query + other.query)
                .withOrder(union(order, other.order));
        for (IntField field : other.numbers.keySet()) {
            sum = sum.with(field, union(numbers(field), other.numbers(field)));
        }
        if ((!sum.products.isEmpty() && !sum.numbers(IntField.POL).isEmpty())
                || (!sum.antennas.isEmpty() && !sum.numbers(IntField.ANTENNA).isEmpty())) {
            throw new JdishException(
                    "one selector has polarisations or antennas by number and the other by name; use one way in both");
        }
        return sum;
    }

    private static <T> List<T> union(List<T> a, List<T> b) {
        return Stream.concat(a.stream(), b.stream()).distinct().toList();
    }

    /** What the user calls the members of a numbered column. */
    public static String noun(IntField field) {
        return switch (field) {
            case IF -> "IF";
            case SOURCE_TYPE -> "type";
            default -> Words.lower(field.name());
        };
    }

    /** The Java that makes a selector of these conditions. */
    public String toJava() {
        StringJoiner options = new StringJoiner(", ", "selector(", ")");
        numbers.forEach((field, values) -> options.add(Words.lower(noun(field)) + "s(" + Literals.of(values) + ")"));
        BiFunction<String, List<?>, String> set =
                (setter, values) -> values.isEmpty() ? "" : "." + setter + "(" + Literals.of(values) + ")";
        return options
                + set.apply("setRows", rows)
                + set.apply(
                        "setPolarisations",
                        products.stream().map(Product::label).toList())
                + set.apply("setAntennas", antennas)
                + set.apply("setOrder", order)
                + (tsys.equals(TsysRange.ANY)
                        ? ""
                        : ".setTsys(" + Literals.of(tsys.min) + ", " + Literals.of(tsys.max) + ")")
                + (query.isEmpty() ? "" : ".setQuery(" + Literals.of(query) + ")")
                + names.stream()
                        .map(name -> ".plus(selector(name(" + Literals.of(name) + ")))")
                        .collect(Collectors.joining());
    }

    @Override
    public String toString() {
        List<String> parts = new ArrayList<>();
        numbers.forEach((field, values) -> parts.add(noun(field) + "s "
                + Words.ranges(values.stream().mapToInt(value -> value).toArray())));
        parts.add(
                rows.isEmpty()
                        ? ""
                        : "rows "
                                + Words.ranges(
                                        rows.stream().mapToInt(value -> value).toArray()));
        parts.add(
                products.isEmpty()
                        ? ""
                        : "pols "
                                + Words.list(
                                        products.stream().map(Product::label).toList()));
        parts.add(antennas.isEmpty() ? "" : "antennas " + Words.list(antennas));
        names.forEach(name -> parts.add("name '" + name + "'"));
        parts.add(
                tsys.equals(TsysRange.ANY)
                        ? ""
                        : "Tsys " + Words.number(tsys.min, 7) + " to " + Words.number(tsys.max, 7));
        parts.add(query);
        parts.add(order.isEmpty() ? "" : "in order of " + Words.list(order));
        parts.removeIf(String::isEmpty);
        return parts.isEmpty() ? "everything" : String.join("; ", parts);
    }
}
