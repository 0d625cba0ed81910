package jdish.internal.fits;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Scale;
import jdish.internal.handle.Dataset;
import jdish.internal.handle.Format;
import jdish.internal.sky.Direction;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.Axis;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** One spectrum as a FITS image, with a standard spectral axis or in the manner of CLASS. */
public final class SpectrumImageFormat implements Format {
    @Override
    public String name() {
        return "one-spectrum FITS";
    }

    @Override
    public boolean recognises(Path file, byte[] head) {
        return FitsFile.is(
                file,
                head,
                fits -> fits.primary().number("NAXIS", 0) > 0
                        && fits.primary().number("NAXIS1", 0) > 0
                        && fits.tables("SINGLE DISH").isEmpty());
    }

    @Override
    public Dataset read(Path file, String name) throws IOException {
        FitsFile fits = FitsFile.open(file);
        Keywords header = fits.primary();
        int spectral = axis(header, Wcs::isSpectral)
                .orElseThrow(() -> new JdishException("this image has no spectral axis; read it with readimage"));
        for (int axis = 1; axis <= header.number("NAXIS", 0); axis++) {
            if (axis != spectral && header.number("NAXIS" + axis, 1) != 1) {
                throw new JdishException("this is an image or cube, and not one spectrum; read it with readimage");
            }
        }
        NumberType type = NumberType.ofBitpix(header.number("BITPIX", 0));
        int channels = (int) header.count("NAXIS" + spectral, 1, 1 << 26);
        if (fits.units().get(0).offset() + (long) channels * type.bytes()
                        > fits.bytes().size()
                || channels == 0) {
            throw new JdishException("the file is cut off in its spectrum");
        }
        ByteBuffer data = fits.bytes().piece(fits.units().get(0).offset(), (long) channels * type.bytes());
        double blank = header.number("BLANK", Double.NaN);
        double zero = header.number("BZERO", 0);
        double scale = header.number("BSCALE", 1);
        double[] values = IntStream.range(0, channels)
                .mapToDouble(i -> type.get(data, i))
                .map(stored -> stored == blank ? Double.NaN : zero + scale * stored)
                .toArray();
        Table table = described(Table.of(List.of(SpectrumSource.of(Spectrum.toFloats(values)))), header);
        return new Dataset(ExtraCards.restore(withAxis(table, header, spectral), header), Dataset.Origin.SAVED);
    }

    /** TEMPSCAL tells one scale of temperature from another. */
    private static String fluxUnit(Keywords header) {
        String unit = Wcs.fluxUnit(header.text("BUNIT", ""));
        String corrected = Scale.TA_STAR.unit();
        return unit.equals("K") && header.text("TEMPSCAL", "").equalsIgnoreCase(corrected) ? corrected : unit;
    }

    private static OptionalInt axis(Keywords header, Predicate<String> type) {
        return IntStream.rangeClosed(1, 9)
                .filter(axis -> type.test(header.text("CTYPE" + axis, "")))
                .findFirst();
    }

    private static Table described(Table table, Keywords header) {
        ToDoubleFunction<String> number = key -> header.number(key, Double.NaN);
        double intervalS = header.number("EXPOSURE", header.number("OBSTIME", number.applyAsDouble("INTTIME")));
        double startMjd = header.text("DATE-OBS")
                .filter(date -> !date.isEmpty())
                .map(Times::parseMjd)
                .orElse(number.applyAsDouble("MJD-OBS"));
        int longitude = axis(header, Wcs::isLongitude).orElse(0);
        int latitude = axis(header, Wcs::isLatitude).orElse(0);
        Product product = axis(header, "STOKES"::equalsIgnoreCase).stream()
                .mapToObj(axis -> Product.ofFitsCode((long) number.applyAsDouble("CRVAL" + axis)))
                .findFirst()
                .orElse(Product.UNKNOWN);
        boolean isClass = header.has("DELTAV");
        // CLASS gives a position as offsets in CDELT from the source in CRVAL, and calls every spectrum Stokes I.
        double latitudeDeg =
                number.applyAsDouble("CRVAL" + latitude) + (isClass ? header.number("CDELT" + latitude, 0) : 0);
        double longitudeDeg = number.applyAsDouble("CRVAL" + longitude)
                + (isClass ? header.number("CDELT" + longitude, 0) / Math.cos(Math.toRadians(latitudeDeg)) : 0);
        return table.with(TextField.SOURCE, header.text("OBJECT", ""))
                .with(TextField.TELESCOPE, header.text("TELESCOP", ""))
                .with(TextField.OBSERVER, header.text("OBSERVER", ""))
                .with(TextField.LINE_NAME, header.text("LINE", ""))
                .with(TextField.FLUX_UNIT, fluxUnit(header))
                .with(
                        TextField.PRODUCT,
                        header.text("POLTYPE")
                                .flatMap(word -> Words.find(Product.class, word))
                                .orElse(isClass && product == Product.I ? Product.UNKNOWN : product)
                                .name())
                .with(RealField.TSYS, number.applyAsDouble("TSYS"))
                .with(RealField.INTERVAL_S, intervalS)
                .with(
                        RealField.TIME_MJD,
                        header.number(
                                "MJD-AVG",
                                startMjd + (Double.isNaN(intervalS) ? 0 : intervalS / 2 / Times.SECONDS_PER_DAY)))
                .with(RealField.AZIMUTH_RAD, Math.toRadians(number.applyAsDouble("AZIMUTH")))
                .with(RealField.ELEVATION_RAD, Math.toRadians(number.applyAsDouble("ELEVATIO")))
                .with(RealField.REST_HZ, header.number("RESTFRQ", number.applyAsDouble("RESTFREQ")))
                .withSites(row -> Wcs.site(number, header.text("TELESCOP", "")))
                .withDirections(row -> Wcs.direction(
                        header.text("CTYPE" + longitude, ""),
                        Direction.ofDegrees(longitudeDeg, latitudeDeg),
                        header.number("EQUINOX", header.number("EPOCH", 2000)),
                        row));
    }

    private static Table withAxis(Table table, Keywords header, int axis) {
        String type = header.text("CTYPE" + axis, "");
        double restHz = table.row(0).get(RealField.REST_HZ);
        double step = header.number(
                "CD" + axis + "_" + axis,
                header.number("CDELT" + axis, Double.NaN) * header.number("PC" + axis + "_" + axis, 1));
        Axis stored = Wcs.axis(
                type,
                header.text("CUNIT" + axis, ""),
                header.number("CRPIX" + axis, 0),
                header.number("CRVAL" + axis, 0),
                step,
                restHz);
        Optional<String> velocity = Stream.of("VELO-LSR", "VELO-HEL", "VELO-OBS", "VELO-EAR")
                .filter(header::has)
                .findFirst();
        if (velocity.isPresent()
                && header.has("DELTAV")
                && type.startsWith("FREQ")
                && Math.abs(stored.referenceHz()) < restHz / 2) {
            // CLASS counts frequency from the rest frequency, and gives the velocity axis beside it.
            double stepMps = header.number("DELTAV", 0);
            Axis fromVelocity = Wcs.axis(
                    "VRAD", "", stored.referenceChannel() + 1, header.number(velocity.get(), 0), stepMps, restHz);
            return table.withAxes(row -> fromVelocity)
                    .with(
                            TextField.FRAME,
                            Wcs.frame(header.text("SPECSYS", ""), velocity.get().replace("EAR", "GEO"))
                                    .name());
        }
        Table read = table.withAxes(row -> stored)
                .with(
                        TextField.FRAME,
                        Wcs.frame(header.text("SPECSYS", ""), type).name());
        if (header.text("TELESCOP", "").startsWith("SALSA") && header.has("VELO-LSR")) {
            // SALSA records, in km/s, the telescope's speed away from the source in the LSR.
            return read.with(TextField.TRACKED_FRAME, RestFrame.LSRK.name())
                    .with(RealField.TRACKED_MPS, 1e3 * header.number("VELO-LSR", 0));
        }
        return read;
    }
}
