package jdish.internal.continuum;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;

/** A standard source: its names, its size, and its spectrum on each flux scale that has it. */
public record Calibrator(List<String> names, double majorArcsec, double minorArcsec, Map<Scale, Fit> fits) {
    private static final List<Calibrator> ALL = load();

    /** The published flux scales. */
    public enum Scale implements Words.Spelled {
        OTT("ott-1994 ott"),
        BAARS("baars-1977 baars"),
        PERLEY_BUTLER("perley-butler-2017 perley-butler pb17");

        private final String names;

        Scale(String names) {
            this.names = names;
        }

        @Override
        public List<String> spellings() {
            return List.of(names.split(" "));
        }
    }

    /** log S (Jy) as a polynomial in log f, and the frequencies over which it was measured. */
    public record Fit(double lowestMhz, double highestMhz, double[] coefficients) {}

    private static List<Calibrator> load() {
        List<Calibrator> all = new ArrayList<>();
        for (TextLine line : TextLine.resource(Calibrator.class, "calibrators.txt")) {
            List<String> words = line.words();
            Optional<Scale> scale = Words.find(Scale.class, words.get(0));
            if (scale.isEmpty()) {
                all.add(new Calibrator(
                        words.subList(2, words.size()), line.number(0), line.number(1), new EnumMap<>(Scale.class)));
            } else {
                double[] coefficients =
                        words.stream().skip(3).mapToDouble(line::parse).toArray();
                all.get(all.size() - 1).fits.put(scale.get(), new Fit(line.number(1), line.number(2), coefficients));
            }
        }
        return all;
    }

    /** By any of its names, in any letter case, with or without spaces, underscores or a leading PKS or B. */
    public static Optional<Calibrator> find(String name) {
        return ALL.stream()
                .filter(source -> source.names.stream().map(Calibrator::plain).anyMatch(plain(name)::equals))
                .findFirst();
    }

    public static Calibrator named(String name) {
        return find(name)
                .orElseThrow(() -> new JdishException("'" + name + "' is not a flux calibrator. Choose from: "
                        + Words.list(ALL.stream().map(Calibrator::name).toList())));
    }

    public static String plain(String name) {
        return Words.upper(name).replaceAll("[\\s_]", "").replaceFirst("^(PKS)?B?(?=\\d{4}[-+])", "");
    }

    public String name() {
        return names.get(0);
    }

    /** The total flux density. Outside the scale's range it is extrapolated, with a warning. */
    public double fluxJy(Scale scale, double mhz, Consumer<String> warn) {
        Fit fit = fits.get(scale);
        if (fit == null) {
            throw new JdishException(name() + " is not on the scale " + Words.spelling(scale) + ". Choose from: "
                    + Words.list(fits.keySet().stream().map(Words::spelling).toList()));
        } else if (!(mhz >= 10 && mhz <= 1e6)) {
            throw new JdishException("the frequency must be in MHz, from 10 to 1000000, not " + Words.number(mhz, 8));
        } else if (mhz < fit.lowestMhz || mhz > fit.highestMhz) {
            warn.accept(Words.format(
                    "%s MHz is outside the %.0f to %.0f MHz of the scale %s for %s, so its flux is extrapolated",
                    Words.number(mhz, 8), fit.lowestMhz, fit.highestMhz, Words.spelling(scale), name()));
        }
        double log = Math.log10(scale == Scale.PERLEY_BUTLER ? mhz / 1e3 : mhz);
        return Math.pow(10, new PolynomialFunction(fit.coefficients).value(log));
    }

    /** What its peak must be multiplied by, because a beam partly resolves it. */
    public double sizeFactor(double hpbwDeg, double mhz) {
        double core = SourceSize.gaussian(majorArcsec, minorArcsec, hpbwDeg);
        if (!name().equals("Virgo A")) {
            return core;
        }
        // The VLBI Field System's model in flux.ctl: a core, in a halo of 10 arcmin.
        double halo = mhz < 2520 ? 0.192 : 0.027;
        return 1 / ((1 - halo) / core + halo / SourceSize.gaussian(600, 600, hpbwDeg));
    }
}
