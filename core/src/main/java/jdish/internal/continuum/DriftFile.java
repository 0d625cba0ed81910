package jdish.internal.continuum;

import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.signal.Statistic;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Times;

/**
 * A HartRAO drift-scan observation, with the user's choice of diode and masks. Its tables are known by their content,
 * since their names and number vary.
 *
 * @param centre where the source was expected, J2000
 */
public record DriftFile(
        String name,
        List<Sheet> sheets,
        Direction centre,
        Map<Track, Sheet> scans,
        Diode.Choice choice,
        List<Cut> cuts) {
    /** A masked range, in degrees on the sky or in seconds. */
    public record Cut(Optional<Track> track, Optional<Channel> channel, double from, double to, Unit unit) {
        /** Of the range. */
        public enum Unit {
            DEG,
            S
        }

        boolean covers(Drift drift, int sample) {
            double place = unit == Unit.S ? drift.seconds()[sample] : drift.xDeg()[sample];
            return track.orElse(drift.track()) == drift.track()
                    && channel.orElse(drift.channel()) == drift.channel()
                    && place >= from
                    && place <= to;
        }
    }

    public static DriftFile of(String name, List<Sheet> sheets) {
        List<Sheet> scans = sheets.stream()
                .filter(sheet -> hasPositions(sheet) && !sheet.has("HZPERK1") && sheet.rows() > 0)
                .sorted(Comparator.comparingDouble(sheet -> -median(sheet, "DEC_J2000")))
                .toList();
        if (scans.isEmpty()) {
            throw new JdishException(
                    sheets.stream().anyMatch(sheet -> sheet.columns().containsKey("VLSR"))
                            ? "this is a spectrum, not drift scans; read it with scantable"
                            : "not HartRAO drift scans: no table has counts and positions");
        }
        double hpbwDeg = feed(sheets).hpbwDeg();
        Direction centre = centre(sheets.get(0), scans.get(scans.size() / 2), hpbwDeg);
        double middleDeg = scans.size() == 2
                ? Math.toDegrees(centre.latitudeRad())
                : median(scans.get(scans.size() / 2), "DEC_J2000");
        Map<Track, Sheet> tracks = new EnumMap<>(Track.class);
        for (Sheet scan : scans) {
            double north = (median(scan, "DEC_J2000") - middleDeg) / hpbwDeg;
            Track track = north > 0.25 ? Track.NORTH : north < -0.25 ? Track.SOUTH : Track.ON;
            if (tracks.put(track, scan) != null) {
                throw new JdishException("the file has " + scans.size() + " scans, of which more than one is '" + track
                        + "'; jdish reduces one scan, or north, on and south");
            }
        }
        if (!tracks.containsKey(Track.ON)) {
            throw new JdishException("the file has no scan through the source");
        }
        return new DriftFile(name, sheets, centre, tracks, Diode.Choice.SCAN, List.of());
    }

    private static boolean hasPositions(Sheet sheet) {
        return sheet.columns().keySet().containsAll(List.of("COUNT1", "COUNT2", "RA_J2000", "DEC_J2000"));
    }

    private static double median(Sheet sheet, String column) {
        return Statistic.median(
                Arrays.stream(sheet.column(column)).filter(Double::isFinite).toArray());
    }

    /**
     * The header's source, unless the scan is nowhere near it, as for a planet. Then it is where the scan expects it.
     */
    private static Direction centre(Sheet primary, Sheet scan, double hpbwDeg) {
        Direction start = Direction.ofDegrees(scan.column("RA_J2000")[0], median(scan, "DEC_J2000"));
        double halfDeg = primary.number("SCANDIST") / 2;
        Direction expected = new Direction(start.longitudeRad() + Math.toRadians(halfDeg), start.latitudeRad());
        double apartDeg = Math.toDegrees(primary.source().separationRad(expected.isKnown() ? expected : start));
        if (apartDeg < (expected.isKnown() ? 2 * hpbwDeg : 10)) {
            return primary.source();
        } else if (!expected.isKnown()) {
            throw new JdishException("the header's LONGITUD and LATITUDE are not on the scan, and it has no SCANDIST");
        }
        return expected;
    }

    private static Feed feed(List<Sheet> sheets) {
        Sheet feed = sheets.stream()
                .filter(sheet -> sheet.has("HPBW"))
                .findFirst()
                .orElseThrow(() -> new JdishException("no table describes the feed: the keyword HPBW is missing"));
        boolean dual = feed.name().endsWith("D") || feed.number("HABMSEP") > 0;
        return new Feed(feed.positive("HPBW"), feed.positive("FNBW"), dual ? feed.positive("HABMSEP") : 0);
    }

    public Feed feed() {
        return feed(sheets);
    }

    public DriftFile with(Diode.Choice next) {
        DriftFile changed = new DriftFile(name, sheets, centre, scans, next, cuts);
        Channel.BOTH.forEach(changed::diode);
        return changed;
    }

    public DriftFile with(List<Cut> next) {
        return new DriftFile(name, sheets, centre, scans, choice, next);
    }

    /** With one more masked range, which must hold a sample. */
    public DriftFile plus(Cut cut) {
        Drift drift = drift(cut.track.orElse(Track.ON), cut.channel.orElse(Channel.LCP));
        if (IntStream.range(0, drift.size()).noneMatch(i -> cut.covers(drift, i))) {
            throw new JdishException(Words.format(
                    "that range holds no sample; the scan runs from %.3f to %.3f deg, over %.0f s",
                    drift.xDeg()[0], drift.xDeg()[drift.size() - 1], drift.seconds()[drift.size() - 1]));
        }
        return with(Stream.concat(cuts.stream(), Stream.of(cut)).toList());
    }

    public Sheet scan(Track track) {
        return Optional.ofNullable(scans.get(track))
                .orElseThrow(() ->
                        new JdishException(name + " has no " + track + " scan, only " + Words.list(scans.keySet())));
    }

    public String source() {
        return sheets.get(0).text("OBJECT");
    }

    public double frequencyMhz() {
        return scan(Track.ON).positive("CENTFREQ");
    }

    /** The middle of the scan through the source. */
    public double mjd() {
        return median(scan(Track.ON), "MJD");
    }

    public double elevationDeg() {
        return scan(Track.ON).columns().containsKey("ELEVATION") ? median(scan(Track.ON), "ELEVATION") : Double.NaN;
    }

    /** How far a scan lies north of the one through the source. */
    double northDeg(Track track) {
        return median(scan(track), "DEC_J2000") - median(scan(Track.ON), "DEC_J2000");
    }

    private Sheet diodeSheet() {
        return sheets.stream()
                .filter(sheet -> hasPositions(sheet) && sheet.has("HZPERK1"))
                .findFirst()
                .orElseThrow(() -> new JdishException("no table holds the noise diode's firing"));
    }

    private Optional<Sheet> chart() {
        return sheets.stream()
                .filter(sheet -> !hasPositions(sheet) && sheet.has("HZPERK1"))
                .findFirst();
    }

    public Diode diode(Channel channel) {
        Diode own = Diode.measure(diodeSheet(), channel);
        return choice == Diode.Choice.SCAN
                ? own
                : own.rescaled(
                        chart().orElseThrow(() ->
                                new JdishException(name + " has no chart, so it has only the diode 'scan'")),
                        channel);
    }

    /** A dual beam's counts are a difference, so its Tsys is the chart's. */
    public Receiver receiver(Channel channel) {
        Diode diode = diode(channel);
        if (feed().separationDeg() != 0) {
            Uncertain tsysK = chart().map(sheet ->
                            Uncertain.of(sheet.number(channel.key("TSYS")), sheet.number(channel.key("TSYSERR"))))
                    .orElse(Uncertain.exact(Double.NaN));
            return new Receiver(diode, tsysK, true);
        }
        double zero = diodeSheet().number(channel.key("HZZERO"));
        Uncertain counts = diode.skyCounts().minus(Uncertain.exact(Double.isNaN(zero) ? 0 : zero));
        return new Receiver(diode, counts.over(diode.countsPerK()), !Double.isNaN(zero));
    }

    /** Temperatures count from the sky's level beside the diode's firing. */
    public Drift drift(Track track, Channel channel) {
        Sheet scan = scan(track);
        Diode diode = diode(channel);
        double raDeg = Math.toDegrees(centre.longitudeRad());
        double cosine = Math.cos(centre.latitudeRad());
        double[] xDeg = scan.column("RA_J2000");
        double[] mjds = scan.column("MJD");
        double[] kelvin = scan.column(channel.key("COUNT"));
        Drift drift = new Drift(track, channel, xDeg, new double[scan.rows()], kelvin);
        for (int i = 0; i < xDeg.length; i++) {
            xDeg[i] = (xDeg[i] - raDeg - 360 * Math.rint((xDeg[i] - raDeg) / 360)) * cosine;
            drift.seconds()[i] = (mjds[i] - mjds[0]) * Times.SECONDS_PER_DAY;
            kelvin[i] =
                    (kelvin[i] - diode.skyCounts().value()) / diode.countsPerK().value();
            for (Cut cut : cuts) {
                kelvin[i] = cut.covers(drift, i) ? Double.NaN : kelvin[i];
            }
        }
        return drift;
    }
}
