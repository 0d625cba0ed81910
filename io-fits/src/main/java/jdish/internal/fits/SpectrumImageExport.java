package jdish.internal.fits;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import jdish.internal.calibrate.Scale;
import jdish.internal.handle.Export;
import jdish.internal.handle.FileSet;
import jdish.internal.handle.History;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisState;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Writes each row as a FITS image of its own, with its axis in the frame that is shown and NaN in flagged channels. */
public class SpectrumImageExport implements Export {
    /** The same, with the keywords that CLASS reads. */
    public static final class ForClass extends SpectrumImageExport {
        @Override
        public String name() {
            return "CLASS";
        }

        @Override
        void describeAxis(HeaderWriter header, Row row, RestFrame shown) {
            RestFrame frame = shown == RestFrame.TOPO || shown == RestFrame.HEL ? shown : RestFrame.LSRK;
            Axis axis = row.axis(frame);
            double restHz = row.get(RealField.REST_HZ) > 0 ? row.get(RealField.REST_HZ) : axis.referenceHz();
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
        return FileSet.write(table.rows().map(List::of).toList(), name, ".fits", overwrite, rows -> out -> {
            Row row = rows.get(0);
            header(row, axes.frame()).writeTo(out);
            ByteBuffer data = ByteBuffer.allocate(Float.BYTES * row.channels());
            data.asFloatBuffer().put(row.usable());
            out.write(data.array());
            HeaderWriter.pad(out, data.capacity());
        });
    }

    void describeAxis(HeaderWriter header, Row row, RestFrame shown) {
        Axis axis = row.axis(shown);
        header.add("CTYPE1", "FREQ")
                .add("CUNIT1", "Hz")
                .add("CRVAL1", axis.referenceHz())
                .add("CDELT1", axis.stepHz())
                .add("CRPIX1", axis.referenceChannel() + 1)
                .add("SPECSYS", shown.fitsName())
                .add("RESTFRQ", row.get(RealField.REST_HZ) > 0 ? row.get(RealField.REST_HZ) : Double.NaN);
    }

    /**
     * A standard axis needs a step even if it has one pixel. For CLASS the step is an offset, so it is next to nothing.
     */
    double pixelDeg() {
        return 1 / 3600.0;
    }

    private HeaderWriter header(Row row, RestFrame shown) {
        HeaderWriter header = HeaderWriter.primary(-32, row.channels(), 1, 1, 1)
                .add("BUNIT", row.get(TextField.FLUX_UNIT).replace(Scale.TA_STAR.unit(), "K"));
        describeAxis(header, row, shown);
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
