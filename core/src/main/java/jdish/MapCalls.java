package jdish;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.TextLine;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Corrections;
import jdish.internal.handle.Call;
import jdish.internal.handle.Reading;
import jdish.internal.handle.State;
import jdish.internal.map.AxisRequest;
import jdish.internal.map.GridRequest;
import jdish.internal.map.Imaging;
import jdish.internal.map.Kernel;
import jdish.internal.map.Projection;
import jdish.internal.map.Region;
import jdish.internal.map.SkyCalibration;
import jdish.internal.map.SkyGrid;
import jdish.internal.map.TsysWindows;
import jdish.internal.reduce.Weight;
import jdish.internal.sky.Angles;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.table.AxisState;
import jdish.internal.table.Product;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;

/** Turns the options of the mapping commands into their workings. */
final class MapCalls {
    private MapCalls() {}

    /** The bodies that a map can follow. */
    enum Body {
        SUN
    }

    /** How references and Tsys are carried from their own times to a sample's. */
    enum InTime {
        LINEAR,
        NEAREST
    }

    static SkyCalibration calibration(Call call) {
        // CASA lists its steps, as in ps,tsys,apply, and here the last two are always made.
        List<String> steps = Words.split(Words.lower(call.text("calmode", "ps"))).stream()
                .filter(step -> !step.matches("tsys|apply"))
                .toList();
        SkyCalibration.Mode mode = Words.parse(SkyCalibration.Mode.class, "calmode", String.join(",", steps));
        if ((call.has("noff") && (mode != SkyCalibration.Mode.OTFRASTER || call.has("fraction")))
                || (call.has("fraction") && mode == SkyCalibration.Mode.PS)) {
            throw new JdishException(
                    "calmode 'otfraster' takes fraction or noff, 'otf' takes fraction, and 'ps' takes neither");
        }
        return new SkyCalibration(
                mode,
                call.is("fraction", String.class)
                        ? percentage(call.text("fraction", ""))
                        : call.number("fraction", 0.1),
                whole(call, "noff"),
                TsysWindows.parse(call.text("spwmap", "")),
                call.choice("interp", InTime.LINEAR) == InTime.NEAREST);
    }

    private static double percentage(String text) {
        if (!text.endsWith("%") || !TextLine.isNumber(text.replace("%", ""))) {
            throw new JdishException("fraction takes a number, or a percentage such as '10%', not '" + text + "'");
        }
        return TextLine.toDouble(text.replace("%", "").strip()) / 100;
    }

    private static OptionalInt whole(Call call, String option) {
        return call.has(option) ? OptionalInt.of(call.integer(option, 0)) : OptionalInt.empty();
    }

    static Scantable scaled(Verbs.Group self, Call call, Function<Table, double[]> factorOfEachRow) {
        Optional<String> unit = call.text("unit").map(Reading::fluxUnit);
        boolean divide = call.flag("divide", false);
        return Verbs.change(self, call, table -> {
            double[] factors = factorOfEachRow.apply(table);
            if (!Arrays.stream(factors).allMatch(factor -> factor > 0 && Double.isFinite(factor))) {
                throw new JdishException("every factor must be a positive number");
            }
            if (unit.equals(Optional.of("Jy"))
                    && table.distinct(TextField.FLUX_UNIT).contains("Jy")) {
                Messages.warn("these data were in Jy already, and are scaled again");
            }
            Table scaled = Corrections.scale(table, row -> divide ? 1 / factors[row.index()] : factors[row.index()]);
            return unit.map(scaled::withFluxUnit).orElse(scaled);
        });
    }

    static boolean followsSun(Call call) {
        return call.text("ephemsrcname")
                .filter(name -> !name.isEmpty())
                .map(name -> Words.parse(Body.class, "ephemsrcname", name))
                .isPresent();
    }

    /**
     * What is left out follows the first scantable: its rest frame, Doppler convention and sky frame, and its first
     * row.
     */
    static Imaging imaging(Call call, State first) {
        Row row = Imaging.onSource(first.rows()).row(0);
        AxisState shown = first.axes();
        Optional<Angles.Position> centre = call.text("phasecenter").map(text -> Angles.position(text, "phasecenter"));
        DirectionFrame frame =
                call.choice("coords", centre.map(Angles.Position::frame).orElse(shown.directionFrame()));
        if (centre.isPresent() && followsSun(call)) {
            throw new JdishException("a map that follows the Sun is centred on it, so it takes no phasecenter");
        }
        List<Double> cell = call.is("cell", List.class)
                ? ((List<?>) call.get("cell", List.class, "angles").orElseThrow())
                        .stream().map(each -> radians(each, "cell")).toList()
                : call.get("cell", Object.class, "an angle").map(each -> radians(each, "cell")).stream()
                        .toList();
        Optional<Weight> weight = call.text("weight").map(word -> Words.parse(Weight.class, "weight", word));
        if (weight.equals(Optional.of(Weight.MEDIAN))) {
            throw new JdishException("gridding takes the weights none, tint, tsys, tintsys and var");
        }
        return new Imaging(
                new GridRequest(
                        frame,
                        call.choice("projection", Projection.SIN),
                        centre.map(position -> position.in(frame)),
                        both(call.integers("imsize"), "imsize"),
                        both(cell, "cell")),
                new AxisRequest(
                        call.text("mode").map(word -> Words.parse(AxisRequest.Kind.class, "mode", word)),
                        whole(call, "nchan"),
                        amount(call, "start"),
                        amount(call, "width"),
                        call.choice(
                                "outframe", row.channels() > 1 && row.canChangeFrame() ? shown.frame() : row.frame()),
                        call.choice("veltype", shown.doppler()),
                        restHz(call).orElse(row.get(RealField.REST_HZ))),
                kernel(call),
                call.choice("stokes", Product.I),
                weight,
                call.number("minweight", 0.1),
                followsSun(call),
                call.get("beam", Object.class, "an angle").stream()
                        .mapToDouble(angle -> radians(angle, "beam") / Angles.ARCSEC_RAD)
                        .findFirst(),
                call.text("brightnessunit"));
    }

    /** A bare number is in arcsec. */
    private static double radians(Object angle, String what) {
        double radians = angle instanceof Number arcsec
                ? arcsec.doubleValue() * Angles.ARCSEC_RAD
                : Angles.radians(angle.toString(), what);
        if (!(radians > 0)) {
            throw new JdishException(what + " must be a positive angle");
        }
        return radians;
    }

    private static <T> List<T> both(List<T> given, String option) {
        if (given.size() > 2) {
            throw new JdishException(option + " takes one value, or one for x and one for y");
        }
        return given.size() == 1 ? List.of(given.get(0), given.get(0)) : given;
    }

    private static Optional<AxisRequest.Amount> amount(Call call, String option) {
        return call.get(option, Object.class, "an amount")
                .map(value -> AxisRequest.Amount.parse(value.toString(), option));
    }

    static OptionalDouble restHz(Call call) {
        Optional<AxisRequest.Amount> given = amount(call, "restfreq");
        if (given.filter(rest -> rest.kind() == AxisRequest.Kind.VELOCITY || !(rest.value() >= 1e6))
                .isPresent()) {
            throw new JdishException("restfreq takes a number in Hz, or a frequency such as '115.27GHz'");
        }
        return given.stream().mapToDouble(AxisRequest.Amount::value).findFirst();
    }

    private static Kernel kernel(Call call) {
        Kernel.Shape shape = call.choice("gridfunction", Kernel.Shape.BOX);
        List<String> own =
                switch (shape) {
                    case BOX -> List.of();
                    case SF -> List.of("convsupport");
                    case GAUSS -> List.of("gwidth", "truncate");
                    case GJINC -> List.of("gwidth", "jwidth", "truncate");
                };
        for (String option : List.of("convsupport", "gwidth", "jwidth", "truncate")) {
            if (call.has(option) && !own.contains(option)) {
                throw new JdishException("gridfunction '" + shape + "' takes no " + option);
            }
        }
        return switch (shape) {
            case BOX -> Kernel.box();
            case SF -> Kernel.spheroidal(call.number("convsupport", 3));
            case GAUSS -> Kernel.gaussian(call.number("gwidth"), call.number("truncate"));
            case GJINC -> Kernel.gaussianJinc(call.number("gwidth"), call.number("jwidth"), call.number("truncate"));
        };
    }

    static Region region(Call call, SkyGrid grid) {
        double[] box = call.numbers("box");
        double[] circle = call.numbers("circle");
        if (call.has("box") ? call.has("circle") || box.length != 4 : call.has("circle") && circle.length != 3) {
            throw new JdishException("give box=[x0, y0, x1, y1] or circle=[x, y, radius], in pixels");
        } else if (call.has("box")) {
            return new Region(
                            Math.min(box[0], box[2]),
                            Math.min(box[1], box[3]),
                            Math.max(box[0], box[2]),
                            Math.max(box[1], box[3]),
                            false)
                    .on(grid);
        }
        return call.has("circle")
                ? Region.circle(circle[0], circle[1], circle[2]).on(grid)
                : Region.whole(grid);
    }

    /** The values that includepix or excludepix lets through. */
    static DoublePredicate wanted(Call call) {
        boolean inside = !call.has("excludepix");
        double[] ends = call.numbers(inside ? "includepix" : "excludepix");
        if (!call.has("includepix") && inside) {
            return value -> true;
        } else if ((call.has("includepix") && !inside) || ends.length != 2 || !(ends[0] <= ends[1])) {
            throw new JdishException("give includepix or excludepix, as [lowest, highest]");
        }
        return inside ? value -> value >= ends[0] && value <= ends[1] : value -> value <= ends[0] || value >= ends[1];
    }
}
