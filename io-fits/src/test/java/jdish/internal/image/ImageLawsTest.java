package jdish.internal.image;

import static java.util.Map.entry;
import static jdish.Fixtures.refused;
import static jdish.Jdish.fitter;
import static jdish.Maps.readimage;
import static jdish.Maps.sdimaging;
import static jdish.Maps.simulateMap;
import static jdish.options.FileOptions.overwrite;
import static jdish.options.FileOptions.unit;
import static jdish.options.FittingOptions.gauss;
import static jdish.options.FittingOptions.restfreq;
import static jdish.options.MappingOptions.cell;
import static jdish.options.MappingOptions.channel;
import static jdish.options.MappingOptions.chans;
import static jdish.options.MappingOptions.convsupport;
import static jdish.options.MappingOptions.gridfunction;
import static jdish.options.MappingOptions.imsize;
import static jdish.options.MappingOptions.outframe;
import static jdish.options.MappingOptions.phasecenter;
import static jdish.options.MappingOptions.projection;
import static jdish.options.MappingOptions.veltype;
import static jdish.options.PlottingOptions.size;
import static jdish.options.PlottingOptions.width;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.ReducingOptions.order;
import static jdish.options.SelectingOptions.noise;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.Image;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.SourceFit;
import jdish.internal.base.Words;
import jdish.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Through random chains of verbs, a line keeps its velocity and area, a source its position, and the unit follows.
 * -Djdish.seed gives other chains.
 */
class ImageLawsTest {
    private static final double C_KMPS = 299_792.458;
    private static final double KMPS_TOLERANCE = 0.05;
    private static final List<String> CONVENTIONS = List.of("RADIO", "OPTICAL", "RELATIVISTIC");

    /** Verbs that make an image, each used in a way that leaves the line and the source in place. */
    private static final Map<String, Consumer<Trial>> STEPS = Map.of(
            "withDoppler", Trial::changeConvention,
            "save", Trial::saveAndRead,
            "scale", Trial::scale,
            "combine", Trial::multiplyOrDivide,
            "weights", Trial::weighAndUnweigh,
            "add", t -> t.image = t.image.add(t.gain).contsub(t.lineFree()),
            "contsub", t -> t.image = t.image.contsub(order(1), t.lineFree()),
            "continuum", t -> t.image = t.image.combine("sub", t.image.continuum(t.lineFree())));

    /** Verbs that report, which are all asked after every step. */
    private static final Map<String, Consumer<Trial>> LAWS = Map.ofEntries(
            entry("moment", Trial::checkMoments),
            entry("spectrum", Trial::checkSpectrum),
            entry("fitGaussian", Trial::checkFit),
            entry("stats", Trial::checkStatistics),
            entry("getAbscissa", Trial::checkAbscissa),
            entry("getFluxUnit", Trial::checkUnit),
            entry("getDoppler", t -> assertThat(t.image.getDoppler()).isEqualTo(t.doppler)),
            entry("toString", t -> assertThat(t.image.toString()).contains(t.frame + " " + Words.lower(t.doppler))),
            entry("getPixel", t -> assertThat(t.image.getPixel(t.position)).containsExactly(t.pixel, within(1e-6))),
            entry(
                    "getPosition",
                    t -> assertThat(t.image.getPosition(t.pixel[0], t.pixel[1]))
                            .containsExactly(t.degrees, within(1e-6))),
            entry("shape", t -> assertThat(t.image.shape()).isEqualTo(t.first.shape())),
            entry("getBeam", t -> assertThat(t.image.getBeam()).containsExactly(t.first.getBeam(), within(1e-6))),
            entry("value", t -> t.checkPeak(t.image.value(t.x, t.y, t.peak))),
            entry("getPlane", t -> t.checkPeak(t.image.getPlane(t.peak)[t.y][t.x])));

    /** Verbs that no law applies to, each with its reason. */
    private static final Map<String, String> EXEMPT = Map.of();

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    @Test
    void everyVerbIsCoveredOrExempt() {
        assertThat(Arrays.stream(Image.class.getMethods())
                        .filter(method -> method.getDeclaringClass() != Object.class)
                        .map(Method::getName)
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(Stream.of(STEPS, LAWS, EXEMPT)
                        .flatMap(verbs -> verbs.keySet().stream())
                        .toList());
    }

    static IntStream seeds() {
        int first = Integer.getInteger("jdish.seed", 0);
        return IntStream.range(first, first + 60);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLawsHoldThroughAChain(int seed) {
        Trial trial = new Trial(seed);
        List<String> chain = new ArrayList<>();
        trial.check(chain);
        while (chain.size() < 5) {
            String verb = trial.any(STEPS.keySet().stream().sorted().toList());
            chain.add(verb);
            STEPS.get(verb).accept(trial);
            trial.check(chain);
        }
        chain.add("save");
        trial.saveAndRead();
        trial.check(chain);
        assertThat(sandbox.warnings()).isEmpty();
    }

    /** A cube of the simulator's point source, with what must be true of it. */
    private static final class Trial {
        final Random random;
        final double[] degrees;
        final String position;
        final String frame;
        final double restHz;
        final double lineHz;
        final boolean evenInHz;
        final Image first;
        final String firstDoppler;
        final double[] pixel;
        final int x;
        final int y;
        final int peak;
        Image image;
        String doppler;
        String brightness = "K";
        double gain = 1;
        int brightnessPower = 1;
        int velocityPower;

        Trial(int seed) {
            random = new Random(31L * seed * seed + seed);
            String sky = any(List.of("J2000", "B1950", "GALACTIC"));
            degrees = new double[] {10 + random.nextInt(340), random.nextInt(50) - 40};
            position = Words.format("%s %fdeg %fdeg", sky, degrees[0], degrees[1]);
            frame = any(List.of("LSRK", "BARY"));
            // The last two put the line at redshifts of 0.04 and 0.3, where the conventions are far apart.
            restHz = any(List.of(115.2712018e9, 119e9, 150e9));
            doppler = any(CONVENTIONS);
            firstDoppler = doppler;
            Scantable ta =
                    simulateMap(phasecenter(position), noise(0), size(17)).sdcal();
            ta.setUnit("Hz");
            ta.setFreqFrame(frame);
            // The simulator's line is in the middle of the band.
            lineHz = Arrays.stream(ta.getAbscissa(ta.nrow() / 2)).average().orElseThrow();
            String step = any(List.of("1", "-1", "2MHz", "-3MHz", "9km/s", "-7km/s"));
            evenInHz = !step.endsWith("km/s");
            List<Option> options = new ArrayList<>(List.of(
                    phasecenter(Words.format(
                            "%s %fdeg %fdeg",
                            sky, degrees[0] + 0.004 * random.nextDouble(), degrees[1] - 0.004 * random.nextDouble())),
                    projection(any(List.of("SIN", "TAN", "CAR", "SFL"))),
                    imsize(19, 21),
                    cell(17),
                    gridfunction("SF"),
                    convsupport(4),
                    outframe(frame),
                    restfreq(restHz),
                    mode(step.endsWith("Hz") ? "frequency" : evenInHz ? "channel" : "velocity"),
                    width(step)));
            if (random.nextBoolean()) {
                ta.setDoppler(doppler);
            } else {
                options.add(veltype(doppler));
            }
            first = sdimaging(ta, options.toArray(Option[]::new));
            image = first;
            pixel = first.getPixel(position);
            x = (int) Math.round(pixel[0]);
            y = (int) Math.round(pixel[1]);
            peak = first.stats().maxpos().get(2);
        }

        <T> T any(List<T> choices) {
            return choices.get(random.nextInt(choices.size()));
        }

        /** The velocity of the frequency that is so many km/s from the line, in the line's own frame. */
        double kmps(String convention, double offsetKmps) {
            double ratio = lineHz * (1 - offsetKmps / C_KMPS) / restHz;
            return C_KMPS
                    * switch (convention) {
                        case "RADIO" -> 1 - ratio;
                        case "OPTICAL" -> 1 / ratio - 1;
                        default -> (1 - ratio * ratio) / (1 + ratio * ratio);
                    };
        }

        double kmps(double offsetKmps) {
            return kmps(doppler, offsetKmps);
        }

        Option lineFree() {
            return chans("<" + kmps(-150) + "km/s;>" + kmps(150) + "km/s");
        }

        Option line() {
            return chans(kmps(-150) + "~" + kmps(150) + "km/s");
        }

        void changeConvention() {
            String next = any(CONVENTIONS);
            if (velocityPower != 0 && !next.equals(doppler)) {
                refused(() -> image.withDoppler(next), "convention");
            } else {
                image = image.withDoppler(next);
                doppler = next;
            }
        }

        void saveAndRead() {
            image.save("chain.fits", overwrite(true));
            image = readimage("chain.fits");
        }

        void scale() {
            brightness = any(List.of("K", "Ta*", "Jy/beam"));
            image = image.scale(1.5, unit(brightness));
            gain *= 1.5;
            brightnessPower = 1;
            velocityPower = 0;
        }

        /** By a level of 2 that has the unit of the peak, or of the velocity field. */
        void multiplyOrDivide() {
            boolean byPeak = random.nextBoolean();
            int power = any(List.of(1, -1));
            image = image.combine(
                    power > 0 ? "mul" : "div",
                    image.moment(byPeak ? 8 : 9).scale(0).add(2));
            gain *= Math.pow(2, power);
            velocityPower += power * (byPeak ? velocityPower : 1);
            brightnessPower += byPeak ? power * brightnessPower : 0;
        }

        void weighAndUnweigh() {
            Image weights = first.withDoppler(doppler).weights();
            image = image.combine("mul", weights).combine("div", weights);
        }

        void check(List<String> chain) {
            LAWS.forEach((verb, law) -> {
                try {
                    law.accept(this);
                } catch (AssertionError | RuntimeException broken) {
                    throw new AssertionError(
                            verb + " after " + chain + " on " + first + "\n" + broken.getMessage(), broken);
                }
            });
        }

        void checkMoments() {
            assertThat(image.moment(1, line()).value(x, y, 0)).isCloseTo(kmps(0), within(KMPS_TOLERANCE));
            for (int nearestChannel : new int[] {4, 9}) {
                assertThat(image.moment(nearestChannel).value(x, y, 0)).isBetween(kmps(-7), kmps(7));
            }
            double stretch = (kmps(1) - kmps(-1)) / (kmps(firstDoppler, 1) - kmps(firstDoppler, -1));
            assertThat(image.moment(0, line()).value(x, y, 0))
                    .isCloseTo(gain * stretch * first.moment(0).value(x, y, 0), withinPercentage(0.01));
            assertThat(image.moment(2, line()).value(x, y, 0))
                    .isCloseTo(stretch * first.moment(2).value(x, y, 0), withinPercentage(0.1));
            assertThat(image.moment(1).getFluxUnit()).isEqualTo("km/s");
            assertThat(image.moment(1).getDoppler()).isEqualTo(doppler);
            assertThat(power(image.moment(0), "km/s")).isEqualTo(velocityPower + 1);
        }

        void checkSpectrum() {
            Scantable spectrum = image.spectrum(position);
            spectrum.setUnit("km/s");
            assertThat(spectrum.getFreqFrame()).isEqualTo(frame);
            assertThat(fitter().setScan(spectrum)
                            .setFunction(gauss(1))
                            .fit()
                            .getParameters()
                            .get(1))
                    .isCloseTo(kmps(0), within(KMPS_TOLERANCE));
        }

        void checkFit() {
            SourceFit fit = image.fitGaussian(channel(peak));
            assertThat(new double[] {fit.x().value(), fit.y().value()}).containsExactly(pixel, within(0.02));
        }

        void checkStatistics() {
            checkPeak(image.stats(chans(kmps(-7) + "~" + kmps(7) + "km/s")).max()
                    / first.stats().max()
                    * first.value(x, y, peak));
            if (image.getFluxUnit().equals("Jy/beam")) {
                assertThat(image.stats(line()).flux())
                        .isCloseTo(image.moment(0, line()).stats().flux(), withinPercentage(1e-3));
            }
        }

        void checkPeak(double value) {
            assertThat(value).isCloseTo(gain * first.value(x, y, peak), withinPercentage(1e-3));
        }

        void checkAbscissa() {
            double[] axis = image.getAbscissa();
            assertThat(axis[peak])
                    .isCloseTo(evenInHz ? lineHz : kmps(0), within(0.51 * Math.abs(axis[peak + 1] - axis[peak])));
        }

        void checkUnit() {
            assertThat(power(image, brightness)).isEqualTo(brightnessPower);
            assertThat(power(image, "km/s")).isEqualTo(velocityPower);
        }

        /** How often a word is in an image's unit above the line, less how often it is below. */
        static int power(Image image, String word) {
            String[] sides = image.getFluxUnit().split("/\\(|\\)");
            return IntStream.range(0, sides.length)
                    .map(side -> (1 - 2 * side)
                            * (int) Stream.of(sides[side].split(" "))
                                    .filter(word::equals)
                                    .count())
                    .sum();
        }
    }
}
