package jdish.internal.hartrao;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Corrections;
import jdish.internal.continuum.Channel;
import jdish.internal.continuum.Sheet;
import jdish.internal.continuum.SwitchedPairs;
import jdish.internal.fits.FitsFile;
import jdish.internal.fits.Wcs;
import jdish.internal.handle.Dataset;
import jdish.internal.handle.Format;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Times;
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

/** One bandpass of HartRAO's spectrometer, in two polarisations. Drift scans are known here, and sent elsewhere. */
public final class HartraoFormat implements Format {
    @Override
    public String name() {
        return "HartRAO FITS";
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return FitsFile.is(
                file,
                head,
                fits -> fits.primary().number("NAXIS", 0) == 0
                        && fits.tables("SINGLE DISH").isEmpty()
                        && (fits.primary().text("TELESCOP", "").startsWith("HartRAO")
                                || fits.units().stream()
                                        .anyMatch(unit -> unit.header().has("HZPERK1"))));
    }

    @Override
    public Dataset read(Path file, String name) throws IOException {
        List<Sheet> sheets = FitsSheets.sheets(FitsFile.openWhole(file));
        Sheet primary = sheets.get(0);
        Sheet spectra = find(sheets, sheet -> sheet.columns().containsKey("VLSR"))
                .orElseThrow(() -> new JdishException(
                        find(sheets, sheet -> sheet.columns().containsKey("RA_J2000"))
                                        .isPresent()
                                ? "these are continuum drift scans; read them with driftscans"
                                : "this HartRAO file has no table of spectra"));
        Sheet chart = find(sheets, sheet -> sheet.has("TSYS1"))
                .orElseThrow(() -> new JdishException("no table gives the system temperatures, TSYS1 and TSYS2"));
        double restHz = primary.positive("RESTFREQ");
        Axis axis = axis(spectra.column("VLSR"), restHz);
        double intervalS = primary.number("SPTIME");
        double startMjd = primary.has("DATE-OBS") ? Times.parseMjd(primary.text("DATE-OBS")) : Double.NaN;
        double hpbwDeg = find(sheets, sheet -> sheet.has("HPBW"))
                .map(sheet -> sheet.number("HPBW"))
                .orElse(0.0);
        Table table = Table.of(List.of(bandpass(spectra, "POLSTATE1"), bandpass(spectra, "POLSTATE4")))
                .withInts(IntField.POL, Row::index)
                .withTexts(
                        TextField.PRODUCT,
                        row -> Channel.BOTH.get(row.index()).product().name())
                .withReals(RealField.TSYS, row -> chart.positive(Channel.of(row).key("TSYS")))
                .with(TextField.SOURCE, primary.text("OBJECT"))
                .with(TextField.TELESCOPE, "HartRAO")
                .with(TextField.OBSERVER, primary.text("OBSERVER"))
                .with(TextField.PROJECT, primary.text("PROPOSAL"))
                .with(TextField.FLUX_UNIT, "K")
                .with(TextField.FRAME, RestFrame.LSRK.name())
                .with(RealField.REST_HZ, restHz)
                .with(RealField.INTERVAL_S, intervalS)
                .with(RealField.TIME_MJD, startMjd + intervalS / 2 / Times.SECONDS_PER_DAY)
                .with(RealField.TEMPERATURE_K, primary.number("TAMBIENT"))
                .with(RealField.PRESSURE_PA, 100 * primary.number("PRESSURE"))
                .with(RealField.HUMIDITY, primary.number("HUMIDITY") / 100)
                .with(RealField.WIND_MPS, primary.number("WINDSPD"))
                .withAxes(row -> axis)
                .withSites(row -> Observatory.HARTEBEESTHOEK.site())
                .withDirections(row -> pointed(primary, hpbwDeg))
                .withColumn(CarriedField.named(SwitchedPairs.POSITION), new Column.Texts(new String[] {
                    spectra.has("POSITION") ? Words.upper(spectra.text("POSITION")) : "ON"
                }))
                .withColumn(
                        new CarriedField("TCAL", "K"),
                        new Column.Reals(Channel.BOTH.stream()
                                .mapToDouble(channel -> chart.number(channel.key("TCAL")))
                                .toArray()));
        return new Dataset(table.row(0).canChangeFrame() ? Corrections.horizon(table) : table, Dataset.Origin.SAVED);
    }

    private static Optional<Sheet> find(List<Sheet> sheets, Predicate<Sheet> test) {
        return sheets.stream().filter(test).findFirst();
    }

    /** The stored velocities are radio, in the LSR, and in even steps. */
    private static Axis axis(double[] kmps, double restHz) {
        int last = kmps.length - 1;
        double step = last < 2 ? Double.NaN : (kmps[last] - kmps[0]) / last;
        if (!(Math.abs(step) > 0)
                || IntStream.range(0, last)
                        .anyMatch(i -> !(Math.abs(kmps[i] - kmps[0] - i * step) < 0.05 * Math.abs(step)))) {
            throw new JdishException("the column Vlsr does not run in even steps");
        }
        return Wcs.axis("VRAD", "km/s", 1, kmps[0], step, restHz);
    }

    /** The correlator leaves a spike in the middle channel, which takes its neighbours' mean. */
    private static SpectrumSource bandpass(Sheet spectra, String column) {
        float[] values = Spectrum.toFloats(spectra.column(column));
        int middle = values.length / 2;
        values[middle] = (values[middle - 1] + values[middle + 1]) / 2;
        return SpectrumSource.of(values);
    }

    /** The source, or half a beam to one side of it. */
    private static Direction pointed(Sheet primary, double hpbwDeg) {
        Direction source = primary.source();
        ToDoubleFunction<String> offsetRad =
                key -> primary.has(key) ? Math.toRadians(primary.number(key) * hpbwDeg / 2) : 0;
        return new Direction(
                source.longitudeRad() + offsetRad.applyAsDouble("OFFSETEW") / Math.cos(source.latitudeRad()),
                source.latitudeRad() + offsetRad.applyAsDouble("OFFSETNS"));
    }
}
