package jdish;

import jdish.internal.base.TextTable;
import jdish.internal.base.Words;
import jdish.internal.reduce.LineProfile;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.TextField;

/**
 * What {@code measure} finds. The two rms figures are in the unit of the peak.
 *
 * @param radiometerRms the noise that the radiometer equation gives for one total-power spectrum of the row's
 *     integration time. An ATNF quotient, which keeps the on's time, is noisier by sqrt(1 + on time / off time).
 */
public record LineMeasures(
        Measured peak,
        Measured integral,
        Measured centroid,
        Measured w50,
        Measured w20,
        double rms,
        double radiometerRms) {
    static LineMeasures of(LineProfile line, Row row, String xUnit) {
        String unit = row.get(TextField.FLUX_UNIT);
        // A Stokes parameter is the sum or difference of two feeds.
        double feeds = row.product().isPower() ? 1 : row.product().isCross() ? 0.5 : 2;
        double expected = row.tsys() * Math.sqrt(feeds / Math.abs(row.axis().stepHz() * row.get(RealField.INTERVAL_S)));
        return new LineMeasures(
                in(line.peak(), unit),
                in(line.integral(), unit + " " + xUnit),
                in(line.centroid(), xUnit),
                in(line.width(0.5), xUnit),
                in(line.width(0.2), xUnit),
                line.rms(),
                expected);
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
