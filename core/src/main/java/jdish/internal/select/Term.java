package jdish.internal.select;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import jdish.internal.base.JdishException;
import jdish.internal.table.Row;

/** A part of a query, typed before any row is looked at. */
sealed interface Term {
    record Quantity(ToDoubleFunction<Row> value) implements Term {}

    record Text(Function<Row, String> value) implements Term {}

    record Truth(Predicate<Row> value) implements Term {}

    /** A pattern, which text equals if it matches. */
    record Match(Predicate<String> pattern) implements Term {}

    default Predicate<Row> truth() {
        if (this instanceof Truth truth) {
            return truth.value;
        }
        throw new JdishException("the query needs a condition, such as SCANNO == 1, where it has a plain value");
    }

    private ToDoubleFunction<Row> number() {
        if (this instanceof Quantity number) {
            return number.value;
        }
        throw new JdishException("the query has text or a condition where it needs a number");
    }

    default Term map(DoubleUnaryOperator function) {
        ToDoubleFunction<Row> value = number();
        return new Quantity(row -> function.applyAsDouble(value.applyAsDouble(row)));
    }

    default Term arithmetic(String operator, Term other) {
        ToDoubleFunction<Row> left = number();
        ToDoubleFunction<Row> right = other.number();
        DoubleBinaryOperator operation =
                switch (operator) {
                    case "+" -> (a, b) -> a + b;
                    case "-" -> (a, b) -> a - b;
                    case "*" -> (a, b) -> a * b;
                    case "/" -> (a, b) -> a / b;
                    case "%" -> (a, b) -> a % b;
                    default -> Math::pow;
                };
        return new Quantity(row -> operation.applyAsDouble(left.applyAsDouble(row), right.applyAsDouble(row)));
    }

    default Predicate<Row> compare(String operator, Term other) {
        boolean unequal = operator.equals("!=") || operator.equals("<>");
        if (this instanceof Text text && other instanceof Match match && (unequal || operator.startsWith("="))) {
            return row -> match.pattern.test(text.value.apply(row)) != unequal;
        }
        ToDoubleFunction<Row> difference = this instanceof Text a && other instanceof Text b
                ? row -> a.value.apply(row).compareTo(b.value.apply(row))
                : arithmetic("-", other).number();
        DoublePredicate holds =
                switch (operator) {
                    case "<" -> value -> value < 0;
                    case "<=" -> value -> value <= 0;
                    case ">" -> value -> value > 0;
                    case ">=" -> value -> value >= 0;
                    default -> value -> (value == 0) != unequal;
                };
        return row -> holds.test(difference.applyAsDouble(row));
    }
}
