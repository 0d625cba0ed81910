package jdish.internal.table;

import java.util.List;
import jdish.internal.base.Words;

/** What a row's spectrum measures of the polarised signal. The names are part of the JDISH file format. */
public enum Product implements Words.Spelled {
    XX(Basis.LINEAR, -5, "XX"),
    YY(Basis.LINEAR, -6, "YY"),
    REAL_XY(Basis.LINEAR, -7, "Re(XY) Real(XY)"),
    IMAGINARY_XY(Basis.LINEAR, -8, "Imag(XY) Imaginary(XY) Im(XY)"),
    RR(Basis.CIRCULAR, -1, "RR"),
    LL(Basis.CIRCULAR, -2, "LL"),
    REAL_RL(Basis.CIRCULAR, -3, "Re(RL) Real(RL)"),
    IMAGINARY_RL(Basis.CIRCULAR, -4, "Imag(RL) Imaginary(RL) Im(RL)"),
    I(Basis.STOKES, 1, "I"),
    Q(Basis.STOKES, 2, "Q"),
    U(Basis.STOKES, 3, "U"),
    V(Basis.STOKES, 4, "V"),
    /** The linearly polarised flux. */
    PLINEAR(Basis.LINPOL, 6, "Plinear"),
    /** Its position angle, in degrees. */
    PANGLE(Basis.LINPOL, 7, "Pangle"),
    /** The average of two feeds, which is half of I = XX + YY. FITS has no code of its own for it. */
    MEAN(Basis.STOKES, 1, "Mean"),
    UNKNOWN(Basis.LINEAR, 0, "Unknown");

    /** A set of four products that describes the signal. */
    public enum Basis {
        LINEAR,
        CIRCULAR,
        STOKES,
        LINPOL;

        /** In the order of their polarisation numbers. */
        public List<Product> products() {
            return switch (this) {
                case LINEAR -> List.of(XX, YY, REAL_XY, IMAGINARY_XY);
                case CIRCULAR -> List.of(RR, LL, REAL_RL, IMAGINARY_RL);
                case STOKES -> List.of(I, Q, U, V);
                case LINPOL -> List.of(I, PLINEAR, PANGLE, V);
            };
        }
    }

    private static final List<Product> ALL = List.of(values());

    private final Basis basis;
    private final int fitsCode;
    private final String labels;

    Product(Basis basis, int fitsCode, String labels) {
        this.basis = basis;
        this.fitsCode = fitsCode;
        this.labels = labels;
    }

    /** From a value on a FITS STOKES axis. */
    public static Product ofFitsCode(long code) {
        for (Product product : ALL) {
            if (product.fitsCode == code) {
                return product;
            }
        }
        return UNKNOWN;
    }

    public int fitsCode() {
        return fitsCode;
    }

    public Basis basis() {
        return basis;
    }

    @Override
    public List<String> spellings() {
        return List.of(labels.split(" "));
    }

    public String label() {
        return Words.spelling(this);
    }

    /** The real or imaginary part of the correlation between two feeds. */
    public boolean isCross() {
        return this == REAL_XY || this == IMAGINARY_XY || this == REAL_RL || this == IMAGINARY_RL;
    }

    /** The power of one feed, or of their average. */
    public boolean isPower() {
        return this == XX || this == YY || this == RR || this == LL || this == MEAN || this == UNKNOWN;
    }
}
