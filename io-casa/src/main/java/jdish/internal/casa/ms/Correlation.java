package jdish.internal.casa.ms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import jdish.internal.casa.StoredSpectrum.Part;
import jdish.internal.table.Product;

/**
 * How one of our rows comes from a cell of data.
 *
 * @param index the place of its correlation in the cell
 * @param number its polarisation number
 */
record Correlation(Product product, int number, int index, Part part) {
    /** In the order of CORR_TYPE's codes, from 1. A real column has the imaginary part of XY in place of YX. */
    private static final List<Product> BY_CODE = List.of(
            Product.I,
            Product.Q,
            Product.U,
            Product.V,
            Product.RR,
            Product.REAL_RL,
            Product.IMAGINARY_RL,
            Product.LL,
            Product.XX,
            Product.REAL_XY,
            Product.IMAGINARY_XY,
            Product.YY);

    /** The code in CORR_TYPE; 0 is casacore's for an undefined one. */
    static int code(Product product) {
        return BY_CODE.indexOf(product == Product.MEAN ? Product.I : product) + 1;
    }

    /** The rows that a cell gives, by polarisation number. */
    static List<Correlation> of(double[] codes, boolean complex) {
        List<Product> products = IntStream.range(0, codes.length)
                .mapToObj(i ->
                        codes[i] >= 1 && codes[i] <= BY_CODE.size() ? BY_CODE.get((int) codes[i] - 1) : Product.UNKNOWN)
                .toList();
        List<Correlation> rows = new ArrayList<>();
        for (int i = 0; i < codes.length; i++) {
            Product product = products.get(i);
            List<Product> basis = product.basis().products();
            int number = basis.indexOf(product);
            if (!complex || !product.isCross()) {
                rows.add(new Correlation(product, number < 0 ? i : number, i, Part.REAL));
            } else if (number == 2 || !products.contains(basis.get(2))) {
                // In an autocorrelation YX is the conjugate of XY, so either gives both parts.
                rows.add(new Correlation(basis.get(2), 2, i, Part.REAL));
                rows.add(new Correlation(basis.get(3), 3, i, number == 2 ? Part.IMAGINARY : Part.MINUS_IMAGINARY));
            }
        }
        rows.sort(Comparator.comparingInt(Correlation::number));
        return rows;
    }
}
