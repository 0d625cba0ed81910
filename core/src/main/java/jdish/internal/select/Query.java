package jdish.internal.select;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import jdish.internal.base.JdishException;
import jdish.internal.base.NamePattern;
import jdish.internal.base.Words;
import jdish.internal.table.Column;
import jdish.internal.table.Field;
import jdish.internal.table.Row;
import jdish.internal.table.Table;

/** Conditions on columns in the part of TaQL, casacore's query language, that selections use. */
public final class Query {
    private static final Pattern TOKEN =
            Pattern.compile("\\s*+((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d+)?|[A-Za-z_]\\w*+|'[^']*+'|\"[^\"]*+\""
                    + "|&&|\\|\\||[=!<>]=|<>|\\*\\*|\\S)");
    private static final int DEEPEST = 60;
    private static final int MOST_OPERATIONS = 1000;

    private final Table table;
    private final List<String> tokens;
    private int at;
    private int depth;
    private int operations;

    private Query(String text, Table table) {
        this.table = table;
        tokens = TOKEN.matcher(text).results().map(match -> match.group(1)).toList();
    }

    public static Predicate<Row> parse(String text, Table table) {
        Query query = new Query(text, table);
        Term whole = query.or();
        if (query.at < query.tokens.size()) {
            throw query.expected("an operator");
        }
        return whole.truth();
    }

    /** The column of this name, in any letter case. A wrong name lists the right ones. */
    public static Field column(Table table, String name) {
        return table.fields().stream()
                .filter(field -> field.columnName().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> Words.unknown(
                        "column",
                        name,
                        table.fields().stream()
                                .map(Field::columnName)
                                .distinct()
                                .toList()));
    }

    private Term or() {
        if (++depth > DEEPEST) {
            throw new JdishException("the query is nested more than " + DEEPEST + " deep");
        }
        Term term = and();
        while (take("OR", "||")) {
            term = new Term.Truth(term.truth().or(and().truth()));
        }
        depth--;
        return term;
    }

    private Term and() {
        Term term = not();
        while (take("AND", "&&")) {
            term = new Term.Truth(term.truth().and(not().truth()));
        }
        return term;
    }

    private Term not() {
        return take("NOT", "!") ? new Term.Truth(not().truth().negate()) : comparison();
    }

    private Term comparison() {
        Term left = sum();
        boolean negated = take("NOT");
        Predicate<Row> test;
        if (take("IN")) {
            test = among(left);
        } else if (take("BETWEEN")) {
            Predicate<Row> above = left.compare(">=", sum());
            require("AND");
            test = above.and(left.compare("<=", sum()));
        } else if (take("LIKE")) {
            test = left.compare("==", new Term.Match(NamePattern.like(quoted())));
        } else if (negated) {
            throw expected("IN, BETWEEN or LIKE");
        } else if (take("==", "=", "!=", "<>", "<", "<=", ">", ">=")) {
            test = left.compare(last(), sum());
        } else {
            return left;
        }
        return new Term.Truth(negated ? test.negate() : test);
    }

    /** A list in either kind of bracket, in which a:b is a range with both ends. */
    private Predicate<Row> among(Term left) {
        require("[", "(");
        String close = last().equals("[") ? "]" : ")";
        List<Predicate<Row>> members = new ArrayList<>();
        do {
            Term first = sum();
            members.add(
                    take(":") ? left.compare(">=", first).and(left.compare("<=", sum())) : left.compare("==", first));
        } while (take(","));
        require(close);
        return row -> members.stream().anyMatch(member -> member.test(row));
    }

    private Term sum() {
        Term term = product();
        while (take("+", "-")) {
            term = term.arithmetic(last(), product());
        }
        return term;
    }

    private Term product() {
        Term term = power();
        while (take("*", "/", "%")) {
            term = term.arithmetic(last(), power());
        }
        return term;
    }

    private Term power() {
        if (take("-", "+")) {
            return new Term.Quantity(row -> 0).arithmetic(last(), power());
        }
        Term base = withUnit(value());
        return take("**", "^") ? base.arithmetic("^", power()) : base;
    }

    private Term withUnit(Term value) {
        return take("DEG") ? value.arithmetic("*", new Term.Quantity(row -> Math.PI / 180)) : value;
    }

    private Term value() {
        if (take("(")) {
            Term inner = or();
            require(")");
            return inner;
        }
        String token = at < tokens.size() ? tokens.get(at) : "";
        if (token.matches("\\.?\\d.*")) {
            double number = Double.parseDouble(tokens.get(at++));
            return new Term.Quantity(row -> number);
        } else if (!token.matches("[A-Za-z_]\\w*")) {
            String text = quoted();
            return new Term.Text(row -> text);
        }
        at++;
        if (take("(")) {
            return function(Words.lower(token));
        } else if (List.of("TRUE", "FALSE").contains(Words.upper(token))) {
            return new Term.Truth(row -> token.equalsIgnoreCase("TRUE"));
        }
        Column column = table.column(column(table, token));
        return column instanceof Column.Texts
                ? new Term.Text(row -> column.text(row.index()))
                : new Term.Quantity(row -> column.number(row.index()));
    }

    private Term function(String name) {
        Term result =
                switch (name) {
                    case "pattern" -> new Term.Match(NamePattern.glob(quoted()));
                    case "sqlpattern" -> new Term.Match(NamePattern.like(quoted()));
                    case "regex" -> new Term.Match(NamePattern.regex(quoted()));
                    case "pi" -> new Term.Quantity(row -> Math.PI);
                    case "abs" -> or().map(Math::abs);
                    case "sqrt" -> or().map(Math::sqrt);
                    case "sin" -> or().map(Math::sin);
                    case "cos" -> or().map(Math::cos);
                    case "floor" -> or().map(Math::floor);
                    case "mean", "min", "max" -> or().map(value -> value); // of TSYS, which is an array in ASAP
                    default ->
                        throw Words.unknown(
                                "function",
                                name,
                                List.of(
                                        "pattern",
                                        "sqlpattern",
                                        "regex",
                                        "pi",
                                        "abs",
                                        "sqrt",
                                        "sin",
                                        "cos",
                                        "floor",
                                        "mean",
                                        "min",
                                        "max"));
                };
        require(")");
        return result;
    }

    private String quoted() {
        if (at == tokens.size() || !tokens.get(at).matches("(?s)['\"].+")) {
            throw expected("a value");
        }
        String token = tokens.get(at++);
        return token.substring(1, token.length() - 1);
    }

    private boolean take(String... words) {
        if (at == tokens.size() || Arrays.stream(words).noneMatch(tokens.get(at)::equalsIgnoreCase)) {
            return false;
        }
        if (!tokens.get(at++).equals(",") && ++operations > MOST_OPERATIONS) {
            throw new JdishException(
                    "the query has more than " + MOST_OPERATIONS + " operations; use IN for long lists");
        }
        return true;
    }

    private String last() {
        return tokens.get(at - 1);
    }

    private void require(String... words) {
        if (!take(words)) {
            throw expected(words[0]);
        }
    }

    private JdishException expected(String what) {
        return new JdishException(
                "the query needs " + what + (at < tokens.size() ? " where it has " + tokens.get(at) : " at its end"));
    }
}
