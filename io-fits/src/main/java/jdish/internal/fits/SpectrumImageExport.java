package jdish.internal.fits;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jdish.internal.calibrate.Scale;
import jdish.internal.handle.Export;
import jdish.internal.handle.Extras;
import jdish.internal.handle.FileSet;
import jdish.internal.handle.History;
import jdish.internal.handle.Losses;
import jdish.internal.handle.SavedAxes;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisState;
import jdish.internal.table.Field;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Writes each row as a FITS image of its own, with its axis in the frame that is shown and NaN in flagged channels. */
public class SpectrumImageExport implements Export {
    private static final List<Field> PLACED = Extras.placed(TextField.FITS);

    /** The same, with the keywords that CLASS reads. */
    public static final class ForClass extends SpectrumImageExport {
        @Override
        public String name() {
            return "CLASS";
        }

        @Override
        Table converted(Table table, RestFrame shown) {
            // CLASS counts frequencies from the rest frequency, so it must have one.
            return super.converted(table, shown == RestFrame.TOPO || shown == RestFrame.HEL ? shown : RestFrame.LSRK)
                    .withReals(
                            RealField.REST_HZ,
                            row -> row.get(RealField.REST_HZ) > 0
                                    ? row.get(RealField.REST_HZ)
                                    : row.axis().referenceHz());
        }

        @Override
        void describeAxis(HeaderWriter header, Row row) {
            RestFrame frame = row.frame();
            Axis axis = row.axis();
            double restHz = row.get(RealField.REST_HZ);
            header.add("CTYPE1", "FREQ")
                    .add("CRVAL1", 0.0)
                    .add("CDELT1", axis.stepHz())
                    .add("CRPIX1", axis.channel(restHz) + 1)
                    .add("RESTFREQ", restHz)
                    .add(frame == RestFrame.TOPO ? "VELO-OBS" : frame == RestFrame.HEL ? "VELO-HEL" : "VELO-LSR", 0.0)
                    .add("DELTAV", -axis.stepHz() / restHz * Doppler.LIGHT_MPS)
                    .add("SPECSYS", frame.fitsName())
                    .add("SCAN-NUM", row.scan());
        }

        @Override
        double pixelDeg() {
            return 1e-12;
        }
    }

    @Override
    public String name() {
        return "FITS";
    }

    @Override
    public List<Path> write(Table table, AxisState axes, Optional<History> history, String name, boolean overwrite) {
        Table converted = converted(table, axes.frame());
        List<Field> extras = Extras.needed(table, converted, PLACED);
        List<Path> written =
                FileSet.write(converted.rows().map(List::of).toList(), name, ".fits", overwrite, rows -> out -> {
                    Row row = rows.get(0);
                    HeaderWriter header = header(row);
                    ExtraCards.write(header, table.row(row.index()), extras);
                    header.writeTo(out);
                    ByteBuffer data = ByteBuffer.allocate(Float.BYTES * row.channels());
                    data.asFloatBuffer().put(row.usable());
                    out.write(data.array());
                    HeaderWriter.pad(out, data.capacity());
                });
        Losses.ofTsysSpectra(table, name);
        Losses.ofFits(table, name);
        return written;
    }

    /** The rows as the standard keywords will have them. */
    Table converted(Table table, RestFrame shown) {
        return SavedAxes.in(table, row -> shown).withTexts(TextField.FLUX_UNIT, SpectrumImageExport::unit);
    }

    /** Ta* alone has a keyword to tell it from K. */
    private static String unit(Row row) {
        String unit = row.unit();
        String corrected = Scale.TA_STAR.unit();
        return unit.equals(corrected) ? unit : unit.replace(corrected, "K");
    }

    void describeAxis(HeaderWriter header, Row row) {
        Axis axis = row.axis();
        header.add("CTYPE1", "FREQ")
                .add("CUNIT1", "Hz")
                .add("CRVAL1", axis.referenceHz())
                .add("CDELT1", axis.stepHz())
                .add("CRPIX1", axis.referenceChannel() + 1)
                .add("SPECSYS", row.frame().fitsName())
                .add("RESTFRQ", row.get(RealField.REST_HZ) > 0 ? row.get(RealField.REST_HZ) : Double.NaN);
    }

    /**
     * A standard axis needs a step even if it has one pixel. For CLASS the step is an offset, so it is next to nothing.
     */
    double pixelDeg() {
        return 1 / 3600.0;
    }

    private HeaderWriter header(Row row) {
        String unit = row.get(TextField.FLUX_UNIT);
        HeaderWriter header = HeaderWriter.primary(-32, row.channels(), 1, 1, 1)
                .add("BUNIT", unit.replace(Scale.TA_STAR.unit(), "K"));
        if (unit.equals(Scale.TA_STAR.unit())) {
            header.add("TEMPSCAL", "TA*");
        }
        describeAxis(header, row);
        Direction direction = row.direction();
        if (direction.isKnown()) {
            header.add("CTYPE2", "RA---GLS")
                    .add("CRVAL2", (Math.toDegrees(direction.longitudeRad()) + 360) % 360)
                    .add("CDELT2", -pixelDeg())
                    .add("CRPIX2", 1.0)
                    .add("CTYPE3", "DEC--GLS")
                    .add("CRVAL3", Math.toDegrees(direction.latitudeRad()))
                    .add("CDELT3", pixelDeg())
                    .add("CRPIX3", 1.0)
                    .add("RADESYS", "FK5")
                    .add("EQUINOX", 2000.0);
        }
        header.add("CTYPE4", "STOKES")
                .add("CRVAL4", (double)
                        (row.product() == Product.UNKNOWN ? 1 : row.product().fitsCode()))
                .add("CDELT4", 1.0)
                .add("CRPIX4", 1.0)
                .add("POLTYPE", row.product().label());
        double intervalS = row.get(RealField.INTERVAL_S);
        if (Double.isFinite(row.timeMjd())) {
            double startMjd = row.timeMjd() - (Double.isNaN(intervalS) ? 0 : intervalS / 2 / Times.SECONDS_PER_DAY);
            header.add("DATE-OBS", Times.iso(startMjd))
                    .add("MJD-OBS", startMjd)
                    .add("MJD-AVG", row.timeMjd())
                    .add("TIMESYS", "UTC");
        }
        return header.add("OBJECT", row.sourceName())
                .add("TELESCOP", row.get(TextField.TELESCOPE))
                .add("OBSERVER", row.get(TextField.OBSERVER))
                .add("LINE", row.get(TextField.LINE_NAME))
                .add("TSYS", row.tsys())
                .add("OBSTIME", intervalS)
                .add("AZIMUTH", Math.toDegrees(row.get(RealField.AZIMUTH_RAD)))
                .add("ELEVATIO", Math.toDegrees(row.get(RealField.ELEVATION_RAD)))
                .add("OBSGEO-X", row.site().xM())
                .add("OBSGEO-Y", row.site().yM())
                .add("OBSGEO-Z", row.site().zM());
    }
}
