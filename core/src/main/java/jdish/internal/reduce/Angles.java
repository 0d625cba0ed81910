package jdish.internal.reduce;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import jdish.internal.base.Messages;
import jdish.internal.signal.Statistic;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.Quantity;
import jdish.internal.table.Row;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;

/** Linear polarisation is a vector, Q + iU = Plinear exp(2i Pangle), and only that can be averaged or interpolated. */
public final class Angles {
    private Angles() {}

    /** The angle from -90 up to 90 degrees that is the same as this one. */
    public static double wrappedDeg(double angleDeg) {
        return Math.IEEEremainder(angleDeg, 180);
    }

    /** Whether some angles lie nearer across 90 degrees than across 0. */
    public static boolean wrap(float[] anglesDeg) {
        return Statistic.MAX.of(anglesDeg.clone()) - Statistic.MIN.of(anglesDeg.clone()) > 90;
    }

    /** Does an operation that mixes channels or rows, with Plinear and Pangle taken through it as Q and U. */
    public static Table asVectors(Table table, UnaryOperator<Table> operation) {
        if (!table.products().contains(Product.PANGLE)) {
            return operation.apply(table);
        }
        Row[] angles = partners(table, Product.PANGLE);
        Row[] lengths = partners(table, Product.PLINEAR);
        if (table.rows().anyMatch(row -> row.quantity() == Quantity.ANGLE && lengths[row.index()] == null)) {
            Messages.warn("without Plinear, faint and bright channels count alike in the position angle");
        }
        UnaryOperator<DoubleUnaryOperator> ofTwice =
                part -> angleDeg -> part.applyAsDouble(2 * Math.toRadians(angleDeg));
        Table q = operation.apply(table.withSpectra(row -> part(row, angles, lengths, ofTwice.apply(Math::cos))));
        Table u = Messages.quietly(() ->
                operation.apply(table.withSpectra(row -> part(row, angles, lengths, ofTwice.apply(Math::sin)))));
        Row[] turned = partners(q, Product.PANGLE);
        return q.withSpectra(row ->
                turned[row.index()] == null ? row.source() : row.combined(u.row(row.index()), polar(row.product())));
    }

    private static DoubleBinaryOperator polar(Product product) {
        return product == Product.PLINEAR ? Math::hypot : (q, u) -> Math.toDegrees(Math.atan2(u, q) / 2);
    }

    /** For each row of Plinear or Pangle, its integration's row of a product, if any; else null. */
    private static Row[] partners(Table table, Product product) {
        Row[] partners = new Row[table.size()];
        for (List<Row> rows : table.groups(Keys.INTEGRATION)) {
            Optional<Row> partner =
                    rows.stream().filter(row -> row.product() == product).findFirst();
            rows.stream()
                    .filter(row -> row.product() == Product.PLINEAR || row.product() == Product.PANGLE)
                    .forEach(row ->
                            partner.ifPresent(found -> partners[row.index()] = row.product() == product ? row : found));
        }
        return partners;
    }

    /** Q or U in the place of a row of Plinear or Pangle. */
    private static SpectrumSource part(Row row, Row[] angles, Row[] lengths, DoubleUnaryOperator factor) {
        Row angle = angles[row.index()];
        Row length = lengths[row.index()];
        if (angle == null) {
            return row.source();
        }
        return length == null
                ? angle.combined(angle, (angleDeg, same) -> factor.applyAsDouble(angleDeg))
                : length.combined(angle, (flux, angleDeg) -> flux * factor.applyAsDouble(angleDeg));
    }
}
