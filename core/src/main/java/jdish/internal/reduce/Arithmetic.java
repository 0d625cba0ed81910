package jdish.internal.reduce;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.FluxUnit;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Quantity;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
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
        UnaryOperator<Table> operation = all -> all.edit((row, spectrum) -> {
            float[] values = spectrum.values();
            for (int i = 0; i < values.length; i++) {
                values[i] = of(values[i], numbers[numbers.length == 1 ? 0 : i]);
            }
        });
        return Fluxes.orAnglesAlone(table, operation);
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
        Function<Row, Row> partner = row -> partners[row.index()];
        left.rows()
                .flatMap(row -> doubt(row, partner.apply(row)).stream())
                .findFirst()
                .ifPresent(Messages::warn);
        return Noises.combined(left, partner)
                .withSpectra(row -> row.combined(partner.apply(row), formula(row, partner.apply(row))))
                .withReals(
                        RealField.TSYS,
                        row -> tsysToo ? of(row.tsys(), partner.apply(row).tsys()) : row.tsys())
                .withInts(IntField.FRACTION, row -> isFraction(row, partner.apply(row)) ? 1 : 0)
                .withInts(
                        IntField.OVER_REFERENCE,
                        row -> this == DIVIDE && isReference(row, partner.apply(row))
                                ? 1
                                : row.get(IntField.OVER_REFERENCE))
                .withTexts(TextField.FLUX_UNIT, row -> unit(row, partner.apply(row)));
    }

    private DoubleBinaryOperator formula(Row left, Row right) {
        if (left.quantity() != Quantity.ANGLE && right.quantity() != Quantity.ANGLE) {
            return this::of;
        } else if (this != SUBTRACT || left.quantity() != right.quantity()) {
            throw new JdishException("position angles can only be subtracted from one another; work in Stokes Q and U,"
                    + " or select other polarisations");
        }
        return (a, b) -> Angles.wrappedDeg(a - b);
    }

    private String unit(Row left, Row right) {
        String own = left.get(TextField.FLUX_UNIT);
        String other = right.get(TextField.FLUX_UNIT);
        return switch (this) {
            case ADD, SUBTRACT -> own;
            case MULTIPLY -> FluxUnit.parse(own).times(FluxUnit.parse(other)).toString();
            case DIVIDE -> FluxUnit.parse(own).over(FluxUnit.parse(other)).toString();
        };
    }

    /** Offs need not be marked, so whatever was seen at another time or by another beam may be one. */
    private static boolean isReference(Row signal, Row other) {
        return other.is(SourceType.OFF)
                || other.get(IntField.REFERENCE_PHASE) != 0
                || other.get(IntField.BEAM) != signal.get(IntField.BEAM)
                || Math.abs(other.timeMjd() - signal.timeMjd()) > 0;
    }

    /** A signal over its reference is no fraction, and still takes corrections. */
    private boolean isFraction(Row left, Row right) {
        return (this == DIVIDE && right.quantity() == Quantity.FLUX)
                ? left.quantity() == Quantity.FLUX && unit(left, right).isEmpty() && !isReference(left, right)
                : left.quantity() == Quantity.FRACTION && right.quantity() == Quantity.FRACTION;
    }

    private Optional<String> doubt(Row left, Row right) {
        String unit = left.get(TextField.FLUX_UNIT);
        String otherUnit = right.get(TextField.FLUX_UNIT);
        if ((this == ADD || this == SUBTRACT) && !unit.equals(otherUnit)) {
            return Optional.of("combining spectra in '" + unit + "' with spectra in '" + otherUnit + "'");
        }
        // An on and its off agree in the telescope's frame, and two nights' spectra in the sky's.
        double channels = left.axis().channelsFrom(right.axis(), left.channels());
        if (channels > 1 && left.canChangeFrame() && right.canChangeFrame()) {
            channels = Math.min(
                    channels, left.axis(RestFrame.LSRK).channelsFrom(right.axis(RestFrame.LSRK), left.channels()));
        }
        return channels > 1
                ? Optional.of("combining spectra channel for channel, though their axes differ by "
                        + Words.number(channels, 3) + " channels")
                : Optional.empty();
    }
}
