package jdish.internal.map;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Spare;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.reduce.Polarisation;
import jdish.internal.reduce.Weight;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.Sums;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/**
 * One spectrum to be gridded: a row, or the mean of two feeds.
 *
 * @param weight the inverse of its variance, in any unit
 */
record Sample(Row row, Optional<Row> partner, double weight) {
    /** The carried column in which sdcal says how much the reference's noise lowers a row's weight. */
    public static final String REFERENCE_WEIGHT = "REFWEIGHT";

    /**
     * The unflagged rows of one product. Stokes I is the mean of the two feeds, as in CASA, or the only feed there is.
     */
    static List<Sample> of(Table table, Product wanted, Weight weight) {
        List<Product> present = table.products();
        List<Product> feeds = present.stream().filter(Product::isPower).toList();
        if (present.contains(wanted) || (wanted == Product.I && feeds.size() == 1)) {
            String name = (present.contains(wanted) ? wanted : feeds.get(0)).name();
            List<Row> rows = table.rows()
                    .filter(row ->
                            !row.isFlagged() && row.get(TextField.PRODUCT).equals(name))
                    .toList();
            return Work.map(rows.size(), i -> new Sample(rows.get(i), Optional.empty(), weightOf(rows.get(i), weight)));
        } else if (wanted != Product.I || feeds.size() != 2) {
            throw new JdishException(
                    "stokes '" + wanted.label() + "' cannot be made from " + Words.list(Polarisation.labels(table))
                            + "; select the polarisations by name, or use convert_pol");
        }
        List<List<Row>> pairs = pairs(table, feeds);
        return Work.map(pairs.size(), i -> {
            Row one = pairs.get(i).get(0);
            Row other = pairs.get(i).get(1);
            one.checkSameLength(other);
            return new Sample(one, Optional.of(other), 4 / (1 / weightOf(one, weight) + 1 / weightOf(other, weight)));
        });
    }

    private static List<List<Row>> pairs(Table table, List<Product> feeds) {
        List<List<Row>> pairs = new ArrayList<>();
        int lone = 0;
        for (List<Row> group : table.groups(Keys.INTEGRATION)) {
            List<Row> ones =
                    group.stream().filter(row -> row.product() == feeds.get(0)).toList();
            List<Row> others =
                    group.stream().filter(row -> row.product() == feeds.get(1)).toList();
            if (ones.size() != others.size()) {
                lone += ones.size() + others.size();
                continue;
            }
            for (int i = 0; i < ones.size(); i++) {
                if (!ones.get(i).isFlagged() && !others.get(i).isFlagged()) {
                    pairs.add(List.of(ones.get(i), others.get(i)));
                }
            }
        }
        if (lone > 0) {
            Messages.warn(Words.count(lone, "row") + " without the other feed cannot give Stokes I, and are left out");
        }
        return pairs;
    }

    /** By time and Tsys, as far as every row has them. */
    static Weight usualWeight(List<Table> tables) {
        Predicate<RealField> known =
                field -> tables.stream().flatMap(Table::rows).allMatch(row -> row.get(field) > 0 || row.isFlagged());
        boolean timed = known.test(RealField.INTERVAL_S);
        return known.test(RealField.TSYS) ? (timed ? Weight.TINTSYS : Weight.TSYS) : timed ? Weight.TINT : Weight.NONE;
    }

    private static double weightOf(Row row, Weight weight) {
        float[] values = weight == Weight.VAR ? row.usable() : new float[0];
        double share = weight == Weight.TINT || weight == Weight.TINTSYS ? row.carriedNumber(REFERENCE_WEIGHT) : 1;
        return weight == Weight.VAR && !Sums.anyFinite(values)
                ? 0
                : weight.of(row, values, ChannelMask.ALL) * (Double.isNaN(share) ? 1 : share);
    }

    /** A fresh array, with NaN where either feed is flagged. */
    float[] values() {
        float[] values = row.spectrum().blanked();
        if (partner.isPresent()) {
            float[] others = partner.get().spectrum().blanked();
            for (int i = 0; i < values.length; i++) {
                values[i] = (values[i] + others[i]) * 0.5f;
            }
            Spare.giveBack(others);
        }
        return values;
    }
}
