package jdish.internal.simulate;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Corrections;
import jdish.internal.continuum.Channel;
import jdish.internal.continuum.Diode;
import jdish.internal.continuum.Sheet;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Times;
import jdish.internal.table.Column;
import org.apache.commons.math3.special.BesselJ;

/**
 * A simulated HartRAO drift-scan file, in the layout of 2013 but with no chart.
 *
 * <p>The beam is the Airy pattern of a tapered dish, with nulls and sidelobes, and the telescope is 48% efficient.
 *
 * @param noiseK the white noise of a sample
 * @param walkK how far the baseline wanders in a minute, as an rms
 * @param eastDeg how far the source lies east of where the telescope expects it
 * @param northDeg and how far north
 */
public record DriftObservation(
        String source,
        double fluxJy,
        double frequencyMhz,
        double mjd,
        boolean threeScans,
        boolean dual,
        double noiseK,
        double walkK,
        double eastDeg,
        double northDeg,
        int seed) {
    public static final double K_PER_JY = 0.48 / Corrections.perfectJyPerK(Observatory.HARTEBEESTHOEK.diameterM());

    private static final double SAMPLE_S = 0.08;
    private static final double RA_DEG = 210;
    private static final double DEC_DEG = -42;
    private static final double TSYS_K = 50;
    private static final double TCAL_K = 12;
    private static final double ZERO_HZ = 125_000;
    /** Where (8 J2(x) / x^2)^2, the beam of a parabolic taper, falls to a half and to its first null. */
    private static final double HALF_POWER = 1.99442;

    private static final double FIRST_NULL = 5.13562;

    public DriftObservation {
        if (!(frequencyMhz >= 1000 && frequencyMhz <= 30_000)) {
            throw new JdishException("the frequency must be 1000 to 30000 MHz, not " + frequencyMhz);
        } else if (!(noiseK > 0 && noiseK <= 1 && walkK >= 0)) {
            throw new JdishException("noise must be over 0 and at most 1 K, and drift 0 or more");
        }
    }

    private double hpbwDeg() {
        return 760 / frequencyMhz;
    }

    private double separationDeg() {
        return dual ? 2 * hpbwDeg() : 0;
    }

    private double countsPerK(Channel channel) {
        return (dual ? -1 : 1) * (channel == Channel.LCP ? 12_000 : 10_500);
    }

    public List<Sheet> sheets() {
        Random random = new Random(seed);
        double halfDeg = 2 * hpbwDeg();
        Map<String, String> diode = header("CENTFREQ", frequencyMhz);
        Channel.BOTH.forEach(
                channel -> diode.putAll(header(channel.key("TCAL"), TCAL_K, channel.key("HZZERO"), ZERO_HZ)));
        List<Sheet> sheets = new ArrayList<>(List.of(primary(2 * halfDeg), feed()));
        sheets.add(table(
                "Scan_0_CAL",
                diode,
                mjd - 20 / Times.SECONDS_PER_DAY,
                0,
                i -> -halfDeg,
                128,
                i -> i >= 32 && i < 96 ? TCAL_K : 0,
                random));
        // The diode's figures in a real header are measured from its table.
        Sheet firing = sheets.get(2);
        Channel.BOTH.forEach(channel -> diode.put(
                channel.key("HZPERK"),
                "" + Diode.measure(firing, channel).countsPerK().value()));
        double stepDeg = SAMPLE_S / 240 * Math.cos(Math.toRadians(DEC_DEG));
        int rows = (int) ((2 * halfDeg + separationDeg()) / stepDeg);
        for (int side : threeScans ? List.of(1, 0, -1) : List.of(0)) {
            double yDeg = side * hpbwDeg() / 2;
            IntToDoubleFunction xDeg = i -> i * stepDeg - halfDeg;
            double[] sky = IntStream.range(0, rows)
                    .mapToDouble(xDeg)
                    .map(x -> fluxJy * K_PER_JY * (beam(x, yDeg) - (dual ? beam(x - separationDeg(), yDeg) : 0)))
                    .toArray();
            double startMjd = mjd - (side + 0.5) * rows * SAMPLE_S / Times.SECONDS_PER_DAY;
            String name = "Scan_" + (sheets.size() - 2) + (side > 0 ? "_HPNZ" : side < 0 ? "_HPSZ" : "_ZC");
            sheets.add(table(name, header("CENTFREQ", frequencyMhz), startMjd, yDeg, xDeg, rows, i -> sky[i], random));
        }
        return sheets;
    }

    private Sheet primary(double lengthDeg) {
        Map<String, String> header = header("OBJECT", source, "TELESCOP", "HartRAO 26m Antenna", "SCANTYPE", "Drift");
        header.putAll(header("LONGITUD", RA_DEG, "LATITUDE", DEC_DEG, "COORDSYS", "EQUATORIAL", "EQUINOX", 2000.0));
        header.putAll(header("TAMBIENT", 288.0, "HUMIDITY", 35.0));
        header.putAll(header("SCANDIST", lengthDeg / Math.cos(Math.toRadians(DEC_DEG))));
        return new Sheet("PRIMARY", header, Map.of(), 0);
    }

    private Sheet feed() {
        Map<String, String> header = header("HPBW", hpbwDeg(), "FNBW", hpbwDeg() * FIRST_NULL / HALF_POWER);
        if (dual) {
            header.putAll(header("HABMSEP", separationDeg()));
        }
        String name = Words.format("%04.1f%s", 29_979 / frequencyMhz, dual ? "D" : "S");
        return new Sheet(name, header, Map.of("PSS_VALUE", reals(1, i -> 0.5 / K_PER_JY)), 1);
    }

    private double beam(double xDeg, double yDeg) {
        double x = 2 * HALF_POWER * Math.hypot(xDeg - eastDeg, yDeg - northDeg) / hpbwDeg();
        return x < 1e-4 ? 1 : Math.pow(8 * BesselJ.value(2, Math.min(x, 1e3)) / (x * x), 2);
    }

    private Sheet table(
            String name,
            Map<String, String> header,
            double startMjd,
            double yDeg,
            IntToDoubleFunction xDeg,
            int rows,
            IntToDoubleFunction skyK,
            Random random) {
        Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
        columns.put("MJD", reals(rows, i -> startMjd + i * SAMPLE_S / Times.SECONDS_PER_DAY));
        for (Channel channel : Channel.BOTH) {
            double[] counts = new double[rows];
            double levelK = TSYS_K;
            for (int i = 0; i < rows; i++) {
                levelK += walkK * Math.sqrt(SAMPLE_S / 60) * random.nextGaussian();
                counts[i] = ZERO_HZ
                        + countsPerK(channel) * (levelK + skyK.applyAsDouble(i) + noiseK * random.nextGaussian());
            }
            columns.put(channel.key("COUNT"), () -> new Column.Reals(counts));
        }
        columns.put("ELEVATION", reals(rows, i -> 60));
        columns.put("RA_J2000", reals(rows, i -> RA_DEG + xDeg.applyAsDouble(i) / Math.cos(Math.toRadians(DEC_DEG))));
        columns.put("DEC_J2000", reals(rows, i -> DEC_DEG + yDeg));
        return new Sheet(name, header, columns, rows);
    }

    private static Supplier<Column> reals(int rows, IntToDoubleFunction value) {
        return () ->
                new Column.Reals(IntStream.range(0, rows).mapToDouble(value).toArray());
    }

    private static Map<String, String> header(Object... keysAndValues) {
        Map<String, String> header = new LinkedHashMap<>();
        for (int i = 0; i < keysAndValues.length; i += 2) {
            header.put(keysAndValues[i].toString(), keysAndValues[i + 1].toString());
        }
        return header;
    }
}
