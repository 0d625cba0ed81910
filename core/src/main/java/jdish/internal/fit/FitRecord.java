package jdish.internal.fit;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextTable;
import jdish.internal.base.Words;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/** The result of a fit, as it is shown and stored. */
public record FitRecord(List<Part> parts, Context context) {
    private static final String AREA = "area";

    /** One number. The area of a line is one too, though it is worked out and not fitted. */
    public record Value(String name, double value, double error, boolean fixed) {}

    /** One component. */
    public record Part(String kind, List<Value> values) {
        public List<Value> parameters() {
            return values.stream().filter(value -> !value.name.equals(AREA)).toList();
        }

        public Optional<Value> area() {
            return values.stream().filter(value -> value.name.equals(AREA)).findFirst();
        }
    }

    /** What was fitted, and how well: the plain sum of squared residuals over so many points. */
    public record Context(double chiSquare, int points, String xUnit, String yUnit, String axisLabel) {}

    static FitRecord of(Model model, double[] values, RealMatrix covariance, BitSet fixed, Context context) {
        List<Part> parts = new ArrayList<>();
        for (Component component : model.components()) {
            int at = model.offset(parts.size());
            List<Value> own = new ArrayList<>();
            for (String name : component.names()) {
                int i = at + own.size();
                double error = fixed.get(i) ? 0 : Math.sqrt(Math.max(0, covariance.getEntry(i, i)));
                own.add(new Value(name, name.equals("FWHM") ? Math.abs(values[i]) : values[i], error, fixed.get(i)));
            }
            if (component instanceof Profile line && Guesses.isLine(line)) {
                RealVector gradient = new ArrayRealVector(values.length);
                gradient.setEntry(at, values[at + 2]);
                gradient.setEntry(at + 2, values[at]);
                double error = Math.sqrt(Math.max(0, gradient.dotProduct(covariance.operate(gradient))));
                own.add(new Value(
                        AREA,
                        line.areaFactor() * values[at] * Math.abs(values[at + 2]),
                        line.areaFactor() * error,
                        false));
            }
            parts.add(new Part(component.kind(), own));
        }
        return new FitRecord(parts, context);
    }

    /** Doubts about a fit that converged: lines that the data do not really show, and an opacity at its bound. */
    public List<String> doubts() {
        Stream<String> thin = parts.stream()
                .flatMap(part -> part.values.stream())
                .filter(value -> value.name.equals("tau") && value.value == 0 && value.error > 0)
                .map(value -> "tau is at its bound of 0: the line is thin, or its components are not in their usual "
                        + "ratios; quote twice the error of tau as an upper limit");
        Stream<String> faint = IntStream.range(0, parts.size())
                .boxed()
                .flatMap(k -> parts.get(k).values.stream()
                        .filter(value -> List.of("peak", "FWHM", "A*tau").contains(value.name))
                        .filter(value -> value.error > Math.abs(value.value) / 3)
                        .limit(1)
                        .map(value -> "the " + value.name + " of component " + k + " is under 3 times its error"));
        return Stream.concat(faint, thin).toList();
    }

    /** One line, which is part of the JDISH file format: the context, then each part, between bars. */
    public String encode() {
        Stream<String> head = Stream.of(
                        "" + context.chiSquare, "" + context.points, context.xUnit, context.yUnit, context.axisLabel)
                .map(text -> URLEncoder.encode(text, StandardCharsets.UTF_8));
        return Stream.concat(
                        Stream.of(head.collect(Collectors.joining(" "))),
                        parts.stream()
                                .map(part -> part.kind
                                        + part.values.stream()
                                                .map(value -> " " + value.name + " " + value.value + " " + value.error
                                                        + " " + value.fixed)
                                                .collect(Collectors.joining())))
                .collect(Collectors.joining("|"));
    }

    public static FitRecord decode(String line) {
        try {
            List<String[]> pieces = Arrays.stream(line.split("\\|", -1))
                    .map(piece -> piece.split(" ", -1))
                    .toList();
            List<String> head = Arrays.stream(pieces.get(0))
                    .map(text -> URLDecoder.decode(text, StandardCharsets.UTF_8))
                    .toList();
            List<Part> parts = pieces.stream()
                    .skip(1)
                    .map(words -> new Part(
                            words[0],
                            IntStream.range(0, words.length / 4)
                                    .mapToObj(i -> new Value(
                                            words[4 * i + 1],
                                            Double.parseDouble(words[4 * i + 2]),
                                            Double.parseDouble(words[4 * i + 3]),
                                            Boolean.parseBoolean(words[4 * i + 4])))
                                    .toList()))
                    .toList();
            return new FitRecord(
                    parts,
                    new Context(
                            Double.parseDouble(head.get(0)),
                            Integer.parseInt(head.get(1)),
                            head.get(2),
                            head.get(3),
                            head.get(4)));
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw new JdishException("the stored fit is damaged", e);
        }
    }

    /** The root mean square of the residual. */
    public double rms() {
        return Math.sqrt(context.chiSquare / context.points);
    }

    public String unitOf(Value value) {
        return switch (value.name) {
            case "peak", "amplitude", "A*tau", "p0" -> context.yUnit;
            case "centre", "FWHM", "period", "x0" -> context.xUnit;
            case AREA -> (context.yUnit + " " + context.xUnit).strip();
            case "tau" -> "";
            default ->
                context.xUnit.isEmpty() ? "" : context.yUnit + " / (" + context.xUnit + ")^" + value.name.substring(1);
        };
    }

    @Override
    public String toString() {
        TextTable table = new TextTable("llrlll");
        for (int k = 0; k < parts.size(); k++) {
            String title = k + " " + parts.get(k).kind;
            for (Value value : parts.get(k).values) {
                String error = value.fixed ? "(fixed)" : "+- " + Words.number(value.error, 2);
                table.add(title, value.name, Words.beside(value.value, value.error), error, unitOf(value));
                title = "";
            }
        }
        return table + "\n" + (context.axisLabel.isEmpty() ? "" : context.axisLabel + "; ") + context.points
                + " points; rms residual "
                + (Words.number(rms(), 4) + " " + context.yUnit).strip();
    }
}
