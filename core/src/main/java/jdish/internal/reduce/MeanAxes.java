package jdish.internal.reduce;

import java.util.List;
import java.util.Optional;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Axis;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * An average has its first row's axis and its rows' mean time. In a frame that moves with the Earth those two need not
 * belong together, and would then put its channels at the wrong velocities.
 */
final class MeanAxes {
    /** Any frame will do in which a line stands still. */
    private static final RestFrame SKY = RestFrame.LSRK;

    private static final double NEGLIGIBLE_CHANNELS = 0.01;

    private MeanAxes() {}

    /**
     * What a row's axis on the sky must be multiplied by.
     *
     * @param isRetuned whether its rows had different axes. If not, that axis is right too, and must stay
     */
    private record Correction(double factor, boolean isRetuned) {}

    /** Each mean is made of the rows that are at its index in the list. */
    static Table keep(Table means, List<List<Row>> groups) {
        List<Optional<Correction>> all = means.rows()
                .map(mean -> correction(mean, groups.get(mean.index())))
                .toList();
        if (all.stream().allMatch(Optional::isEmpty)) {
            return means;
        }
        List<Optional<Correction>> tracked = means.rows()
                .map(mean -> all.get(mean.index()).filter(own -> !own.isRetuned && mean.frame() == RestFrame.TOPO))
                .toList();
        return means.withAxes(mean -> mean.axis()
                        .times(all.get(mean.index())
                                .filter(own -> tracked.get(mean.index()).isEmpty())
                                .map(Correction::factor)
                                .orElse(1.0)))
                .withReals(
                        RealField.TRACKED_MPS,
                        mean -> tracked.get(mean.index())
                                .map(own -> speedMps(own.factor
                                        * mean.axis(SKY).stepHz()
                                        / mean.axis().stepHz()))
                                .orElse(mean.get(RealField.TRACKED_MPS)))
                .withTexts(
                        TextField.TRACKED_FRAME,
                        mean -> (tracked.get(mean.index()).isPresent() ? SKY : mean.trackedFrame()).name());
    }

    /** The inverse of {@link Doppler#shift}. */
    private static double speedMps(double shift) {
        return Doppler.LIGHT_MPS * (shift * shift - 1) / (shift * shift + 1);
    }

    private static Optional<Correction> correction(Row mean, List<Row> rows) {
        boolean movesWithTime = (mean.frame() == RestFrame.TOPO && mean.trackedFrame() == RestFrame.TOPO)
                || mean.frame() == RestFrame.GEO;
        if (rows.size() == 1 || !movesWithTime || !rows.stream().allMatch(Row::canChangeFrame)) {
            return Optional.empty();
        }
        double middle = mean.channels() / 2.0;
        Axis own = mean.axis(SKY);
        double hertz = rows.stream()
                .mapToDouble(row -> row.axis(SKY).hertz(middle))
                .average()
                .orElseThrow();
        double factor = hertz / own.hertz(middle);
        // Rows of different set-ups have no axis in common to keep, and a warning has said so.
        boolean isDoppler = Math.abs(factor - 1) < 1e-3;
        return Optional.of(new Correction(
                        factor, rows.stream().anyMatch(row -> !row.axis().equals(mean.axis()))))
                .filter(correction -> isDoppler && Math.abs(own.channel(hertz) - middle) > NEGLIGIBLE_CHANNELS);
    }
}
