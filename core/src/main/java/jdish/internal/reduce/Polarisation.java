package jdish.internal.reduce;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * Conversions between the products of polarisation, with ASAP's conventions.
 *
 * <p>For linear feeds I = XX + YY, V = 2 Im XY, and Q + iU = (XX - YY + 2i Re XY) exp(ip). For circular feeds
 * I = RR + LL, V = RR - LL and Q + iU = 2 RL exp(ip). Here p is the feed's angle on the sky, or 0 once parallactified.
 */
public final class Polarisation {
    private static final double NEGLIGIBLE = 1e-12;

    /** The products that the feed's angle does not change. */
    private static final List<Product> UNTURNED = List.of(Product.I, Product.V, Product.RR, Product.LL);

    private Polarisation() {}

    public static List<String> labels(Table table) {
        return table.products().stream().map(Product::label).toList();
    }

    /** The integrations of a table, in its own order. */
    public static List<List<Row>> integrations(Table table) {
        return table.groups(Keys.INTEGRATION).stream()
                .sorted(Comparator.comparingInt(rows -> rows.get(0).index()))
                .toList();
    }

    /** One product of one integration, and the rows that it is made from. */
    public record Output(Product product, int number, List<Row> inputs, SpectrumSource spectrum) {
        private boolean isSummed() {
            Row input = inputs.get(0);
            return product == Product.I
                    && (input.product() == Product.I
                            ? input.get(IntField.SUMMED) != 0
                            : input.get(IntField.WHOLE_FLUX) == 0);
        }

        /** Whether it depends on the feed's angle, as ASAP applies that. */
        private boolean isTurned() {
            Row input = inputs.get(0);
            boolean crosses = isOfFeeds(product) != isOfFeeds(input.product());
            return crosses && !UNTURNED.contains(product) && feedAngleRad(input) != 0;
        }
    }

    private static boolean isOfFeeds(Product product) {
        return product.basis() == Product.Basis.LINEAR || product.basis() == Product.Basis.CIRCULAR;
    }

    /** Every product of a basis that each integration can give. */
    public static Table convert(Table table, Product.Basis basis) {
        List<Output> outputs = new ArrayList<>();
        for (List<Row> rows : integrations(table)) {
            List<Output> made = basis.products().stream()
                    .flatMap(product -> make(rows, product).stream())
                    .toList();
            if (made.isEmpty()) {
                throw new JdishException(
                        Words.list(labels(table.pick(rows))) + " cannot be converted to " + Words.spelling(basis));
            }
            outputs.addAll(made);
        }
        return assemble(table, outputs);
    }

    /** The outputs as rows. Their Tsys is the mean of their inputs', and other columns are their first input's. */
    public static Table assemble(Table table, List<Output> outputs) {
        return table.pick(outputs.stream().map(output -> output.inputs.get(0)).toList())
                .withSpectra(row -> outputs.get(row.index()).spectrum)
                .withInts(IntField.POL, row -> outputs.get(row.index()).number)
                .withInts(
                        IntField.ROW_FLAG,
                        row -> outputs.get(row.index()).inputs.stream().anyMatch(Row::isFlagged) ? 1 : 0)
                .withInts(IntField.SUMMED, row -> outputs.get(row.index()).isSummed() ? 1 : 0)
                .withReals(
                        RealField.TSYS,
                        row -> outputs.get(row.index()).inputs.stream()
                                .mapToDouble(Row::tsys)
                                .average()
                                .orElseThrow())
                .withTexts(
                        TextField.FITS,
                        row -> outputs.get(row.index()).product == row.product() ? row.get(TextField.FITS) : "")
                .withTexts(
                        TextField.PRODUCT,
                        row -> outputs.get(row.index()).product.name());
    }

    /** A product of one integration, if its rows hold what that needs. */
    public static Optional<Output> make(List<Row> integration, Product product) {
        Map<Product, Row> have = byProduct(integration);
        Row same = have.get(product);
        if (same != null) {
            return Optional.of(new Output(product, same.get(IntField.POL), List.of(same), same.source()));
        }
        Row mean = have.get(Product.MEAN);
        if (mean != null && product == Product.I) {
            return Optional.of(new Output(
                    product,
                    0,
                    List.of(mean),
                    mean.edited(spectrum -> spectrum.scale(2 * stokesPerSum(mean, Product.Basis.LINEAR)))));
        }
        int number = product.basis().products().indexOf(product);
        return number < 0
                ? Optional.empty()
                : mixed(have, product, 0).map(output -> new Output(product, number, output.inputs, output.spectrum));
    }

    private static Map<Product, Row> byProduct(List<Row> integration) {
        Map<Product, Row> have = new EnumMap<>(Product.class);
        for (Row row : integration) {
            if (have.put(row.product(), row) != null && row.product() != Product.UNKNOWN) {
                throw new JdishException(row + " holds " + row.product().label() + " twice in one cycle");
            }
        }
        return have;
    }

    /** A product by way of the Stokes parameters, with Q + iU turned through an angle on the way. */
    private static Optional<Output> mixed(Map<Product, Row> have, Product product, double turnRad) {
        if (product == Product.PLINEAR || product == Product.PANGLE) {
            return mixed(have, Product.Q, turnRad)
                    .flatMap(q -> mixed(have, Product.U, turnRad).map(u -> polar(product, q, u)));
        }
        Row first = have.values().iterator().next();
        Product.Basis from = basisOf(have.keySet().stream());
        List<Product> needed = from.products();
        boolean rotates = have.keySet().containsAll(needed.subList(from == Product.Basis.LINEAR ? 0 : 1, 3));
        if (!rotates && !UNTURNED.contains(product)) {
            return Optional.empty();
        }
        double feedRad = rotates && from != product.basis() && product != Product.I && product != Product.V
                ? feedAngleRad(first)
                : 0;
        RealMatrix mixing = MatrixUtils.inverse(toStokes(product.basis(), feedRad))
                .multiply(turn(turnRad))
                .multiply(toStokes(from, feedRad))
                .scalarMultiply(stokesPerSum(first, from) / stokesPerSum(first, product.basis()));
        double[] factors = mixing.getRow(product.basis().products().indexOf(product));
        int[] used = IntStream.range(0, 4)
                .filter(i -> Math.abs(factors[i]) > NEGLIGIBLE)
                .toArray();
        boolean polar = from == Product.Basis.LINPOL;
        // Q and U each need both the polarised flux and its angle.
        List<Product> sources = Arrays.stream(used)
                .boxed()
                .flatMap(i -> polar && (i == 1 || i == 2) ? needed.subList(1, 3).stream() : Stream.of(needed.get(i)))
                .distinct()
                .toList();
        if (!have.keySet().containsAll(sources)) {
            return Optional.empty();
        }
        List<Row> inputs = sources.stream().map(have::get).toList();
        return Optional.of(new Output(product, 0, inputs, mix(inputs, values -> {
            double sum = 0;
            for (int i : used) {
                if (polar && (i == 1 || i == 2)) {
                    double angle = 2 * Math.toRadians(values[sources.indexOf(Product.PANGLE)]);
                    sum += factors[i]
                            * values[sources.indexOf(Product.PLINEAR)]
                            * (i == 1 ? Math.cos(angle) : Math.sin(angle));
                } else {
                    sum += factors[i] * values[sources.indexOf(needed.get(i))];
                }
            }
            return sum;
        })));
    }

    private static Output polar(Product product, Output q, Output u) {
        List<Row> inputs =
                Stream.concat(q.inputs.stream(), u.inputs.stream()).distinct().toList();
        DoubleBinaryOperator formula =
                product == Product.PLINEAR ? Math::hypot : (x, y) -> Math.toDegrees(Math.atan2(y, x) / 2);
        return new Output(
                product,
                0,
                inputs,
                SpectrumSource.computed(
                        q.spectrum.channels(), inputs, () -> q.spectrum.read().combine(u.spectrum.read(), formula)));
    }

    /** A formula of the rows' values, channel by channel, flagged wherever any of them is. */
    private static SpectrumSource mix(List<Row> inputs, ToDoubleFunction<double[]> formula) {
        inputs.forEach(inputs.get(0)::checkSameLength);
        return SpectrumSource.computed(inputs.get(0).channels(), inputs, () -> {
            List<Spectrum> spectra = inputs.stream().map(Row::flaggedSpectrum).toList();
            Spectrum result = spectra.get(0);
            spectra.forEach(spectrum -> result.flags().or(spectrum.flags()));
            double[] values = new double[inputs.size()];
            for (int channel = 0; channel < result.values().length; channel++) {
                for (int i = 0; i < values.length; i++) {
                    values[i] = spectra.get(i).values()[channel];
                }
                result.values()[channel] = (float) formula.applyAsDouble(values);
            }
            return result;
        });
    }

    private static double feedAngleRad(Row row) {
        if (row.get(IntField.PARALLACTIFIED) != 0) {
            return 0;
        }
        if (Double.isNaN(skyAngleRad(row))) {
            throw new JdishException(
                    row + " has no parallactic angle; use recalc_azel(), or parallactify(True) if none is needed");
        }
        return skyAngleRad(row);
    }

    private static double skyAngleRad(Row row) {
        double rotation = row.get(RealField.FEED_ROTATION_RAD);
        return row.get(RealField.PARALLACTIC_RAD) + (Double.isNaN(rotation) ? 0 : rotation);
    }

    /** What the sums and differences of the feeds are multiplied by to give Stokes parameters. */
    private static double stokesPerSum(Row row, Product.Basis basis) {
        boolean isStokes = basis == Product.Basis.STOKES || basis == Product.Basis.LINPOL;
        return row.get(IntField.WHOLE_FLUX) != 0 && !isStokes ? 0.5 : 1;
    }

    private static RealMatrix toStokes(Product.Basis basis, double feedRad) {
        return switch (basis) {
            case LINEAR -> turn(feedRad).multiply(matrix(1, 1, 0, 0, 1, -1, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2));
            case CIRCULAR -> turn(feedRad).multiply(matrix(1, 1, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 1, -1, 0, 0));
            case STOKES, LINPOL -> turn(0);
        };
    }

    private static RealMatrix turn(double angleRad) {
        double cos = Math.cos(angleRad);
        double sin = Math.sin(angleRad);
        return matrix(1, 0, 0, 0, 0, cos, -sin, 0, 0, sin, cos, 0, 0, 0, 0, 1);
    }

    private static RealMatrix matrix(double... byRows) {
        return MatrixUtils.createRealMatrix(IntStream.range(0, 4)
                .mapToObj(i -> Arrays.copyOfRange(byRows, 4 * i, 4 * i + 4))
                .toArray(double[][]::new));
    }

    /** Raises the position angle of the linear polarisation. */
    public static Table rotateAngle(Table table, double angleRad) {
        return rewrite(
                table,
                (row, have) -> mixed(have, row.product(), 2 * angleRad)
                        .filter(output -> have.size() > 2)
                        .orElseThrow(() -> lacks(row, "all four polarisation products"))
                        .spectrum);
    }

    /** Corrects the products of the feeds for their angle on the sky, which turns Q + iU through twice that angle. */
    public static Table deRotate(Table table) {
        if (table.distinct(IntField.PARALLACTIFIED)[0] != 0) {
            Messages.warn("these data are marked as corrected, so nothing is turned; "
                    + "if they are not, use parallactify(False) first");
        }
        return rewrite(
                table.with(IntField.PARALLACTIFIED, 1),
                (row, have) -> mixed(have, row.product(), 2 * feedAngleRad(table.row(row.index())))
                        .filter(output ->
                                have.keySet().stream().filter(Product::isCross).count() == 2)
                        .orElseThrow(() -> lacks(row, "all four products of the feeds"))
                        .spectrum);
    }

    /** ASAP's numbers must come out, but nobody should take them unawares. */
    public static void warnOfFeedAngle(Table table, Collection<Product> made) {
        if (!made.isEmpty()
                && table.distinct(IntField.PARALLACTIFIED)[0] == 0
                && integrations(table).stream()
                        .flatMap(rows -> made.stream().flatMap(product -> make(rows, product).stream()))
                        .anyMatch(Output::isTurned)) {
            Messages.warn("Q and U are turned by the feed's angle, not doubled, as in ASAP; see help parallactify");
        }
    }

    /** Q + iU turns through twice the feed's angle, so an average over several angles loses part of it. */
    static void warnOfDepolarising(List<List<Row>> groups) {
        double least = groups.stream()
                .filter(rows -> rows.get(0).product().isCross())
                .mapToDouble(rows -> {
                    double[] turnsRad = rows.stream()
                            .filter(row -> !row.isFlagged())
                            .mapToDouble(row -> row.get(IntField.PARALLACTIFIED) != 0 ? 0 : 2 * skyAngleRad(row))
                            .toArray();
                    return Math.hypot(
                                    Arrays.stream(turnsRad).map(Math::cos).sum(),
                                    Arrays.stream(turnsRad).map(Math::sin).sum())
                            / turnsRad.length;
                })
                .filter(Double::isFinite)
                .min()
                .orElse(1);
        if (least < 0.99) {
            Messages.warn("averaging over different feed angles loses " + Math.round(100 * (1 - least))
                    + "% of the linear polarisation; use parallactify(True, correct=True) first");
        }
    }

    /** Multiplies the cross-correlation by exp(i angle). */
    public static Table rotatePhase(Table table, double angleRad) {
        return rewrite(table, (row, have) -> {
            List<Row> cross = have.values().stream()
                    .filter(other -> other.product().isCross())
                    .toList();
            if (cross.size() != 2) {
                throw lacks(row, "both parts of the cross-correlation");
            }
            double phase = angleRad - (row.equals(cross.get(0)) ? 0 : Math.PI / 2);
            return cross.contains(row)
                    ? mix(cross, parts -> parts[0] * Math.cos(phase) - parts[1] * Math.sin(phase))
                    : row.source();
        });
    }

    public static Table invertPhase(Table table) {
        Predicate<Row> imaginary =
                row -> row.product() == Product.IMAGINARY_XY || row.product() == Product.IMAGINARY_RL;
        if (table.rows().noneMatch(imaginary)) {
            throw lacks(table.row(0), "the cross-correlation");
        }
        return table.withSpectra(
                row -> imaginary.test(row) ? row.edited(spectrum -> spectrum.scale(-1)) : row.source());
    }

    /** XX and YY exchange spectra, flags and Tsys. */
    public static Table swapLinears(Table table) {
        int[] order = IntStream.range(0, table.size()).toArray();
        for (List<Row> rows : integrations(table)) {
            Row x = byProduct(rows).get(Product.XX);
            Row y = byProduct(rows).get(Product.YY);
            if (x == null || y == null) {
                throw lacks(rows.get(0), "both XX and YY");
            }
            order[x.index()] = y.index();
            order[y.index()] = x.index();
        }
        return table.pick(order)
                .withTsysSpectra(table.tsysSpectra().map(tsys -> swapped(tsys, table)))
                .withColumn(IntField.POL, table.column(IntField.POL))
                .withColumn(TextField.PRODUCT, table.column(TextField.PRODUCT));
    }

    /** Tsys spectra with the number of the data's YY for that of its XX, and the reverse. */
    private static Table swapped(Table tsys, Table data) {
        int[] feeds = data.filter(row -> row.product().isPower()).distinct(IntField.POL);
        return tsys.withInts(IntField.POL, row -> {
            int pol = row.get(IntField.POL);
            return pol == feeds[0] ? feeds[1] : pol == feeds[1] ? feeds[0] : pol;
        });
    }

    /** Renames the products, for data whose feeds were recorded wrongly. */
    public static Table relabel(Table table, Product.Basis basis) {
        return table.withTexts(TextField.PRODUCT, row -> {
            int place = row.product().basis().products().indexOf(row.product());
            return basis.products()
                    .get(Math.min(3, place < 0 ? row.get(IntField.POL) : place))
                    .name();
        });
    }

    private static Table rewrite(Table table, BiFunction<Row, Map<Product, Row>, SpectrumSource> spectrum) {
        SpectrumSource[] spectra = new SpectrumSource[table.size()];
        for (List<Row> rows : integrations(table)) {
            rows.forEach(row -> spectra[row.index()] = spectrum.apply(row, byProduct(rows)));
        }
        return table.withSpectra(row -> spectra[row.index()]);
    }

    private static JdishException lacks(Row row, String what) {
        return new JdishException("this needs " + what + ", and scan " + row.scan() + " as selected has only "
                + Words.list(labels(row.table())));
    }

    /** The set that these products belong to. I and V are in two sets, so the other products decide. */
    public static Product.Basis basisOf(Stream<Product> products) {
        return products.map(Product::basis).max(Comparator.naturalOrder()).orElseThrow();
    }
}
