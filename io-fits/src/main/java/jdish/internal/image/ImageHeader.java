package jdish.internal.image;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.fits.Keywords;
import jdish.internal.fits.Wcs;
import jdish.internal.map.Beam;
import jdish.internal.map.Cube;
import jdish.internal.map.CubeAxis;
import jdish.internal.map.Projection;
import jdish.internal.map.SkyGrid;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Times;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.FluxUnit;
import jdish.internal.table.Product;

/** What the header of a FITS image says. Whatever would put a pixel in the wrong place, if passed over, is refused. */
record ImageHeader(Keywords header) {
    static final Map<Doppler, String> VELOCITY_TYPES =
            Map.of(Doppler.RADIO, "VRAD", Doppler.OPTICAL, "VOPT", Doppler.RELATIVISTIC, "VELO");

    List<Integer> shape() {
        return IntStream.rangeClosed(1, (int) header.count("NAXIS", 0, 9))
                .mapToObj(this::length)
                .toList();
    }

    private int length(int axis) {
        int length = (int) header.count("NAXIS" + axis, 1, axis <= 2 ? 1 << 17 : 1 << 22);
        if (length == 0) {
            throw new JdishException("axis " + axis + " of the image is empty");
        }
        return length;
    }

    private String type(int axis) {
        return Words.upper(header.text("CTYPE" + axis, ""));
    }

    /** A term of the matrix that takes pixels to the world's axes. */
    private double term(int world, int pixel) {
        boolean hasCd = header.names().stream().anyMatch(key -> key.matches("CD" + world + "_\\d"));
        double unturned = world == pixel ? 1 : 0;
        return hasCd
                ? header.number("CD" + world + "_" + pixel, 0)
                : header.number("CDELT" + world, 1)
                        * header.number(
                                "PC" + world + "_" + pixel,
                                header.number(
                                        "PC0" + world + "_0" + pixel,
                                        header.number("PC00" + world + "00" + pixel, unturned)));
    }

    private SkyGrid.Side side(int axis) {
        if (!header.text("CUNIT" + axis, "").matches("(?i)|deg.*") || !(Math.abs(term(axis, axis)) > 0)) {
            throw new JdishException("axis " + axis + " must have a step in degrees");
        }
        return new SkyGrid.Side(length(axis), header.number("CRPIX" + axis, 0) - 1, Math.toRadians(term(axis, axis)));
    }

    SkyGrid grid() {
        if (!type(1).matches("(RA--|GLON)-...") || !type(2).matches("(DEC-|GLAT)-...")) {
            throw new JdishException("the first two axes must be RA and Dec, or galactic, with a projection; they are '"
                    + type(1) + "' and '" + type(2) + "'");
        }
        boolean global = type(1).endsWith("GLS");
        Projection projection =
                global ? Projection.SFL : Words.parse(Projection.class, "projection", type(1).substring(5));
        Direction centre = Direction.ofDegrees(header.number("CRVAL1", 0), header.number("CRVAL2", 0));
        double poleDeg = projection.isZenithal() || centre.latitudeRad() < 0 ? 180 : 0;
        boolean turned = Math.abs(term(1, 2)) + Math.abs(term(2, 1)) > 1e-8 * Math.abs(term(1, 1))
                || Stream.of("CROTA2", "PV2_1", "PV2_2").anyMatch(key -> header.number(key, 0) != 0)
                || (!global && header.number("LONPOLE", poleDeg) != poleDeg);
        if (turned) {
            throw new JdishException("the image is rotated or slanted on the sky; jdish reads those with north up");
        }
        SkyGrid.Side y = side(2);
        // The old GLS is SFL about the equator, whatever its reference point (Calabretta and Greisen 2002, section
        // 6.1.4).
        return global
                ? new SkyGrid(
                        frame(),
                        projection,
                        new Direction(centre.longitudeRad(), 0),
                        side(1),
                        new SkyGrid.Side(y.count(), y.reference() - centre.latitudeRad() / y.stepRad(), y.stepRad()))
                : new SkyGrid(frame(), projection, centre, side(1), y);
    }

    private DirectionFrame frame() {
        String system = header.text("RADESYS", header.text("RADECSYS", ""));
        double equinox = header.number("EQUINOX", header.number("EPOCH", system.startsWith("FK4") ? 1950 : 2000));
        if (type(1).startsWith("GLON")) {
            return DirectionFrame.GALACTIC;
        } else if (system.equals("ICRS") || (equinox == 2000 && system.matches("|FK5"))) {
            return DirectionFrame.J2000;
        } else if (equinox == 1950 && system.matches("|FK4.*")) {
            return DirectionFrame.B1950;
        }
        throw new JdishException(("positions in " + system).strip() + " of equinox " + equinox
                + " cannot be read; they must be J2000, ICRS or B1950");
    }

    private OptionalInt find(Predicate<String> kind) {
        return IntStream.rangeClosed(3, 9).filter(axis -> kind.test(type(axis))).findFirst();
    }

    /** The axis of channels. If none is spectral, it is the one that has several planes. */
    private int channelAxis() {
        return find(Wcs::isSpectral)
                .orElse(IntStream.rangeClosed(3, shape().size())
                        .filter(axis -> length(axis) > 1 && !type(axis).equals("STOKES"))
                        .findFirst()
                        .orElse(10));
    }

    private double first(int axis) {
        return header.number("CRVAL" + axis, 0) + (1 - header.number("CRPIX" + axis, 0)) * term(axis, axis);
    }

    /** VELTYPE, which we write, outranks the convention that the type of the axis implies. */
    CubeAxis axis(OptionalDouble givenRestHz) {
        CubeAxis axis = typedAxis(givenRestHz);
        return Words.find(Doppler.class, header.text("VELTYPE", ""))
                .map(axis::with)
                .orElse(axis);
    }

    private CubeAxis typedAxis(OptionalDouble givenRestHz) {
        int axis = channelAxis();
        String type = type(axis);
        double restHz = givenRestHz.orElse(header.number("RESTFRQ", header.number("RESTFREQ", Double.NaN)));
        if (!Wcs.isSpectral(type)) {
            return new CubeAxis(
                    Optional.empty(), Double.NaN, Double.NaN, length(axis), RestFrame.TOPO, restHz, Doppler.RADIO);
        }
        String unit = header.text("CUNIT" + axis, "").replace(" s-1", "/s");
        double scale = unit.isEmpty()
                ? 1
                : Words.parse(AxisUnit.class, "unit of the spectral axis", unit).inSi();
        double step = term(axis, axis) * scale;
        RestFrame frame = frame(type);
        if (type.startsWith("FREQ")) {
            if (header.has("DELTAV") && Math.abs(first(axis) * scale) < restHz / 2) {
                throw new JdishException(
                        "the frequencies are offsets, in the manner of CLASS; export the cube with a velocity axis");
            }
            return new CubeAxis(
                    Optional.empty(), first(axis) * scale, step, length(axis), frame, restHz, frequencyDoppler());
        } else if (!(restHz > 0)) {
            throw new JdishException("the velocity axis has no rest frequency; give restfreq");
        } else if (type.matches("FELO.*|VOPT-F2W|VELO-F2V")) {
            // Velocities of channels that are even in frequency (Greisen et al. 2006, section 10.4).
            Doppler doppler = type.startsWith("VELO") ? Doppler.RELATIVISTIC : Doppler.OPTICAL;
            double hertz = doppler.hertz(header.number("CRVAL" + axis, 0) * scale, restHz);
            Axis even = new Axis(header.number("CRPIX" + axis, 0) - 1, hertz, step / doppler.mpsPerHz(hertz, restHz));
            return CubeAxis.of(even, length(axis), frame, restHz, doppler);
        }
        Doppler doppler = doppler(type);
        return new CubeAxis(Optional.of(doppler), first(axis) * scale, step, length(axis), frame, restHz, doppler);
    }

    /** The convention of a frequency axis: from a VELDEF such as OPTI-HEL, or optical for a VELREF of 1 to 255. */
    private Doppler frequencyDoppler() {
        double velref = header.number("VELREF", 0);
        return Words.find(Doppler.class, header.text("VELDEF", "").replaceFirst("-.*", ""))
                .orElse(velref > 0 && velref < 256 ? Doppler.OPTICAL : Doppler.RADIO);
    }

    /** From SPECSYS, the ending of the axis's type, or the older VELREF or VELO-LSR. */
    private RestFrame frame(String type) {
        String older =
                switch ((int) header.number("VELREF", header.has("VELO-LSR") ? 1 : 0) % 256) {
                    case 1 -> "FREQ-LSR";
                    case 2 -> "FREQ-BAR";
                    default -> "";
                };
        return Wcs.frame(header.text("SPECSYS", ""), type.matches("....-[A-Z]{3}") ? type : older);
    }

    /** In the older forms, such as VELO-LSR and VELOCITY, a VELREF under 256 marks optical velocities. */
    private Doppler doppler(String type) {
        return VELOCITY_TYPES.entrySet().stream()
                .filter(entry -> entry.getValue().equals(type) && !(type.equals("VELO") && header.has("VELREF")))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseGet(() -> {
                    if (!type.matches("VELO(CITY|-(LSR|HEL|OBS|BAR|GEO|LSD|TOP))?")) {
                        throw new JdishException("a spectral axis of type " + type + " cannot be read");
                    }
                    return header.number("VELREF", 256) < 256 ? Doppler.OPTICAL : Doppler.RADIO;
                });
    }

    private List<Product> products() {
        return find("STOKES"::equals).stream()
                .boxed()
                .flatMap(axis -> IntStream.range(0, length(axis))
                        .mapToObj(plane -> Product.ofFitsCode(Math.round(first(axis) + plane * term(axis, axis)))))
                .toList();
    }

    int stokesPlane(Optional<Product> wanted) {
        List<String> labels = products().stream().map(Product::label).toList();
        if (wanted.isEmpty() && labels.size() > 1) {
            Messages.note("the file holds " + Words.list(labels) + "; this is the first, and stokes chooses another");
        }
        int plane = wanted.map(products()::indexOf).orElse(0);
        if (plane < 0) {
            throw new JdishException("the image has no " + wanted.orElseThrow().label()
                    + (labels.isEmpty() ? "" : ", only " + Words.list(labels)));
        }
        return plane;
    }

    /** How many values come before each channel of a polarisation. */
    IntToLongFunction planeStarts(int stokesPlane) {
        int channels = channelAxis();
        int stokes = find("STOKES"::equals).orElse(10);
        if (IntStream.rangeClosed(3, shape().size())
                .anyMatch(axis -> axis != channels && axis != stokes && length(axis) > 1)) {
            throw new JdishException("the image has an axis that is neither sky, spectrum nor polarisation");
        }
        IntToLongFunction stride = axis ->
                shape().stream().limit(axis - 1L).mapToLong(length -> length).reduce(1, (a, b) -> a * b);
        long perChannel = stride.applyAsLong(channels);
        long start = stokesPlane * stride.applyAsLong(stokes);
        return channel -> start + channel * perChannel;
    }

    /** FLUXUNIT has our own spelling, which holds unless another program has since changed BUNIT. */
    String unit() {
        String unit = header.text("BUNIT", "");
        String own = header.text("FLUXUNIT", "");
        if (!own.isEmpty() && FluxUnit.parse(own).toFits().equals(unit)) {
            return own;
        }
        return unit.equalsIgnoreCase("Jy/beam") ? "Jy/beam" : Wcs.fluxUnit(unit);
    }

    Optional<Beam> beam() {
        double major = header.number("BMAJ", 0);
        return Optional.of(new Beam(3600 * major, 3600 * header.number("BMIN", major), header.number("BPA", 0)))
                .filter(beam -> beam.minorArcsec() > 0 && major > 0);
    }

    Cube.Subject subject(int stokesPlane) {
        String telescope = header.text("TELESCOP", "");
        String date = header.text("DATE-OBS", "");
        return new Cube.Subject(
                header.text("OBJECT", ""),
                telescope,
                header.has("MJD-OBS") || !date.matches("\\d{4}-\\d\\d-\\d\\d.*")
                        ? header.number("MJD-OBS", Double.NaN)
                        : Times.parseMjd(date),
                Wcs.site(key -> header.number(key, Double.NaN), telescope),
                products().isEmpty() ? Product.UNKNOWN : products().get(stokesPlane),
                header.text("GRIDFUNC", ""));
    }
}
