package jdish.internal.reduce;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.table.Keys;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** The four operations, on spectra and numbers. A channel flagged in either spectrum is flagged in the result. */
public enum Arithmetic implements Words.Spelled {
    ADD("add +"),
    SUBTRACT("sub -"),
    MULTIPLY("mul *"),
    DIVIDE("div /");

    private final String names;

    Arithmetic(String names) {
        this.names = names;
    }

    @Override
    public List<String> spellings() {
        return List.of(names.split(" "));
    }

    public float of(double a, double b) {
        return (float)
                switch (this) {
                    case ADD -> a + b;
                    case SUBTRACT -> a - b;
                    case MULTIPLY -> a * b;
                    case DIVIDE -> a / b;
                };
    }

    /** With one number for all channels, or one for each. */
    public Table apply(Table table, double... numbers) {
        if (numbers.length == 1 && (!Double.isFinite(numbers[0]) || (this == DIVIDE && numbers[0] == 0))) {
            throw new JdishException(numbers[0] == 0 ? "division by zero" : "the number is " + numbers[0]);
        }
        table.rows()
                .filter(row -> numbers.length != 1 && numbers.length != row.channels())
                .findFirst()
                .ifPresent(row -> {
                    throw new JdishException(
                            "there are " + numbers.length + " numbers for " + row.channels() + " channels");
                });
        return table.edit((row, spectrum) -> {
            float[] values = spectrum.values();
            for (int i = 0; i < values.length; i++) {
                values[i] = of(values[i], numbers[numbers.length == 1 ? 0 : i]);
            }
        });
    }

    /** Rows are matched in the order of scan, cycle, beam, IF and polarisation. The metadata are the left table's. */
    public Table apply(Table left, Table right, boolean tsysToo) {
        if (left.size() != right.size()) {
            throw new JdishException("the scantables have " + left.size() + " and " + right.size()
                    + " rows, which must match one for one");
        }
        List<Row> lefts = left.rows().sorted(left.order(Keys.ROW)).toList();
        List<Row> rights = right.rows().sorted(right.order(Keys.ROW)).toList();
        Row[] partners = new Row[left.size()];
        IntStream.range(0, left.size()).forEach(i -> partners[lefts.get(i).index()] = rights.get(i));
        Consumer<String> warn = Messages.warnOnce();
        return Noises.combined(left, row -> partners[row.index()])
                .withSpectra(row -> {
                    Row other = partners[row.index()];
                    String unit = row.get(TextField.FLUX_UNIT);
                    String otherUnit = other.get(TextField.FLUX_UNIT);
                    if ((this == ADD || this == SUBTRACT) && !unit.equals(otherUnit)) {
                        warn.accept("combining spectra in '" + unit + "' with spectra in '" + otherUnit + "'");
                    }
                    return row.combined(other, this::of);
                })
                .withReals(RealField.TSYS, row -> tsysToo ? of(row.tsys(), partners[row.index()].tsys()) : row.tsys());
    }
}
