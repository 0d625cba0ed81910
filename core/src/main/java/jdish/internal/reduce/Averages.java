package jdish.internal.reduce;

import java.util.List;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Axis;
import jdish.internal.table.Field;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Which rows are averaged together, over time, polarisation and beam. */
public final class Averages {
    /** Half a beam, in wavelengths over the dish's diameter. */
    private static final double HALF_BEAM = 0.6;

    private Averages() {}

    /** What a time average keeps apart, besides beams, IFs and polarisations. */
    public enum Apart {
        NONE,
        SOURCE,
        SCAN
    }

    public static Table time(Table table, Average average, Apart apart, RestFrame shown) {
        List<Field> outer =
                switch (apart) {
                    case NONE -> List.of();
                    // In a MeasurementSet, ons and offs share a scan and a name.
                    case SOURCE -> List.of(TextField.SOURCE, IntField.SOURCE_TYPE);
                    case SCAN -> List.of(IntField.SCAN, TextField.SOURCE, IntField.SOURCE_TYPE);
                };
        List<List<Row>> groups = table.groups(Keys.join(outer, Keys.SIGNAL));
        warnIfMisaligned(groups, shown, "give align=True");
        Polarisation.warnOfDepolarising(groups);
        Table mean = average.of(table, groups).with(IntField.CYCLE, 0);
        if (apart == Apart.SOURCE) {
            List<String> sources = mean.distinct(TextField.SOURCE);
            return mean.withInts(IntField.SCAN, row -> sources.indexOf(row.sourceName()));
        }
        return apart == Apart.SCAN ? mean : mean.with(IntField.SCAN, 0);
    }

    /** The mean of the two feeds in each scan. */
    public static Table polarisation(Table table, Average average, RestFrame shown) {
        Table powers = table.filter(row -> row.product().isPower());
        if (powers.size() == 0) {
            throw new JdishException(
                    "average_pol needs the powers of the feeds (XX and YY, or RR and LL), and these data hold "
                            + Words.list(Polarisation.labels(table)));
        }
        List<List<Row>> groups = powers.groups(withinScans(Keys.INTEGRATION));
        if (powers.distinct(TextField.PRODUCT).size() > 1
                && groups.stream()
                        .anyMatch(rows ->
                                rows.stream().map(Row::product).distinct().count() == 1)) {
            Messages.warn("some scans have one feed alone, which then stands for the mean; "
                    + "if the feeds came from separate files, use average_time first");
        }
        warnIfMap(groups, "average_pol");
        warnIfMisaligned(groups, shown, "use freq_align first");
        return average.of(powers, groups)
                .with(IntField.CYCLE, 0)
                .with(IntField.POL, 0)
                .with(TextField.PRODUCT, Product.MEAN.name());
    }

    public static Table beams(Table table, Average average, RestFrame shown) {
        List<List<Row>> groups = table.groups(withinScans(Keys.without(Keys.ROW, IntField.BEAM)));
        warnIfMap(table.groups(withinScans(Keys.ROW)), "average_beam");
        Polarisation.warnOfDepolarising(groups);
        warnIfMisaligned(groups, shown, "if the cycles differ, and not the beams, use freq_align first");
        return average.of(table, groups)
                .with(IntField.CYCLE, 0)
                .with(IntField.BEAM, 0)
                .with(IntField.REFERENCE_BEAM, -1);
    }

    /** Whether averaging each scan would ruin the data: switching states of any kind, or a map. */
    public static boolean needsItsCycles(Table table) {
        if (table.rows().anyMatch(row -> row.get(IntField.DIODE) != 0 || row.get(IntField.REFERENCE_PHASE) != 0)) {
            return true;
        }
        return table.groups(IntField.SCAN, IntField.ANTENNA, IntField.BEAM).stream()
                .anyMatch(rows -> moves(rows)
                        || rows.stream()
                                .anyMatch(row -> row.get(IntField.REFERENCE_BEAM)
                                        != rows.get(0).get(IntField.REFERENCE_BEAM)));
    }

    /** Ons and offs are kept apart even where they share a scan. */
    private static List<Field> withinScans(List<Field> keys) {
        return Keys.join(Keys.without(keys, IntField.CYCLE), List.of(IntField.SOURCE_TYPE));
    }

    /** Whether the rows point more than half a beam apart. */
    private static boolean moves(List<Row> rows) {
        Row first = rows.get(0);
        double diameterM = first.observatory().map(Observatory::diameterM).orElse(100.0);
        double limitRad = HALF_BEAM * Doppler.LIGHT_MPS / first.centreHz() / diameterM;
        return rows.stream().anyMatch(row -> row.direction().separationRad(first.direction()) > limitRad);
    }

    private static void warnIfMap(List<List<Row>> groups, String command) {
        if (groups.stream().anyMatch(rows -> rows.get(0).is(SourceType.ON) && moves(rows))) {
            Messages.warn(command + " averages each whole scan, and so has merged the positions of this map;"
                    + " sdimaging averages the feeds and beams itself");
        }
    }

    private static void warnIfMisaligned(List<List<Row>> groups, RestFrame shown, String remedy) {
        double worst = groups.stream()
                .mapToDouble(group -> spreadInChannels(group, shown))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (worst > 1) {
            Messages.warn("averaging spectra whose axes differ by up to " + Words.number(worst, 3) + " channels; "
                    + remedy + " to line them up");
        }
    }

    private static double spreadInChannels(List<Row> group, RestFrame shown) {
        Axis first = skyAxis(group.get(0), shown);
        return group.stream()
                .skip(1)
                .map(row -> skyAxis(row, shown))
                .mapToDouble(axis -> first.channelsFrom(axis, group.get(0).channels()))
                .max()
                .orElse(0);
    }

    /** The axis in a frame in which an astronomical line stands still, as far as the row allows. */
    private static Axis skyAxis(Row row, RestFrame shown) {
        if (row.frame() == RestFrame.TOPO && row.trackedFrame() != RestFrame.TOPO) {
            return row.axis(row.trackedFrame());
        }
        return row.canChangeFrame() && shown != RestFrame.REST ? row.axis(shown) : row.axis();
    }
}
