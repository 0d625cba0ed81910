package jdish;

import java.util.List;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextTable;
import jdish.internal.calibrate.Scale;
import jdish.internal.map.Blob;
import jdish.internal.map.Cube;

/**
 * An elliptical Gaussian that was fitted to an image. Its errors allow for the noise that neighbouring pixels share.
 */
public final class SourceFit {
    private final Blob blob;
    private final String unit;
    private final String position;

    SourceFit(Blob blob, Cube cube) {
        this.blob = blob;
        unit = cube.unit();
        position = cube.grid().describe(blob.values()[1], blob.values()[2]);
    }

    private Measured get(int index, String in) {
        return new Measured(blob.values()[index], blob.errors()[index], in);
    }

    /** Above the level. */
    public Measured peak() {
        return get(0, unit);
    }

    public Measured x() {
        return get(1, "pixels");
    }

    public Measured y() {
        return get(2, "pixels");
    }

    public String position() {
        return position;
    }

    /** The longer width at half power. */
    public Measured major() {
        return get(3, "arcsec");
    }

    public Measured minor() {
        return get(4, "arcsec");
    }

    /** Of the major axis, from north through east. */
    public Measured angle() {
        return get(5, "deg");
    }

    /** The background. */
    public Measured level() {
        return get(6, unit);
    }

    /** A point source's flux density in Jy, over this peak. It holds only for maps that are gridded as this one was. */
    public Measured jyperk(double fluxJy) {
        if (!List.of("K", Scale.TA_STAR.unit()).contains(unit) || !(fluxJy > 0)) {
            throw new JdishException(
                    "Jy/K needs a positive flux density and an image in K; this one is in '" + unit + "'");
        }
        double factor = fluxJy / peak().value();
        return new Measured(factor, Math.abs(factor * peak().error() / peak().value()), "Jy/K");
    }

    @Override
    public String toString() {
        return new TextTable("ll")
                .add("peak", peak())
                .add("x", x())
                .add("y", y())
                .add("position", position)
                .add("major", major())
                .add("minor", minor())
                .add("angle", angle())
                .add("level", level())
                .toString();
    }
}
