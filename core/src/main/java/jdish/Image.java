package jdish;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Values;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.handle.Facade;
import jdish.internal.handle.Handle;
import jdish.internal.handle.ImageFiles;
import jdish.internal.handle.Inside;
import jdish.internal.handle.Numbers;
import jdish.internal.map.Beam;
import jdish.internal.map.Blob;
import jdish.internal.map.Cube;
import jdish.internal.map.CubeAxis;
import jdish.internal.map.Moment;
import jdish.internal.map.Pixels;
import jdish.internal.map.Region;
import jdish.internal.map.SkyGrid;
import jdish.internal.reduce.Arithmetic;
import jdish.internal.settings.Settings;
import jdish.internal.sky.Angles;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Doppler;
import jdish.internal.table.FluxUnit;
import jdish.internal.table.Spectrum;
import jdish.options.Option;

/**
 * An image or a cube. Pixels count from 0 at the lower left, and a masked one is NaN.
 *
 * <p>An image never changes: its commands return a new one. The operators + - * and / work between two images, and with
 * numbers.
 *
 * @owner image
 * @subject Images
 */
public final class Image extends Facade<Cube> {
    /** How it was made, for the history of a spectrum that is taken from it. */
    private final Call origin;

    Image(Cube cube, Call origin) {
        super(cube);
        this.origin = origin;
    }

    private Cube cube() {
        return Inside.of(this);
    }

    private Image derive(Call call, Cube next) {
        return new Image(next, call.on(origin));
    }

    /**
     * One pixel's value.
     *
     * @usage value(x, y, [channel=0])
     * @example cube.value(15, 15, 50)
     */
    public double value(int x, int y, int channel) {
        cube().check(x, y, channel);
        return cube().values().strip(y, channel)[x];
    }

    /**
     * The values of one channel, as [y][x].
     *
     * @usage get_plane([channel=0])
     * @example cube.get_plane(50)[15][15]
     */
    public double[][] getPlane(int channel) {
        return Arrays.stream(cube().plane(channel))
                .map(strip -> new Spectrum(strip).toDoubles())
                .toArray(double[][]::new);
    }

    /**
     * The pixels in x and in y, and the channels.
     *
     * @usage shape()
     * @example cube.shape()
     */
    public int[] shape() {
        return new int[] {cube().width(), cube().height(), cube().axis().count()};
    }

    /**
     * The centre of each channel: in km/s on a velocity axis, and in Hz on one that is even in frequency.
     *
     * @usage get_abcissa()
     * @example cube.get_abcissa()
     */
    public double[] getAbscissa() {
        CubeAxis axis = cube().axis();
        return IntStream.range(0, axis.count())
                .mapToDouble(channel -> axis.evenIn().isPresent() ? axis.kmps(channel) : axis.hertz(channel))
                .toArray();
    }

    /**
     * The Doppler convention of every velocity that the image gives or takes.
     *
     * @usage get_doppler()
     * @example cube.get_doppler()
     */
    public String getDoppler() {
        return cube().axis().doppler().name();
    }

    /**
     * The same channels and values, with velocities in another Doppler convention. Do this before taking moments.
     *
     * @usage with_doppler(doppler)
     * @arg doppler 'RADIO', 'OPTICAL' or 'RELATIVISTIC'
     * @example field = cube.with_doppler('OPTICAL').moment(1)
     */
    public Image withDoppler(String doppler) {
        return derive(
                Call.of("withDoppler", doppler),
                cube().with(Words.parse(Doppler.class, "Doppler convention", doppler)));
    }

    /**
     * The unit of the values.
     *
     * @usage get_fluxunit()
     * @example cube.get_fluxunit()
     */
    public String getFluxUnit() {
        return cube().unit();
    }

    /**
     * The beam after gridding: its two widths in arcsec, and its angle in degrees.
     *
     * <p>It is the dish's beam, widened by the kernel and by the dish's motion during a sample.
     *
     * @usage get_beam()
     * @example cube.get_beam()[0]
     */
    public double[] getBeam() {
        Beam beam = cube().beam()
                .orElseThrow(() -> new JdishException("this image has no beam; sdimaging takes the dish's as beam"));
        return new double[] {beam.majorArcsec(), beam.minorArcsec(), beam.angleDeg()};
    }

    /**
     * A pixel's longitude and latitude in degrees, in the image's frame.
     *
     * @usage get_position(x, y)
     * @example cube.get_position(15, 15.5)
     */
    public double[] getPosition(double x, double y) {
        Direction own = cube().grid().direction(x, y);
        return new double[] {Math.toDegrees(own.longitudeRad()), Math.toDegrees(own.latitudeRad())};
    }

    /**
     * The x and y of a position.
     *
     * @usage get_pixel(position)
     * @arg position as phasecenter takes it
     * @example cube.get_pixel('J2000 12h22m54.9 +15d49m15')
     */
    public double[] getPixel(String position) {
        return cube().grid()
                .pixel(Angles.position(position, "position").in(cube().grid().frame()));
    }

    /**
     * The weight image: each pixel's sum of kernel times weight.
     *
     * @usage weights()
     * @example cube.weights().stats()
     */
    public Image weights() {
        Cube cube = cube();
        Pixels weights = cube.weights()
                .orElseThrow(() -> new JdishException("this image has no weights; moments and arithmetic drop them"));
        return derive(
                Call.of("weights"),
                new Cube(cube.grid(), cube.axis(), weights, Optional.empty(), "", Optional.empty(), cube.subject()));
    }

    private int[] channels(Call call) {
        return cube().axis().channels(call.text("chans", ""));
    }

    /**
     * The cube less a polynomial that is fitted to each pixel's line-free channels.
     *
     * @usage contsub(order=0, chans=None)
     * @arg order of the polynomial
     * @example line = cube.contsub(order=1, chans='0~19;80~99')
     */
    public Image contsub(Option... options) {
        Call call = Call.of("contsub").accept("order chans", options);
        return derive(call, cube().continuum(call.integer("order", 0), channels(call), true, Settings.storage()));
    }

    /**
     * The polynomials that contsub takes away.
     *
     * @usage continuum(order=0, chans=None)
     * @arg order of the polynomial
     * @example cube.continuum(chans='0~19;80~99').moment(-1)
     */
    public Image continuum(Option... options) {
        Call call = Call.of("continuum").accept("order chans", options);
        return derive(call, cube().continuum(call.integer("order", 0), channels(call), false, Settings.storage()));
    }

    /**
     * An image of one number from each pixel's spectrum. Velocities are in km/s, in the image's Doppler convention.
     *
     * @usage moment([number=0], chans=None, includepix=None, excludepix=None)
     * @arg number as in CASA: -1 mean; 0 integral; 1 mean velocity; 2 dispersion; 3 median; 4 velocity of half the
     *     integral; 5 standard deviation; 6 rms; 7 mean absolute deviation; 8 and 9 the maximum and its velocity; 10
     *     and 11 the minimum and its velocity
     * @example field = cube.moment(1, chans='1450~1700km/s', includepix=[0.05, 100])
     */
    public Image moment(int number, Option... options) {
        Call call = Call.of("moment", number).accept("chans includepix excludepix", options);
        return derive(
                call, Moment.numbered(number).of(cube(), channels(call), MapCalls.wanted(call), Settings.storage()));
    }

    /**
     * Statistics of a region: npts(), mean(), median(), stddev(), rms(), min(), max(), maxpos(), sum(), and for Jy/beam
     * flux().
     *
     * @usage stats(box=None, circle=None, chans=None)
     * @example cube.stats(circle=[15, 15, 4], chans='50').mean()
     */
    public ImageStatistics stats(Option... options) {
        Call call = Call.of("stats").accept("box circle chans", options);
        return new ImageStatistics(cube(), MapCalls.region(call, cube().grid()), channels(call));
    }

    /**
     * The spectrum of the pixel nearest to a place, as a scantable.
     *
     * @usage spectrum(position, radius=0)
     * @arg position as phasecenter takes it, or [x, y] in pixels
     * @example plotter.plot(cube.spectrum([15, 15], radius=2))
     */
    public Scantable spectrum(List<? extends Number> position, Option... options) {
        Call call = Call.of("spectrum", List.copyOf(position)).accept("radius", options);
        double[] pixel = Numbers.reals(position, "position");
        SkyGrid grid = cube().grid();
        if (pixel.length != 2 || !grid.x().holds(pixel[0]) || !grid.y().holds(pixel[1])) {
            throw new JdishException("the position must be [x, y] on the image's " + cube().width() + " x "
                    + cube().height() + " pixels, and is " + Values.brief(pixel));
        }
        double radius = call.number("radius", 0);
        Region region = radius == 0
                ? Region.circle(Math.floor(pixel[0] + 0.5), Math.floor(pixel[1] + 0.5), 0)
                : Region.circle(pixel[0], pixel[1], radius);
        return new Scantable(Handle.create(
                call.on(origin), cube().spectrum(region.on(grid)), cube().axis().shown(grid.frame())));
    }

    public Scantable spectrum(String position, Option... options) {
        return spectrum(Arrays.stream(getPixel(position)).boxed().toList(), options);
    }

    /**
     * Fits an elliptical Gaussian to the brightest source in a region.
     *
     * <p>The result has peak(), x(), y(), position(), major(), minor(), angle() and level(). For a point source of
     * known flux density, jyperk(flux) gives Jy/K.
     *
     * @usage fit_gaussian(box=None, circle=None, channel=None, level=False)
     * @arg channel which channel of a cube
     * @example cube.fit_gaussian(channel=50).jyperk(70)
     */
    public SourceFit fitGaussian(Option... options) {
        Call call = Call.of("fitGaussian").accept("box circle channel level", options);
        if (cube().axis().count() > 1 && !call.has("channel")) {
            throw new JdishException("a Gaussian is fitted to one channel of a cube; give channel, or fit a moment");
        }
        cube().check(0, 0, call.integer("channel", 0));
        return new SourceFit(
                Blob.fit(
                        cube(),
                        MapCalls.region(call, cube().grid()),
                        call.integer("channel", 0),
                        call.flag("level", false)),
                cube());
    }

    /**
     * The image times a number.
     *
     * @usage scale(factor, unit=None)
     * @arg factor the number
     * @arg unit the unit afterwards
     * @example janskys = cube.scale(42.5, unit='Jy/beam')
     */
    public Image scale(double factor, Option... options) {
        Call call = Call.of("scale", factor).accept("unit", options);
        return derive(call, cube().map(value -> value * factor, call.text("unit", cube().unit()), Settings.storage()));
    }

    /**
     * The image plus a number.
     *
     * @usage add(offset)
     * @arg offset in the image's unit
     * @example warmer = cube.add(2.7)
     */
    public Image add(double offset) {
        return derive(Call.of("add", offset), cube().map(value -> value + offset, cube().unit(), Settings.storage()));
    }

    /**
     * Arithmetic with an image of the same pixels. One that has a single channel serves every channel.
     *
     * @usage combine(op, other)
     * @arg op 'add', 'sub', 'mul' or 'div'
     * @arg other the image on the right
     * @example residual = cube.combine('sub', cube.moment(-1))
     */
    public Image combine(String op, Image other) {
        Arithmetic operation = Words.parse(Arithmetic.class, "operation", op);
        FluxUnit left = FluxUnit.parse(cube().unit());
        FluxUnit right = FluxUnit.parse(other.cube().unit());
        boolean isSum = operation == Arithmetic.ADD || operation == Arithmetic.SUBTRACT;
        if (isSum && !left.matches(right)) {
            throw new JdishException(
                    "one image is in '" + left + "' and the other in '" + right + "'; scale one to the other's unit");
        }
        FluxUnit unit = isSum ? left : operation == Arithmetic.MULTIPLY ? left.times(right) : left.over(right);
        return derive(
                Call.of("combine", op, other.origin),
                cube().combine(other.cube(), operation::of, unit.toString(), Settings.storage()));
    }

    /**
     * Writes a FITS file with its sky and spectral coordinates, beam and unit. Weights go in the extension WEIGHT.
     *
     * @usage save(name, overwrite=False)
     * @arg name the file
     * @example cube.save('cube.fits')
     */
    public void save(String name, Option... options) {
        boolean overwrite = Call.of("save").accept("overwrite", options).flag("overwrite", false);
        Messages.note("wrote "
                + UserFiles.write(name, overwrite, out -> ImageFiles.get().write(cube(), out)));
    }

    @Override
    public String toString() {
        return cube().toString();
    }
}
