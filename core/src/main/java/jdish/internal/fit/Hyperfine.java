package jdish.internal.fit;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.TextLine;
import jdish.internal.base.UserFiles;
import jdish.internal.base.Words;
import jdish.internal.signal.Sums;
import jdish.internal.sky.Doppler;

/**
 * A line of several components with one excitation temperature, velocity and width.
 *
 * <p>T(v) = A (1 - exp(-tau s(v))), where s is the sum of Gaussians whose heights add up to 1, so that tau is the
 * total optical depth. The first parameter is A tau, which stays well determined when the line is thin. The
 * formula runs smoothly on through tau = 0, so it is {@link Solver} that keeps tau from going below.
 *
 * @param offsets each component's place, in the unit of the velocity axis
 */
public record Hyperfine(double[] offsets, double[] strengths) implements Component {
    private static final int PLACES_TRIED = 5;

    /**
     * A built-in line by name, or else a {@link PatternFile}.
     *
     * @param restHz the rest frequency that the spectrum's velocities refer to
     */
    public static Hyperfine named(String name, double restHz, double unitMps) {
        List<TextLine> all = TextLine.resource(Hyperfine.class, "hyperfine.txt");
        Optional<TextLine> known = all.stream()
                .filter(line -> plain(line.words().get(0)).equals(plain(name)))
                .findFirst();
        if (known.isEmpty()) {
            if (!Files.isRegularFile(UserFiles.resolve(name))) {
                throw new JdishException("'" + name + "' is neither a file nor a known hyperfine line: "
                        + Words.list(
                                all.stream().map(line -> line.words().get(0)).toList()));
            }
            PatternFile file = PatternFile.read(name);
            return of(
                    Arrays.stream(file.offsetsKmps())
                            .map(kmps -> kmps * 1e3 / unitMps)
                            .toArray(),
                    file.strengths());
        }
        TextLine line = known.get();
        double lineHz = line.number(1) * 1e6;
        if (Math.abs(restHz / lineHz - 1) > 1e-3) {
            throw new JdishException(name + " lies at " + Words.number(lineHz / 1e6, 10)
                    + " MHz, far from this spectrum's rest frequency");
        }
        // Offsets are taken from the spectrum's own rest frequency, so the velocity is right whichever component that
        // is.
        double zeroMps = Double.isNaN(restHz) ? 0 : Doppler.RADIO.velocityMps(lineHz, restHz);
        int count = line.words().size() / 2 - 1;
        return of(
                IntStream.range(0, count)
                        .mapToDouble(i -> (zeroMps + line.number(2 + 2 * i) * 1e3) / unitMps)
                        .toArray(),
                IntStream.range(0, count)
                        .mapToDouble(i -> line.number(3 + 2 * i))
                        .toArray());
    }

    /** Where tau is among a model's parameters, if it has a hyperfine line. */
    static OptionalInt opacityIndex(Model model) {
        return IntStream.range(0, model.components().size())
                .filter(k -> model.components().get(k) instanceof Hyperfine)
                .map(k -> model.offset(k) + 3)
                .findFirst();
    }

    private static String plain(String name) {
        return Words.lower(name).replaceAll("[^a-z0-9]", "").replaceFirst("1[01]$", "");
    }

    private static Hyperfine of(double[] offsets, double[] strengths) {
        if (offsets.length < 2 || Arrays.stream(strengths).anyMatch(strength -> strength <= 0)) {
            throw new JdishException("a hyperfine table needs two or more components, with positive strengths");
        }
        double total = Arrays.stream(strengths).sum();
        return new Hyperfine(
                offsets,
                Arrays.stream(strengths).map(strength -> strength / total).toArray());
    }

    @Override
    public String kind() {
        return "hyperfine";
    }

    @Override
    public List<String> names() {
        return List.of("A*tau", "centre", "FWHM", "tau");
    }

    @Override
    public double value(double x, double[] parameters, int offset, double[] gradient) {
        double[] line = {0, 0, parameters[offset + 2]};
        double[] part = new double[3];
        double sum = 0;
        double byCentre = 0;
        double byWidth = 0;
        for (int i = 0; i < offsets.length; i++) {
            line[0] = strengths[i];
            line[1] = parameters[offset + 1] + offsets[i];
            sum += Profile.GAUSS.value(x, line, 0, part);
            byCentre += part[1];
            byWidth += part[2];
        }
        double depth = parameters[offset + 3] * sum;
        double through = Math.exp(-depth);
        boolean thin = Math.abs(depth) < 1e-5;
        double escape = thin ? 1 - depth / 2 : -Math.expm1(-depth) / depth;
        gradient[offset] = sum * escape;
        gradient[offset + 1] = parameters[offset] * through * byCentre;
        gradient[offset + 2] = parameters[offset] * through * byWidth;
        gradient[offset + 3] = parameters[offset] * sum * sum * (thin ? depth / 3 - 0.5 : (through - escape) / depth);
        return parameters[offset] * gradient[offset];
    }

    /**
     * The brightest feature may be any of the components, so the places that match the whole pattern best are tried.
     */
    @Override
    public List<double[]> guesses(Samples residual) {
        double[] feature = residual.strongestLines().get(0);
        double strongest = Arrays.stream(strengths).max().orElseThrow();
        return Arrays.stream(offsets)
                .boxed()
                .flatMap(offset -> Stream.of(1.0, 0.4).map(narrowing ->
                        new double[] {feature[0] / strongest, feature[1] - offset, feature[2] * narrowing, 1}))
                .map(guess -> Map.entry(guess, match(guess, residual)))
                .sorted(Map.Entry.<double[], Double>comparingByValue().reversed())
                .limit(PLACES_TRIED)
                .map(Map.Entry::getKey)
                .toList();
    }

    private double match(double[] guess, Samples data) {
        double[] model = new Model(List.of(this)).evaluate(guess, data.x());
        return Sums.dot(model, data.y(), 0, model.length) / Math.sqrt(Sums.dot(model, model, 0, model.length));
    }
}
