package jdish.internal.greenbank;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Corrections;
import jdish.internal.reduce.Weight;
import jdish.internal.signal.Statistic;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;

/** Tsys from loads of known temperature, for the receivers that have no noise diode. */
public record Loads(Session session) {
    private static final double BACKGROUND_K = 2.725;
    private static final double DEAD_SENSOR_CELSIUS = 99;

    /**
     * Tc / median((vane - sky) / sky), from a VANE scan and the SKY scan after it.
     *
     * <p>Unless it is given, Tc = (Tatm - 2.725) + (Twarm - Tatm) exp(tau / sin el), or Twarm with no tau and Tatm.
     */
    public double vane(int scan, OptionalDouble calibrationK, OptionalDouble tau, OptionalDouble atmosphereK) {
        if (!session.first(scan).sourceName().equalsIgnoreCase("VANE")
                || !session.first(scan + 1).sourceName().equalsIgnoreCase("SKY")) {
            throw new JdishException("scans " + scan + " and " + (scan + 1) + " are "
                    + session.first(scan).sourceName() + " and "
                    + session.first(scan + 1).sourceName() + ", not VANE and SKY");
        }
        if (tau.isPresent() != atmosphereK.isPresent() || (tau.isPresent() && calibrationK.isPresent())) {
            throw new JdishException("give tcal, or both tau and tatm, or none of them");
        }
        float[] vane = mean(scan, row -> true, "the vane");
        float[] sky = mean(scan + 1, row -> true, "the sky");
        Row row = session.first(scan);
        double kelvin = calibrationK.orElseGet(() -> tau.isEmpty()
                ? vaneK(row)
                : atmosphereK.getAsDouble()
                        - BACKGROUND_K
                        + (vaneK(row) - atmosphereK.getAsDouble())
                                * Corrections.atmosphericLoss(row, tau.getAsDouble()));
        return positive(
                kelvin
                        / Statistic.median(IntStream.range(0, sky.length)
                                .mapToDouble(i -> ((double) vane[i] - sky[i]) / sky[i])
                                .filter(Double::isFinite)
                                .toArray()),
                scan);
    }

    /** Argus records Celsius, whatever the column's unit says. */
    private static double vaneK(Row row) {
        double warm = row.carriedNumber("TWARM");
        if (warm == DEAD_SENSOR_CELSIUS || Double.isNaN(warm)) {
            Messages.warn("scan " + row.scan() + " has no temperature for the vane; using the air's plus 1.5 K");
            return row.get(RealField.TEMPERATURE_K) + 1.5;
        }
        return warm < DEAD_SENSOR_CELSIUS ? warm + 273.15 : warm;
    }

    /**
     * The sky's power times (Twarm - Tcold) / (warm - cold). Unless it is given, Tcold is 54 - 0.6 (GHz - 77) K, as in
     * dysh.
     */
    public double twoLoads(int scan, OptionalDouble coldK, OptionalDouble warmK) {
        Row row = session.powers(scan).get(0).row();
        Function<String, float[]> at = position -> mean(
                scan, each -> each.carriedText("CALPOSITION").equalsIgnoreCase(position), "CALPOSITION " + position);
        boolean firstFeed = row.get(IntField.BEAM) == 0;
        float[] cold = at.apply(firstFeed ? "Cold1" : "Cold2");
        float[] step = new Spectrum(at.apply(firstFeed ? "Cold2" : "Cold1"))
                .combine(new Spectrum(cold), (a, b) -> a - b)
                .values();
        double kelvin = warmK.orElse(row.carriedNumber("TWARM")) - coldK.orElse(54 - 0.6 * (row.centreHz() / 1e9 - 77));
        return positive(kelvin * Power.innerMean(at.apply("Observing")) / Power.innerMean(step), scan);
    }

    private static double positive(double tsys, int scan) {
        if (!(tsys > 0 && Double.isFinite(tsys))) {
            throw new JdishException("scan " + scan + " gives a Tsys of " + Words.number(tsys, 4)
                    + " K: the warm load is no brighter than the cold, or the data are blank");
        }
        return tsys;
    }

    private float[] mean(int scan, Predicate<Row> which, String what) {
        List<Power> powers = session.powers(scan).stream()
                .filter(power -> which.test(power.row()) && power.isSignalPhase())
                .toList();
        if (powers.isEmpty()) {
            throw new JdishException("scan " + scan + " has no integration on " + what);
        }
        Table rows = session.table().pick(powers.stream().map(Power::row).toList());
        if (rows.groups(Keys.SIGNAL).size() > 1) {
            throw new JdishException("Tsys is for one signal, and scan " + scan + " has fdnum "
                    + Words.ranges(rows.distinct(IntField.BEAM)) + ", ifnum " + Words.ranges(rows.distinct(IntField.IF))
                    + " and plnum " + Words.ranges(rows.distinct(IntField.POL)) + "; choose one of each");
        }
        return Calibrated.mean(
                        session.table(),
                        powers.stream().map(power -> Calibrated.of(power, 1)).toList(),
                        Weight.TINT)
                .values()
                .get();
    }
}
