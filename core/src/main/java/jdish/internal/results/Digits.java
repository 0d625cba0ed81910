package jdish.internal.results;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import jdish.internal.base.Words;

/** Chooses how many digits of a column of decimals are worth showing. */
final class Digits {
    private static final int USUAL = 6;
    private static final int FEWEST = 3;
    private static final int MOST = 13;
    private static final int OF_ERRORS = 2;
    /** A millionth is a tenth of a second in days, a fifth of an arcsecond in radians, and a kilohertz in GHz. */
    private static final int FINE_DECIMALS = 6;

    private static final Pattern FINE_UNIT = Pattern.compile("d|deg|rad|[kMGT]?Hz");
    private static final Pattern FINE_NAME =
            Pattern.compile("(?i)(.*[_ ])?(m?jd|time|ra|dec|g?lon|g?lat|(rest)?freq(uency)?)([_ ].*)?");

    private Digits() {}

    static DoubleFunction<String> of(Series column, Ledger table) {
        double[] values =
                DoubleStream.of(column.numbers()).filter(Double::isFinite).toArray();
        DoubleSummaryStatistics sizes = sizes(values);
        if (sizes.getCount() == 0) {
            return fixed(1);
        }
        boolean isError = table.columns().stream()
                .anyMatch(other -> other.heading().errorName().equals(column.name()));
        int wanted = isError
                ? decimals(sizes.getMin(), OF_ERRORS)
                : byErrors(column, table).orElseGet(() -> bySpread(column.heading(), values));
        wanted = Math.max(wanted, decimals(sizes.getMax(), isError ? OF_ERRORS : FEWEST));
        wanted = Math.min(wanted, decimals(sizes.getMax(), MOST));
        if (sizes.getMax() < 1e-4 || sizes.getMax() >= 1e13 || wanted > 9) {
            int digits = isError ? OF_ERRORS : Math.max(USUAL, wanted - decimals(sizes.getMax(), 0));
            int shown = sizes.getMin() < sizes.getMax() / 10 ? Math.min(USUAL, digits) : digits;
            return value -> Words.number(value, shown);
        }
        int places = Math.max(0, wanted);
        while (places > 1 && allEndInZero(values, places)) {
            places--;
        }
        return fixed(places);
    }

    /** As far as the second digit of the smallest error, if every value has one. */
    private static Optional<Integer> byErrors(Series column, Ledger table) {
        double[] values = column.numbers();
        return table.find(column.heading().errorName())
                .filter(errors -> errors.kind() != Cell.Kind.TEXT)
                .map(Series::numbers)
                .map(Digits::sizes)
                .filter(errors -> errors.getCount()
                        >= Arrays.stream(values).filter(Double::isFinite).count())
                .map(errors -> decimals(errors.getMin(), OF_ERRORS));
    }

    /** Six digits of the largest value, and three of the smallest and of the range that they span. */
    private static int bySpread(Heading heading, double[] values) {
        DoubleSummaryStatistics sizes = sizes(values);
        DoubleSummaryStatistics all = DoubleStream.of(values).summaryStatistics();
        int places = Math.max(decimals(sizes.getMax(), USUAL), decimals(sizes.getMin(), FEWEST));
        if (all.getMax() > all.getMin()) {
            places = Math.max(places, decimals(all.getMax() - all.getMin(), FEWEST));
        }
        boolean fine = FINE_UNIT.matcher(heading.unit()).matches()
                || FINE_NAME.matcher(heading.name()).matches();
        return fine ? Math.max(places, FINE_DECIMALS) : places;
    }

    private static DoubleSummaryStatistics sizes(double[] values) {
        return DoubleStream.of(values)
                .map(Math::abs)
                .filter(size -> size > 0 && Double.isFinite(size))
                .summaryStatistics();
    }

    /** The decimals that give a number so many significant digits. */
    private static int decimals(double size, int digits) {
        return digits - 1 - (int) Math.floor(Math.log10(size));
    }

    private static boolean allEndInZero(double[] values, int places) {
        return DoubleStream.of(values).mapToObj(fixed(places)).allMatch(text -> text.endsWith("0"));
    }

    private static DoubleFunction<String> fixed(int places) {
        return value -> Words.format("%." + places + "f", value);
    }
}
