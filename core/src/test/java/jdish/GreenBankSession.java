package jdish;

import static jdish.Jdish.simulate;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.FittingOptions.telescope;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.scans;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jdish.internal.table.Axis;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * A noiseless Green Bank session with every mode: 1-2 OnOff, 3-4 Nod, 5 frequency switching, 6 SubBeamNod, 7-8 vane and
 * sky, 9 CALSEQ. Feed f has a system temperature of 20 + 10 f K with the diode half on, and the source is one channel.
 */
public final class GreenBankSession {
    public static final int CHANNELS = 200;
    public static final int LINE_CHANNEL = 10;
    public static final double LINE_K = 3;
    private static final double DIODE_K = 2;
    private static final int THROW = -5;
    private static final List<String> MODES = List.of(
            "OnOff:PSWITCHON",
            "OnOff:PSWITCHOFF",
            "Nod:NONE",
            "Nod:NONE",
            "Track:FSWITCH",
            "SubBeamNod:NONE",
            "Track:NONE",
            "Track:NONE",
            "CALSEQ:NONE");

    private GreenBankSession() {}

    private record Cell(int scan, int cycle, int feed, int pol, int phase, int diode) {
        boolean exists() {
            return (feed == 0 || scan == 3 || scan == 4) && (phase == 0 || scan == 5) && (diode == 0 || scan < 7);
        }

        boolean seesSource() {
            return scan == 1 || scan == 5 || scan - feed == 3 || (scan == 6 && cycle % 2 == 0);
        }

        float[] counts() {
            double load = scan == 7 || (scan == 9 && cycle == 2) ? 290 : scan == 9 && cycle == 1 ? 50 : 0;
            double system = scan >= 7 ? 20 + load : 20 + 10 * feed + DIODE_K * (diode - 0.5);
            return Spectrum.toFloats(Fixtures.tabulate(
                    CHANNELS,
                    i -> 1e6
                            * (1 + i / 400.0)
                            * (system + (seesSource() && i == LINE_CHANNEL - phase * THROW ? LINE_K : 0))));
        }
    }

    public static Scantable make() {
        List<Cell> cells = IntStream.range(0, 9 * 64)
                .mapToObj(i -> new Cell(1 + i / 64, i / 16 % 4, i / 8 % 2, i / 4 % 2, i / 2 % 2, i % 2))
                .filter(Cell::exists)
                .toList();
        Function<Row, Cell> at = row -> cells.get(row.index());
        Table table = Fixtures.table(simulate(
                        mode("on"),
                        telescope("GBT"),
                        scans(1),
                        cycles(cells.size()),
                        npol(1),
                        nchan(CHANNELS),
                        restfreq(1.42e9)))
                .withSpectra(row -> SpectrumSource.of(at.apply(row).counts()))
                .withInts(IntField.SCAN, row -> at.apply(row).scan)
                .withInts(IntField.CYCLE, row -> at.apply(row).cycle)
                .withInts(IntField.BEAM, row -> at.apply(row).feed)
                .withInts(IntField.POL, row -> at.apply(row).pol)
                .withInts(IntField.REFERENCE_PHASE, row -> at.apply(row).phase)
                .withInts(IntField.DIODE, row -> at.apply(row).diode)
                .withTexts(TextField.PRODUCT, row -> at.apply(row).pol == 0 ? "XX" : "YY")
                .withTexts(TextField.OBSERVING_MODE, row -> MODES.get(row.scan() - 1))
                .withTexts(TextField.SOURCE, row -> row.scan() == 7 ? "VANE" : row.scan() == 8 ? "SKY" : "Galaxy")
                .withAxes(row -> new Axis(100 - at.apply(row).phase * THROW, 1.42e9, 1e3))
                .with(RealField.ELEVATION_RAD, Math.PI / 6)
                .with(RealField.TSYS, 1)
                .with(TextField.FLUX_UNIT, "Counts")
                .withColumn(CarriedField.named("VELDEF"), new Column.Texts(new String[] {"RADI-OBS"}))
                .withColumn(
                        CarriedField.named("CALPOSITION"),
                        new Column.Texts(cells.stream()
                                .map(cell -> cell.scan == 9 && cell.cycle % 3 != 0 ? "Cold" + cell.cycle : "Observing")
                                .toArray(String[]::new)));
        Map<String, ToDoubleFunction<Cell>> carried = new TreeMap<>(Map.of(
                "TCAL",
                cell -> DIODE_K,
                "DURATION",
                cell -> 10,
                "PROCSEQN",
                cell -> cell.scan == 2 || cell.scan == 4 ? 2 : 1,
                "FEEDXOFF",
                cell -> cell.scan == 3 || cell.scan == 4 ? 0.1 * (cell.scan - cell.feed - 3) : 0,
                "FEEDEOFF",
                cell -> 0,
                "SUBREF_STATE",
                cell -> cell.cycle % 2 * 2 - 1,
                "TWARM",
                cell -> 290,
                "VSPDELT",
                cell -> 50,
                "VSPRVAL",
                cell -> 16,
                "VSPRPIX",
                cell -> 101));
        for (Map.Entry<String, ToDoubleFunction<Cell>> column : carried.entrySet()) {
            table = table.withColumn(
                    CarriedField.named(column.getKey()),
                    new Column.Reals(
                            cells.stream().mapToDouble(column.getValue()).toArray()));
        }
        return Fixtures.wrap(table);
    }
}
