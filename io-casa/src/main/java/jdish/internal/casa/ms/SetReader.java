package jdish.internal.casa.ms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Work;
import jdish.internal.casa.Air;
import jdish.internal.casa.ExtraColumns;
import jdish.internal.casa.Measures;
import jdish.internal.casa.StoredSpectrum;
import jdish.internal.casa.Tables;
import jdish.internal.casa.table.Keywords;
import jdish.internal.casa.table.StoredRow;
import jdish.internal.casa.table.StoredTable;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Pointing;
import jdish.internal.sky.Site;
import jdish.internal.sky.Times;
import jdish.internal.table.CarriedField;
import jdish.internal.table.IntField;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.SourceType;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Makes a table from rows of a MeasurementSet: one row for each polarisation of each. */
final class SetReader {
    private static final Pointing.Horizon NO_HORIZON = new Pointing.Horizon(Double.NaN, Double.NaN, Double.NaN);

    private final StoredTable main;
    private final StoredSpectrum.Columns columns;
    private final String name;
    private final Subtables subtables;
    private final Sky sky;
    private final Map<Integer, SetUp> setUps = new HashMap<>();
    private final Map<Intent, SourceType> types = new HashMap<>();

    /** A row of DATA_DESCRIPTION, with the shape of its cells. */
    private record SetUp(int id, int windowId, Window window, int[] shape, List<Correlation> correlations) {}

    /** Not recorded means that POINTING has no row near that time. */
    private record Place(Site site, Direction j2000, Pointing.Horizon horizon, boolean recorded) {}

    /** A row of the main table, with what its identifiers lead to. */
    private record Sample(
            StoredRow row,
            double timeS,
            int scan,
            SystemTemperatures.Signal signal,
            SetUp setUp,
            Subtables.Target target,
            Subtables.Observation observation,
            Intent intent,
            SourceType type,
            Place place,
            Air air) {
        /** An on whose position is a guess must not go into a map. */
        boolean isLost() {
            return !place.recorded && type == SourceType.ON;
        }
    }

    /** One polarisation of a sample. */
    private record Part(Sample sample, int cycle, int place) {
        Correlation correlation() {
            return sample.setUp.correlations.get(place);
        }
    }

    SetReader(StoredTable main, StoredSpectrum.Columns columns, EarthRotation rotation, String name) {
        this.main = main;
        this.columns = columns;
        this.name = name;
        subtables = new Subtables(main, name);
        sky = new Sky(rotation, name);
    }

    Table read(List<StoredRow> rows) {
        List<Sample> samples = rows.stream().map(this::sample).toList();
        warnOfPositions(samples);
        int[] cycles = cycles(samples);
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < samples.size(); i++) {
            for (int place = 0; place < samples.get(i).setUp.correlations.size(); place++) {
                parts.add(new Part(samples.get(i), cycles[i], place));
            }
        }
        SystemTemperatures tsys = new SystemTemperatures(
                subtables,
                setUps.values().stream().map(SetUp::windowId).collect(Collectors.toCollection(TreeSet::new)),
                name);
        Function<Row, Part> part = row -> parts.get(row.index());
        Function<Row, Sample> at = part.andThen(Part::sample);
        Table table = Table.of(parts.stream().map(this::spectrum).toList())
                .withInts(IntField.CYCLE, row -> part.apply(row).cycle)
                .withInts(IntField.POL, row -> part.apply(row).correlation().number())
                .withTexts(
                        TextField.PRODUCT,
                        row -> part.apply(row).correlation().product().name())
                .withReals(
                        RealField.TSYS,
                        row -> tsys.kelvin(at.apply(row).signal, part.apply(row).correlation(), at.apply(row).timeS));
        return SetExtras.restore(
                        carried(positions(labels(table, at), at), at),
                        main,
                        row -> new ExtraColumns.Origin(
                                at.apply(row).row,
                                part.apply(row).place,
                                at.apply(row).setUp.correlations.size()))
                .withTsysSpectra(tsys.spectra());
    }

    private StoredSpectrum spectrum(Part part) {
        int[] shape = part.sample.setUp.shape;
        return new StoredSpectrum(
                part.sample.row,
                columns,
                shape[1],
                part.correlation().index(),
                shape[0],
                part.correlation().part());
    }

    private SetUp setUp(int id) {
        StoredRow row = subtables.row("DATA_DESCRIPTION", id);
        int windowId = row.whole("SPECTRAL_WINDOW_ID", -1);
        Window window = subtables.window(windowId);
        double[] codes = subtables
                .row("POLARIZATION", row.whole("POLARIZATION_ID", -1))
                .numbers("CORR_TYPE")
                .toDoubles();
        return new SetUp(
                id,
                windowId,
                window,
                new int[] {codes.length, window.channels()},
                Correlation.of(codes, main.column(columns.values()).type().isComplex()));
    }

    private Sample sample(StoredRow row) {
        Work.checkInterrupt();
        SetUp setUp = setUps.computeIfAbsent(row.whole("DATA_DESC_ID", -1), this::setUp);
        int[] shape = Tables.shape(row, columns.values());
        if (!Arrays.equals(shape, setUp.shape)) {
            throw new JdishException(
                    "row " + row.index() + " of " + columns.values() + " has the shape " + Arrays.toString(shape)
                            + ", but its correlations and channels are " + Arrays.toString(setUp.shape));
        }
        double timeS = Measures.utcS(row, "TIME");
        int antenna = row.whole("ANTENNA1", 0);
        Subtables.Target target = subtables.target(row.whole("FIELD_ID", -1), setUp.windowId);
        Subtables.Observation observation = subtables.observation(row.whole("OBSERVATION_ID", -1));
        Intent intent = subtables.intent(row.whole("STATE_ID", -1));
        Site own = subtables.antenna(antenna).site();
        Track.Fix fix = subtables
                .track(antenna)
                .map(track -> track.at(timeS, Measures.number(row, "INTERVAL", "s")))
                .orElseGet(() -> new Track.Fix(target.aim(timeS), true));
        return new Sample(
                row,
                timeS,
                row.whole("SCAN_NUMBER", 0),
                new SystemTemperatures.Signal(antenna, row.whole("FEED1", 0), setUp.windowId),
                setUp,
                target,
                observation,
                intent,
                types.computeIfAbsent(intent, Intent::type),
                place(
                        fix,
                        own.isKnown()
                                ? own
                                : Observatory.named(observation.telescope())
                                        .map(Observatory::site)
                                        .orElse(own),
                        mjd(timeS)),
                subtables.air(antenna, timeS));
    }

    private static double mjd(double timeS) {
        return Measures.plausibleMjd(timeS / Times.SECONDS_PER_DAY);
    }

    private Place place(Track.Fix fix, Site site, double mjd) {
        Direction j2000 = sky.toJ2000(fix.aim(), site);
        Pointing.Horizon seen = site.isKnown() && j2000.isKnown() && Double.isFinite(mjd)
                ? new Pointing(site, mjd, j2000).horizon()
                : NO_HORIZON;
        Direction local = fix.aim().frame().equals("AZELGEO")
                ? fix.aim().angles()
                : new Direction(seen.azimuthRad(), seen.elevationRad());
        return new Place(
                site,
                j2000,
                new Pointing.Horizon(
                        Math.IEEEremainder(local.longitudeRad(), 2 * Math.PI),
                        local.latitudeRad(),
                        seen.parallacticRad()),
                fix.recorded());
    }

    private void warnOfPositions(List<Sample> samples) {
        long guessed = samples.stream().filter(sample -> !sample.place.recorded).count();
        if (guessed > 0) {
            Messages.warn(name + ": POINTING has no record near " + guessed + " of " + samples.size()
                    + " integrations; they take the nearest one, and the "
                    + samples.stream().filter(Sample::isLost).count() + " on the source are flagged");
        }
        Optional<Sample> untracked = samples.stream()
                .filter(sample -> subtables.track(sample.signal.antenna()).isEmpty())
                .findFirst();
        if (untracked.isPresent() && subtables.hasPointing()) {
            Messages.warn(name + ": POINTING has no rows for antenna "
                    + untracked.get().signal.antenna() + ", so it takes the direction of the field");
        }
        if (subtables.find("FEED").stream()
                .flatMap(StoredTable::rows)
                .flatMapToDouble(row -> Arrays.stream(row.numbers("BEAM_OFFSET").toDoubles()))
                .anyMatch(offset -> Math.abs(offset) > 0)) {
            Messages.warn(name + ": the beam offsets in FEED are not applied; each beam has its antenna's position");
        }
    }

    /** Each signal counts its samples through each scan, in order of time. */
    private static int[] cycles(List<Sample> samples) {
        int[] cycles = new int[samples.size()];
        Map<List<Integer>, Integer> counts = new HashMap<>();
        IntStream.range(0, samples.size())
                .boxed()
                .sorted(Comparator.comparingDouble(i -> samples.get(i).timeS))
                .forEachOrdered(i -> {
                    Sample sample = samples.get(i);
                    List<Integer> key =
                            List.of(sample.scan, sample.signal.antenna(), sample.signal.feed(), sample.setUp.id);
                    cycles[i] = counts.merge(key, 1, Integer::sum) - 1;
                });
        return cycles;
    }

    private Table labels(Table table, Function<Row, Sample> at) {
        Keywords about = main.column(columns.values()).keywords();
        return table.withInts(IntField.SCAN, row -> at.apply(row).scan)
                .withInts(IntField.ANTENNA, row -> antenna(at.apply(row)).number())
                .withTexts(TextField.ANTENNA_NAME, row -> antenna(at.apply(row)).name())
                .withInts(IntField.BEAM, row -> at.apply(row).signal.feed())
                .withInts(IntField.IF, row -> at.apply(row).setUp.window.number())
                .withInts(IntField.SOURCE_TYPE, row -> at.apply(row).type.code())
                .withInts(IntField.DIODE, row -> at.apply(row).intent.diode() ? 1 : 0)
                .withInts(
                        IntField.REFERENCE_PHASE,
                        row -> Tables.isReferencePhase(at.apply(row).type.code()) ? 1 : 0)
                .withInts(
                        IntField.ROW_FLAG,
                        row -> at.apply(row).row.flag("FLAG_ROW")
                                        || at.apply(row).isLost()
                                ? 1
                                : 0)
                .withTexts(TextField.OBSERVING_MODE, row -> at.apply(row).intent.mode())
                .withTexts(TextField.SOURCE, row -> at.apply(row).target.sourceName())
                .withTexts(TextField.RECORDED_NAME, row -> at.apply(row).target.fieldName())
                .withTexts(TextField.LINE_NAME, row -> at.apply(row).target.line())
                .withReals(RealField.REST_HZ, row -> at.apply(row).target.restHz())
                .withTexts(TextField.TELESCOPE, row -> at.apply(row).observation.telescope())
                .withTexts(TextField.OBSERVER, row -> at.apply(row).observation.observer())
                .withTexts(TextField.PROJECT, row -> at.apply(row).observation.project())
                .withAxes(row -> at.apply(row).setUp.window.axis())
                .withTexts(
                        TextField.FRAME,
                        row -> at.apply(row).setUp.window.frame().name())
                .with(TextField.FLUX_UNIT, about.text(about.text("UNIT").isEmpty() ? "QuantumUnits" : "UNIT"));
    }

    private Antenna antenna(Sample sample) {
        return subtables.antenna(sample.signal.antenna());
    }

    private static Table positions(Table table, Function<Row, Sample> at) {
        return Air.into(table, row -> at.apply(row).air)
                .withReals(RealField.TIME_MJD, row -> mjd(at.apply(row).timeS))
                .withReals(RealField.INTERVAL_S, row -> {
                    double exposureS = Measures.number(at.apply(row).row, "EXPOSURE", "s");
                    return exposureS > 0 ? exposureS : Measures.number(at.apply(row).row, "INTERVAL", "s");
                })
                .withSites(row -> at.apply(row).place.site)
                .withDirections(row -> at.apply(row).place.j2000)
                .withReals(
                        RealField.AZIMUTH_RAD,
                        row -> at.apply(row).place.horizon.azimuthRad())
                .withReals(
                        RealField.ELEVATION_RAD,
                        row -> at.apply(row).place.horizon.elevationRad())
                .withReals(
                        RealField.PARALLACTIC_RAD,
                        row -> at.apply(row).place.horizon.parallacticRad());
    }

    private Table carried(Table table, Function<Row, Sample> at) {
        Table result = table;
        for (String id : List.of("STATE_ID", "FIELD_ID", "OBSERVATION_ID")) {
            result = result.withColumn(
                    CarriedField.named(id),
                    Tables.wholes(table, row -> at.apply(row).row.whole(id, -1)));
        }
        result = result.withColumn(
                new CarriedField("DURATION", "s"),
                Tables.reals(table, row -> Measures.number(at.apply(row).row, "INTERVAL", "s")));
        return table.rows().allMatch(row -> Double.isNaN(antenna(at.apply(row)).diameterM()))
                ? result
                : result.withColumn(
                        new CarriedField("DISH_DIAMETER", "m"),
                        Tables.reals(table, row -> antenna(at.apply(row)).diameterM()));
    }
}
