package jdish.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.plot.Board;
import jdish.internal.plot.Content;
import jdish.internal.plot.CurveFormat;
import jdish.internal.plot.Marker;
import jdish.internal.plot.Pen;
import jdish.internal.plot.Symbols;

/** Adds curves of plain arrays to a plot, styled as matplotlib's options say. */
final class Curves {
    static final String OPTIONS = "fmt color linestyle linewidth marker label markersize alpha";

    private static final double MARKER_SIZE = 6;

    private Curves() {}

    /** The text that follows the arrays may be the curve's format or its name. */
    static void plot(Board board, double[] x, double[] y, Call call) {
        String text = call.text("fmt", "");
        boolean isName = !call.has("label") && CurveFormat.isName(text);
        CurveFormat format = isName ? CurveFormat.NONE : CurveFormat.parse(text);
        add(board, x, y, isName ? text : call.text("label", ""), format, symbols(format, call), call);
    }

    static void errorbar(Board board, double[] x, double[] y, Call call) {
        String text = call.text("fmt", "");
        boolean barsAlone = text.equalsIgnoreCase("none");
        CurveFormat format = barsAlone ? CurveFormat.NONE : CurveFormat.parse(text);
        Symbols symbols = barsAlone ? new Symbols(Optional.of(Marker.PIXEL), 1, false) : symbols(format, call);
        add(board, x, y, call.text("label", ""), format, symbols, call);
    }

    static void scatter(Board board, double[] x, double[] y, Call call) {
        Symbols symbols = new Symbols(
                Optional.of(CurveFormat.marker(call.text("marker", "o"))),
                Math.sqrt(call.number("size", MARKER_SIZE * MARKER_SIZE)),
                false);
        add(board, x, y, call.text("label", ""), CurveFormat.NONE, symbols, call);
    }

    private static void add(
            Board board, double[] x, double[] y, String label, CurveFormat format, Symbols symbols, Call call) {
        if (x.length != y.length || x.length == 0) {
            throw new JdishException("a curve needs as many x as y, and has " + x.length + " and " + y.length);
        }
        UnaryOperator<Pen> restyle = usual -> new Pen(
                Pen.faded(
                        call.text("color").map(Pen::colour).or(format::colour).orElse(usual.colour()),
                        call.number("alpha", 1)),
                call.number("linewidth", usual.width()),
                hasNoLine(call)
                        ? usual.dash()
                        : call.choice(
                                "linestyle",
                                format.dash().orElse(format.colour().isPresent() ? Pen.Dash.LINE : usual.dash())));
        // A wrong option is refused now, and not when the curve is drawn.
        Objects.requireNonNull(restyle.apply(board.style().pen(0)));
        List<Content.Bars> bars = new ArrayList<>();
        if (call.has("xerr")) {
            bars.add(new Content.Bars(errors(call, "xerr", x.length), new double[x.length]));
        }
        if (call.has("yerr")) {
            bars.add(new Content.Bars(new double[x.length], errors(call, "yerr", x.length)));
        }
        List<Content.Series> series =
                new ArrayList<>(board.content().orElse(null) instanceof Content.Arrays old ? old.series() : List.of());
        series.add(new Content.Series(label, series.size(), x.clone(), y.clone(), symbols, restyle, bars));
        board.plot(new Content.Arrays(series));
        board.refresh();
    }

    /** A marker in a format stands alone unless a line is asked for too; one given by name is added to the line. */
    private static Symbols symbols(CurveFormat format, Call call) {
        if (call.is("marker", Boolean.class) && call.flag("marker", false)) {
            return new Symbols(
                    format.marker().or(Symbols.DOTS::marker), call.number("markersize", Symbols.DOTS.size()), false);
        }
        Optional<Marker> marker =
                call.is("marker", String.class) ? call.text("marker").map(CurveFormat::marker) : format.marker();
        boolean joined = call.has("linestyle")
                ? !hasNoLine(call)
                : format.dash().isPresent() || format.marker().isEmpty();
        if (!joined && marker.isEmpty()) {
            throw new JdishException("a curve with no line needs a marker, such as marker='o'");
        }
        return new Symbols(marker, call.number("markersize", MARKER_SIZE), joined);
    }

    private static boolean hasNoLine(Call call) {
        return call.text("linestyle")
                .filter(name -> name.isBlank() || Words.lower(name).equals("none"))
                .isPresent();
    }

    private static double[] errors(Call call, String option, int points) {
        double[] given = call.numbers(option);
        if (given.length != 1 && given.length != points) {
            throw new JdishException(option + " needs one number, or one for each of the " + points
                    + " points, and has " + given.length);
        }
        if (Arrays.stream(given).anyMatch(error -> error < 0)) {
            throw new JdishException(option + " must not be negative");
        }
        double[] all = new double[points];
        Arrays.setAll(all, i -> given[i % given.length]);
        return all;
    }
}
