package jdish;

import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Literals;
import jdish.internal.base.Words;
import jdish.internal.fit.FitRecord;
import jdish.internal.handle.Facade;
import jdish.internal.handle.Inside;

/** The parameters of a fit. It prints as a table, and item i is the value of parameter i. */
public final class FitResult extends Facade<FitRecord> implements Literals.Writable, Iterable<Double> {
    FitResult(FitRecord fit) {
        super(fit);
    }

    /** From the text that a history holds. */
    public static FitResult parse(String text) {
        return new FitResult(FitRecord.decode(text));
    }

    private Stream<FitRecord.Value> values() {
        return Inside.of(this).parts().stream().flatMap(part -> part.parameters().stream());
    }

    public int size() {
        return params().length;
    }

    public double get(int index) {
        if (index < -size() || index >= size()) {
            throw new JdishException("there is no parameter " + index + " in a fit of " + size());
        }
        return params()[Math.floorMod(index, size())];
    }

    /** As in ASAP's dictionary: params, errors, or fixed as ones and zeros. */
    public double[] get(String key) {
        return switch (key) {
            case "params" -> params();
            case "errors" -> errors();
            case "fixed" -> fixed();
            case "formatted" -> throw new JdishException("'formatted' is text; use formatted()");
            default -> throw Words.unknown("item", key, keys());
        };
    }

    /** The keys of ASAP's dictionary, each of which is a method too. */
    public List<String> keys() {
        return List.of("params", "errors", "fixed", "formatted");
    }

    /** For each parameter, 1 if it was held and 0 if it was fitted. */
    public double[] fixed() {
        return values().mapToDouble(value -> value.fixed() ? 1 : 0).toArray();
    }

    /** The table that it prints as. */
    public String formatted() {
        return toString();
    }

    public double[] params() {
        return values().mapToDouble(FitRecord.Value::value).toArray();
    }

    public double[] errors() {
        return values().mapToDouble(FitRecord.Value::error).toArray();
    }

    @Override
    public Iterator<Double> iterator() {
        return values().map(FitRecord.Value::value).iterator();
    }

    @Override
    public String toJava() {
        return "FitResult.parse(" + Literals.of(Inside.of(this).encode()) + ")";
    }

    @Override
    public String toString() {
        return Inside.of(this).toString();
    }
}
