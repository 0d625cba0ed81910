package jdish.laws;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.Fixtures;
import jdish.Sandbox;
import jdish.Scantable;
import jdish.Utilities;
import jdish.internal.base.JdishException;
import jdish.internal.help.Command;
import jdish.internal.help.HelpIndex;
import jdish.internal.signal.Statistic;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.Pointing;
import jdish.internal.sky.RestFrame;
import jdish.internal.table.Axis;
import jdish.internal.table.IntField;
import jdish.internal.table.Keys;
import jdish.internal.table.Product;
import jdish.internal.table.Quantity;
import jdish.internal.table.RealField;
import jdish.internal.table.Row;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import jdish.laws.Verb.Trait;
import jdish.options.SelectingOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** What must hold of every verb, in random short chains over seeded observations. -Djdish.seed gives others. */
class VerbLawsTest {
    private static final long SEED = Long.getLong("jdish.seed", 17);
    private static final int CHAINS = Integer.getInteger("jdish.lines", 400);

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private record Chain(Observation observation, List<Verb> verbs) {
        Scantable start() {
            return verbs.get(0).is(Trait.CALIBRATES) ? observation.raw() : observation.calibrated();
        }

        /** Empty if a verb refuses what the one before it made. */
        Optional<Scantable> on(Scantable data) {
            try {
                Scantable result = data;
                for (Verb verb : verbs) {
                    result = verb.action().apply(result);
                }
                return Optional.of(result);
            } catch (JdishException refusal) {
                return Optional.empty();
            }
        }
    }

    /** Each verb that the law is for starts chains in its turn. Most of them must run to their end. */
    private static void holds(Predicate<Verb> isFor, BiConsumer<Chain, Scantable> law) {
        List<Verb> verbs = Verb.ALL.stream().filter(isFor).toList();
        List<Verb> later =
                verbs.stream().filter(verb -> !verb.is(Trait.CALIBRATES)).toList();
        Random random = new Random(SEED);
        int ended = 0;
        for (int i = 0; i < CHAINS; i++) {
            List<Verb> steps = new ArrayList<>(List.of(verbs.get(i % verbs.size())));
            random.ints(random.nextInt(3), 0, later.size()).mapToObj(later::get).forEach(steps::add);
            Chain chain = new Chain(new Observation(random.nextLong()), steps);
            Optional<Scantable> result = chain.on(chain.start());
            try {
                result.ifPresent(found -> law.accept(chain, found));
            } catch (AssertionError | RuntimeException broken) {
                throw new AssertionError(chain + ": " + broken.getMessage(), broken);
            }
            ended += result.isPresent() ? 1 : 0;
        }
        assertThat(ended).isGreaterThan(CHAINS * 2 / 3);
    }

    @Test
    void everyVerbIsUnderTheLawsOrExempt() {
        List<String> verbs = HelpIndex.get().commands().stream()
                .filter(command -> command.isGlobal()
                        ? command.returns().equals("Scantable")
                        : command.type().equals("Scantable")
                                && command.returns().matches("Scantable|void"))
                .map(Command::name)
                .distinct()
                .toList();
        assertThat(Stream.concat(
                        Verb.ALL.stream().map(Verb::name).distinct(),
                        Verb.EXEMPT.values().stream().flatMap(names -> Arrays.stream(names.split(" ")))))
                .containsExactlyInAnyOrderElementsOf(verbs);
    }

    @Test
    void aLineStaysAtItsVelocityInEveryFrameAndASourceAtItsPosition() {
        holds(
                verb -> true,
                (chain, result) -> rows(result).forEach(row -> {
                    assertThat(row.direction().separationRad(Observation.SOURCE))
                            .isLessThan(1e-9);
                    double restHz = row.get(RealField.REST_HZ);
                    // Frames that do not move with the Earth differ by a factor that depends on the direction alone.
                    Pointing anyTime = new Pointing(row.site(), 51_544, Observation.SOURCE);
                    for (RestFrame frame : List.of(RestFrame.LSRK, RestFrame.BARY, RestFrame.GALACTO)) {
                        double hertz = restHz
                                * (1 - Observation.LINE_MPS / Doppler.LIGHT_MPS)
                                * RestFrame.LSRK.factorTo(frame, anyTime);
                        if (row.product() == Product.I
                                || row.product() == Product.MEAN
                                || (row.product().isPower() && isSymmetric(chain))) {
                            assertThat(Doppler.LIGHT_MPS * (row.axis(frame).hertz(centre(row)) - hertz) / restHz)
                                    .as("m/s in %s, %s", frame, row)
                                    .isCloseTo(0, within(Observation.STEP_MPS / 10));
                        }
                    }
                }));
    }

    /** The turning of Re(XY) across the line leans it, in whatever that is mixed into. */
    private static boolean isSymmetric(Chain chain) {
        return chain.verbs.stream().noneMatch(verb -> verb.name().startsWith("rotate"));
    }

    /** The centroid of the line's upper half. */
    private static double centre(Row row) {
        float[] values = row.usable();
        double half = (Statistic.MAX.of(values.clone()) + Statistic.MEDIAN.of(values.clone())) / 2;
        int[] upper =
                IntStream.range(0, values.length).filter(i -> values[i] > half).toArray();
        return Arrays.stream(upper)
                        .mapToDouble(i -> i * Math.pow(values[i] - half, 2))
                        .sum()
                / Arrays.stream(upper)
                        .mapToDouble(i -> Math.pow(values[i] - half, 2))
                        .sum();
    }

    @Test
    void calibrationGivesTheTruthInEveryProduct() {
        for (int seed = 0; seed < 20; seed++) {
            Observation observation = new Observation(SEED + seed);
            for (Verb verb :
                    Verb.ALL.stream().filter(each -> each.is(Trait.CALIBRATES)).toList()) {
                assertThat(rows(verb.action().apply(observation.raw())).toList())
                        .as("%s of %s", verb, observation)
                        .hasSameSizeAs(rows(observation.calibrated()).toList())
                        .allSatisfy(row -> assertThat(Statistic.SUM.of(row.usable()))
                                // The area under a Gaussian of FWHM 12 channels.
                                .isCloseTo(Observation.LINE_K[row.get(IntField.POL)] * 12 * 1.0644670, within(5e-3)));
            }
        }
    }

    @Test
    void aScalingCommutesWithEachLinearVerbReachesTsysAndLeavesAnglesAlone() {
        List<Verb> scalings =
                Verb.ALL.stream().filter(verb -> verb.is(Trait.SCALES)).toList();
        Random random = new Random(SEED);
        holds(verb -> !verb.is(Trait.AFFINE) && !verb.name().matches("convert_flux|recalc_azel"), (chain, result) -> {
            UnaryOperator<Scantable> scaling =
                    scalings.get(random.nextInt(scalings.size())).action();
            Scantable before = chain.on(scaling.apply(chain.start())).orElseThrow();
            Scantable after = scaling.apply(result.copy());
            assertSame(before, after, chain);
            double factor = after.getTsys(0) / result.getTsys(0);
            assertThat(factor).isGreaterThan(1.1);
            for (int i = 0; i < result.nrow(); i++) {
                assertThat(before.getTsys(i)).isCloseTo(factor * result.getTsys(i), within(1e-4 * before.getTsys(i)));
                assertThat(before.getTsysSpectrum(i)[0]).isCloseTo(before.getTsys(i), within(1e-4 * before.getTsys(i)));
                if (Fixtures.table(result).row(i).quantity() == Quantity.ANGLE) {
                    assertThat(after.getSpectrum(i)).isEqualTo(result.getSpectrum(i));
                }
            }
        });
    }

    @Test
    void polarisedFluxAndAngleAreMixedAsQAndUAre() {
        holds(verb -> verb.is(Trait.MIXES), (chain, result) -> {
            if (result.npol() == 4) {
                assertSame(
                        chain.on(chain.start().convertPol("linpol")).orElseThrow(), result.convertPol("linpol"), chain);
            }
        });
    }

    @Test
    void reversingTheChannelsChangesNothing() {
        holds(
                verb -> !verb.is(Trait.FROM_ONE_END),
                (chain, result) ->
                        assertSame(reversed(chain.on(reversed(chain.start())).orElseThrow()), result, chain));
    }

    @Test
    void reorderingTheRowsChangesNothing() {
        holds(
                verb -> !verb.is(Trait.BY_FIRST_ROW),
                (chain, result) -> assertSame(
                        chain.on(changed(chain.start(), table -> {
                                    List<Row> rows =
                                            new ArrayList<>(table.rows().toList());
                                    Collections.shuffle(rows, new Random(SEED));
                                    return table.pick(rows);
                                }))
                                .orElseThrow(),
                        result,
                        chain));
    }

    @Test
    void holdingTheDataOnDiskChangesNoBit() {
        holds(verb -> true, (chain, result) -> {
            Utilities.rc("scantable.storage", "disk");
            Scantable onDisk = chain.on(chain.start()).orElseThrow();
            Utilities.rc("scantable.storage", "memory");
            assertThat(Fixtures.contents(onDisk)).isEqualTo(Fixtures.contents(result));
        });
    }

    @Test
    void theUnitFollowsFromThoseOfTheInputs() {
        holds(verb -> true, (chain, result) -> {
            long conversions = chain.verbs.stream()
                    .filter(verb -> verb.name().equals("convert_flux"))
                    .count();
            String unit = conversions % 2 == 0 ? "K" : "Jy";
            assertThat(rows(result).map(row -> row.get(TextField.FLUX_UNIT))).containsOnly(unit);
            if (rows(result).noneMatch(row -> row.quantity() == Quantity.ANGLE)) {
                assertThat(result.copy().combine("mul", result).getFluxUnit()).isEqualTo(unit + " " + unit);
                Scantable fraction = result.copy().combine("div", result);
                assertThat(fraction.getFluxUnit()).isEmpty();
                assertThat(fraction.copy().combine("mul", result).getFluxUnit()).isEqualTo(unit);
                Fixtures.refused(() -> fraction.opacity(0.1), "fractions");
            }
        });
    }

    @Test
    void whatMakesNoSenseForAnglesIsRefused() {
        Observation observation = Stream.iterate(SEED, seed -> seed + 1)
                .map(Observation::new)
                .filter(each -> each.raw().npol() == 4)
                .findFirst()
                .orElseThrow();
        assertThat(Verb.ALL.stream()
                        .filter(verb -> verb.is(Trait.NOT_FOR_ANGLES))
                        .filter(verb -> {
                            Chain chain = new Chain(observation, List.of(verb));
                            Scantable angles = chain.start().convertPol("linpol");
                            angles.setSelection(SelectingOptions.pols("Pangle"));
                            return chain.on(angles).isPresent();
                        }))
                .isEmpty();
        Scantable data = observation.calibrated();
        Fixtures.refused(() -> data.combine("sub", reversed(data)), "rises", "falls");
    }

    private static Stream<Row> rows(Scantable data) {
        return Fixtures.table(data).rows();
    }

    private static Scantable changed(Scantable data, UnaryOperator<Table> change) {
        Scantable result = Fixtures.changed(data, change);
        result.setFreqFrame("LSRK");
        result.setUnit("km/s");
        return result;
    }

    private static Scantable reversed(Scantable data) {
        return changed(
                data,
                table -> table.withSpectra(row -> SpectrumSource.computed(row.channels(), List.of(row), () -> {
                            Spectrum old = row.spectrum();
                            Spectrum turned = new Spectrum(new float[row.channels()], new BitSet());
                            for (int i = 0; i < row.channels(); i++) {
                                turned.values()[i] = old.values()[row.channels() - 1 - i];
                                turned.flags().set(i, old.flags().get(row.channels() - 1 - i));
                            }
                            return turned;
                        }))
                        .withAxes(row -> row.axis().resampled(row.channels() - 1, -1)));
    }

    /** The same values, flags and velocities, in any order of rows. Angles count only where there is flux. */
    private static void assertSame(Scantable actual, Scantable expected, Chain chain) {
        List<Row> ours = sorted(actual);
        List<Row> theirs = sorted(expected);
        assertThat(ours).hasSameSizeAs(theirs);
        double peak = theirs.stream()
                .filter(row -> row.quantity() == Quantity.FLUX)
                .mapToDouble(row -> Statistic.MAX.of(row.usable()))
                .max()
                .orElseThrow();
        // Single precision leaves a quotient an error of about 1e-7 of Tsys.
        double tolerance = 1e-5
                * (peak
                        + (chain.verbs.get(0).is(Trait.CALIBRATES)
                                ? theirs.get(0).tsys()
                                : 0));
        for (int r = 0; r < ours.size(); r++) {
            Row row = theirs.get(r);
            Axis axis = row.axis(RestFrame.LSRK);
            assertThat(axis.channelsFrom(ours.get(r).axis(RestFrame.LSRK), row.channels()))
                    .as("axis of %s", row)
                    .isLessThan(0.03);
            float[] wanted = row.usable();
            float[] got = ours.get(r).usable();
            float[] flux = row.quantity() == Quantity.ANGLE ? theirs.get(r - 1).usable() : wanted;
            for (int i = 0; i < wanted.length; i++) {
                double error = row.quantity() == Quantity.ANGLE
                        ? flux[i] * Math.sin(Math.toRadians(got[i] - wanted[i]))
                        : got[i] - wanted[i];
                if (Float.isNaN(wanted[i]) != Float.isNaN(got[i]) || Math.abs(error) > tolerance) {
                    throw new AssertionError("channel " + i + " of " + row + " is " + got[i] + ", not " + wanted[i]);
                }
            }
        }
    }

    private static List<Row> sorted(Scantable data) {
        Table table = Fixtures.table(data);
        return table.rows().sorted(table.order(Keys.ROW)).toList();
    }
}
