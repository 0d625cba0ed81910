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
import jdish.internal.fits.FitsFile;
import jdish.internal.fits.HeaderWriter;
import jdish.internal.fits.NumberType;
import jdish.internal.handle.ImageFiles;
import jdish.internal.map.Cube;
import jdish.internal.map.CubeAxis;
import jdish.internal.map.Pixels;
import jdish.internal.map.SkyGrid;
import jdish.internal.table.FluxUnit;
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
        String unit = FluxUnit.parse(cube.unit()).toFits();
        HeaderWriter primary =
                ImageCards.described(HeaderWriter.primary(-32, shape), cube).add("BUNIT", unit);
        if (!unit.equals(cube.unit())) {
            primary.add("FLUXUNIT", cube.unit());
        }
        cube.beam()
                .ifPresent(beam -> primary.add("BMAJ", beam.majorArcsec() / 3600)
                        .add("BMIN", beam.minorArcsec() / 3600)
                        .add("BPA", beam.angleDeg()));
        write(primary, cube, cube.values(), out);
        if (cube.weights().isPresent()) {
            write(
                    ImageCards.described(HeaderWriter.image(WEIGHT, -32, shape), cube),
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
}
