package jdish;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jdish.RowResults.Figure;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextTable;
import jdish.internal.base.Words;
import jdish.internal.handle.State;
import jdish.internal.reduce.LineProfile;
import jdish.internal.reduce.Noise;
import jdish.internal.signal.ChannelMask;
import jdish.internal.table.AxisState;
import jdish.internal.table.IntField;
import jdish.internal.table.Quantity;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.TextField;

/**
 * What {@code measure} finds. The two rms figures are in the unit of the peak.
 *
 * @param radiometerRms the noise that the radiometer equation gives for one total-power spectrum of the row's
 *     integration time and smoothing. An ATNF quotient, which keeps the on's time, is noisier by sqrt(1 + on time / off
 *     time).
 */
public record LineMeasures(
        Measured peak,
        Measured integral,
        Measured centroid,
        Measured w50,
        Measured w20,
        double rms,
        double radiometerRms) {
    /** The noise is judged outside the window, unless channels are given for it. */
    static LineMeasures of(
            Row row, AxisState axes, ChannelMask window, Optional<ChannelMask> noise, Consumer<String> doubt) {
        if (row.quantity() == Quantity.ANGLE) {
            throw new JdishException(row + " holds position angles, which have no line to measure");
        }
        float[] values = row.usable();
        BitSet line = window.on(values.length);
        BitSet outside = window.on(values.length);
        outside.flip(0, values.length);
        BitSet free = noise.map(mask -> mask.on(values.length)).orElse(outside);
        long gaps = line.stream().filter(i -> !Float.isFinite(values[i])).count();
        if (gaps == line.cardinality()
                || free.stream().filter(i -> Float.isFinite(values[i])).count() < 2) {
            throw new JdishException("there must be unflagged channels both in the window and outside it");
        } else if (gaps > 0) {
            doubt.accept(Words.count(gaps, "flagged channel") + " in the window will be bridged by straight lines");
        }
        LineProfile profile = new LineProfile(values, Noise.of(row), axes.abscissa(row), line, free);
        if (!profile.knowsItsBaselines()) {
            doubt.accept(
                    "the errors leave out the baseline's own; for that, remove one of a given order or wave numbers");
        }
        return of(profile, row, axes.unit().symbol());
    }

    static ResultTable ofRows(
            State state, BiFunction<Row, Consumer<String>, ChannelMask> window, Optional<ChannelMask> noise) {
        return RowResults.of(
                state,
                "measured",
                unit -> blank(unit, state.axes().unit().symbol()).figures(),
                (row, doubt) -> of(row, state.axes(), window.apply(row, doubt), noise, doubt)
                        .figures());
    }

    private static LineMeasures of(LineProfile line, Row row, String xUnit) {
        String unit = row.get(TextField.FLUX_UNIT);
        // A Stokes parameter is the sum or difference of two feeds, or half of that on the scale of the whole flux.
        boolean isHalf = row.product().isCross() || row.get(IntField.WHOLE_FLUX) != 0;
        double feeds = row.product().isPower() ? 1 : isHalf ? 0.5 : 2;
        double bandwidthHz = row.axis().stepHz() * Noise.of(row).bandwidthChannels();
        double timeS = row.get(RealField.INTERVAL_S);
        double expected = row.tsys() * Math.sqrt(feeds / Math.abs(bandwidthHz * (timeS > 0 ? timeS : Double.NaN)));
        List<LineProfile.Estimate> widths = line.widths(0.5, 0.2);
        return new LineMeasures(
                in(line.peak(), unit),
                in(line.integral(), unit + " " + xUnit),
                in(line.centroid(), xUnit),
                in(widths.get(0), xUnit),
                in(widths.get(1), xUnit),
                line.rms(),
                expected);
    }

    private static LineMeasures blank(String unit, String xUnit) {
        LineProfile.Estimate none = new LineProfile.Estimate(Double.NaN, Double.NaN);
        Measured place = in(none, xUnit);
        return new LineMeasures(
                in(none, unit), in(none, unit + " " + xUnit), place, place, place, Double.NaN, Double.NaN);
    }

    private List<Figure> figures() {
        return Stream.of(
                        Figure.of("peak", peak),
                        Figure.of("integral", integral),
                        Figure.of("centroid", centroid),
                        Figure.of("w50", w50),
                        Figure.of("w20", w20),
                        List.of(
                                new Figure("rms", peak.unit(), rms),
                                new Figure("radiometer_rms", peak.unit(), radiometerRms)))
                .flatMap(List::stream)
                .toList();
    }

    private static Measured in(LineProfile.Estimate estimate, String unit) {
        return new Measured(estimate.value(), estimate.error(), unit.strip());
    }

    @Override
    public String toString() {
        return new TextTable("ll")
                .add("peak", peak)
                .add("integral", integral)
                .add("centroid", centroid)
                .add("W50", w50)
                .add("W20", w20)
                .add(
                        "rms",
                        Words.number(rms, 4) + " " + peak.unit() + " (radiometer equation: "
                                + Words.number(radiometerRms, 4) + ")")
                .toString();
    }
}
