package jdish.internal.calibrate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Table;

/** The two feeds whose correlation a cross product is. Its own off is near zero, so they give it its bandpass. */
public record Feeds(Row first, Row second) {
    /** By the index of each row that is a cross product. */
    public static Map<Integer, Feeds> of(Table table) {
        Map<Integer, Feeds> feeds = new HashMap<>();
        if (table.products().stream().anyMatch(Product::isCross)) {
            for (List<Row> rows : table.groups(Keys.INTEGRATION)) {
                rows.stream()
                        .filter(row -> row.product().isCross())
                        .forEach(cross -> feeds.put(cross.index(), among(cross, rows)));
            }
        }
        return feeds;
    }

    /** Stokes I that was calibrated with the mean Tsys of its feeds, brought to the scale of their sum. */
    public static Table summed(Table calibrated) {
        if (calibrated.rows().noneMatch(row -> row.get(IntField.SUMMED) != 0)) {
            return calibrated;
        }
        Messages.warn("Stokes I was made before calibration, which is exact only for feeds of equal gain; "
                + "calibrate first");
        return calibrated.edit((row, spectrum) -> spectrum.scale(1 + row.get(IntField.SUMMED)));
    }

    /** That of a cross product, from those of its feeds: sqrt(XX YY). */
    public static float[] bandpass(float[] first, float[] second) {
        return new Spectrum(first)
                .combine(new Spectrum(second), (x, y) -> Math.sqrt(x * y))
                .values();
    }

    public static List<Product> products(Row cross) {
        return cross.product().basis().products().subList(0, 2);
    }

    /** From the rows that were recorded with it. */
    public static Feeds among(Row cross, List<Row> rows) {
        List<Row> powers = products(cross).stream()
                .map(product -> rows.stream()
                        .filter(row -> row.product() == product)
                        .findFirst()
                        .orElseThrow(() -> new JdishException(cross.product().label() + " of scan " + cross.scan()
                                + " cannot be calibrated without " + product.label() + "; select that too")))
                .toList();
        return new Feeds(powers.get(0), powers.get(1));
    }
}
