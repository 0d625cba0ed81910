package jdish.internal.image;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.calibrate.Scale;
import jdish.internal.fits.FitsFile;
import jdish.internal.fits.HeaderWriter;
import jdish.internal.fits.NumberType;
import jdish.internal.handle.ImageFiles;
import jdish.internal.map.Cube;
import jdish.internal.map.CubeAxis;
import jdish.internal.map.Pixels;
import jdish.internal.map.SkyGrid;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.Product;
import jdish.internal.table.Storage;

/** Images and cubes as standard FITS. Weights go in an extension named WEIGHT. */
public final class FitsImages implements ImageFiles {
    private static final String WEIGHT = "WEIGHT";

    @Override
    public Cube read(
            Path file, Optional<String> extension, Optional<Product> stokes, OptionalDouble restHz, Storage storage)
            throws IOException {
        FitsFile fits = FitsFile.openWhole(file);
        List<FitsFile.Unit> images = fits.units().stream()
                .filter(unit -> unit.header().text("XTENSION", "IMAGE").equals("IMAGE")
                        && unit.header().number("NAXIS", 0) >= 2
                        && unit.header().number("NAXIS1", 0) > 0)
                .toList();
        if (images.isEmpty()) {
            throw new JdishException("the file holds no image; read spectra with scantable");
        }
        FitsFile.Unit unit = images.stream()
                .filter(image -> extension.map(image.name()::equalsIgnoreCase).orElse(true))
                .findFirst()
                .orElseThrow(() -> Words.unknown(
                        "extension",
                        extension.orElse(""),
                        images.stream().map(FitsFile.Unit::name).toList()));
        ImageHeader header = new ImageHeader(unit.header());
        SkyGrid grid = header.grid();
        CubeAxis axis = header.axis(restHz);
        int plane = header.stokesPlane(stokes);
        Function<FitsFile.Unit, Pixels> pixels = image -> {
            ImageHeader own = new ImageHeader(image.header());
            NumberType type = NumberType.ofBitpix(image.header().number("BITPIX", 0));
            double blank = image.header().number("BLANK", Double.NaN);
            double zero = image.header().number("BZERO", 0);
            double scale = image.header().number("BSCALE", 1);
            IntToLongFunction start = own.planeStarts(plane);
            int width = grid.x().count();
            return Pixels.store(grid, axis.count(), storage, y -> channel -> {
                ByteBuffer bytes = fits.bytes()
                        .piece(
                                image.offset() + (start.applyAsLong(channel) + (long) y * width) * type.bytes(),
                                (long) width * type.bytes());
                float[] strip = new float[width];
                for (int x = 0; x < width; x++) {
                    double stored = type.get(bytes, x);
                    strip[x] = stored == blank ? Float.NaN : (float) (zero + scale * stored);
                }
                return strip;
            });
        };
        Optional<Pixels> weights = images.stream()
                .filter(image -> unit.equals(fits.units().get(0))
                        && image.name().equals(WEIGHT)
                        && new ImageHeader(image.header()).shape().equals(header.shape()))
                .findFirst()
                .map(pixels);
        return new Cube(grid, axis, pixels.apply(unit), weights, header.unit(), header.beam(), header.subject(plane));
    }

    @Override
    public void write(Cube cube, OutputStream out) throws IOException {
        int[] shape = cube.subject().product().fitsCode() != 0
                ? new int[] {cube.width(), cube.height(), cube.axis().count(), 1}
                : new int[] {cube.width(), cube.height(), cube.axis().count()};
        HeaderWriter primary = described(HeaderWriter.primary(-32, shape), cube)
                .add("BUNIT", cube.unit().replace(Scale.TA_STAR.unit(), "K"));
        cube.beam()
                .ifPresent(beam -> primary.add("BMAJ", beam.majorArcsec() / 3600)
                        .add("BMIN", beam.minorArcsec() / 3600)
                        .add("BPA", beam.angleDeg()));
        write(primary, cube, cube.values(), out);
        if (cube.weights().isPresent()) {
            write(
                    described(HeaderWriter.image(WEIGHT, -32, shape), cube),
                    cube,
                    cube.weights().get(),
                    out);
        }
    }

    private static void write(HeaderWriter header, Cube cube, Pixels pixels, OutputStream out) throws IOException {
        header.writeTo(out);
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * cube.width());
        for (int channel = 0; channel < cube.axis().count(); channel++) {
            Work.checkInterrupt();
            for (int y = 0; y < cube.height(); y++) {
                bytes.asFloatBuffer().put(pixels.strip(y, channel));
                out.write(bytes.array());
            }
        }
        HeaderWriter.pad(
                out, (long) bytes.capacity() * cube.height() * cube.axis().count());
    }

    private static HeaderWriter described(HeaderWriter header, Cube cube) {
        SkyGrid grid = cube.grid();
        boolean galactic = grid.frame() == DirectionFrame.GALACTIC;
        double longitudeDeg = (Math.toDegrees(grid.centre().longitudeRad()) + 360) % 360;
        double latitudeDeg = Math.toDegrees(grid.centre().latitudeRad());
        axis(
                header,
                1,
                (galactic ? "GLON-" : "RA---") + grid.projection(),
                "deg",
                longitudeDeg,
                Math.toDegrees(grid.x().stepRad()),
                grid.x().reference());
        axis(
                header,
                2,
                (galactic ? "GLAT-" : "DEC--") + grid.projection(),
                "deg",
                latitudeDeg,
                Math.toDegrees(grid.y().stepRad()),
                grid.y().reference());
        header.add("LONPOLE", grid.projection().isZenithal() || latitudeDeg < 0 ? 180.0 : 0.0);
        if (!galactic) {
            header.add("RADESYS", grid.frame() == DirectionFrame.B1950 ? "FK4" : "FK5")
                    .add("EQUINOX", grid.frame() == DirectionFrame.B1950 ? 1950.0 : 2000.0);
        }
        CubeAxis axis = cube.axis();
        if (axis.isKnown()) {
            String type = axis.doppler().map(ImageHeader.VELOCITY_TYPES::get).orElse("FREQ");
            axis(header, 3, type, axis.doppler().isPresent() ? "m/s" : "Hz", axis.first(), axis.step(), 0);
            header.add("SPECSYS", axis.frame().fitsName())
                    .add("RESTFRQ", axis.restHz() > 0 ? axis.restHz() : Double.NaN);
        } else {
            axis(header, 3, "CHANNEL", "", 0, 1, 0);
        }
        Cube.Subject subject = cube.subject();
        if (subject.product().fitsCode() != 0) {
            axis(header, 4, "STOKES", "", subject.product().fitsCode(), 1, 0);
        }
        if (Double.isFinite(subject.mjd())) {
            header.add("DATE-OBS", Times.iso(subject.mjd()))
                    .add("MJD-OBS", subject.mjd())
                    .add("TIMESYS", "UTC");
        }
        return header.add("OBJECT", subject.source())
                .add("TELESCOP", subject.telescope())
                .add("OBSGEO-X", subject.site().xM())
                .add("OBSGEO-Y", subject.site().yM())
                .add("OBSGEO-Z", subject.site().zM())
                .add("GRIDFUNC", subject.kernel());
    }

    private static void axis(
            HeaderWriter header, int number, String type, String unit, double value, double step, double pixel) {
        header.add("CTYPE" + number, type)
                .add("CUNIT" + number, unit)
                .add("CRVAL" + number, value)
                .add("CDELT" + number, step)
                .add("CRPIX" + number, pixel + 1);
    }
}
