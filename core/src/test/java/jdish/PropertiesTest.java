package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.contents;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.usable;
import static jdish.Jdish.fitter;
import static jdish.Jdish.selector;
import static jdish.Jdish.simulate;
import static jdish.Utilities.rc;
import static jdish.options.FileOptions.unit;
import static jdish.options.FittingOptions.fractions;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.seed;
import static jdish.options.ReducingOptions.align;
import static jdish.options.ReducingOptions.clipniter;
import static jdish.options.ReducingOptions.insitu;
import static jdish.options.ReducingOptions.method;
import static jdish.options.ReducingOptions.order;
import static jdish.options.ReducingOptions.poly;
import static jdish.options.ReducingOptions.weight;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.ifs;
import static jdish.options.SelectingOptions.pols;
import static jdish.options.SelectingOptions.query;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.sky.Doppler;
import jdish.internal.table.RealField;
import jdish.options.Option;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every command, on seeded random data. */
class PropertiesTest {
    private static final int N = 96;
    private static final Mask FREE = Mask.parse(N, "0~35;60~95");
    private static final List<BiFunction<Scantable, Option, Scantable>> CHANGES = List.of(
            (data, where) -> data.scale(1.5, where),
            (data, where) -> data.add(2, where),
            (data, where) -> data.smooth("hanning", 1, where),
            (data, where) -> data.smooth("gaussian", 3, where),
            (data, where) -> data.smooth("boxcar", 4, where),
            (data, where) -> data.smooth("rmedian", 2, where),
            (data, where) -> data.smooth("poly", 3, where),
            (data, where) -> data.bin(5, where),
            (data, where) -> data.resample(1.5, where),
            (data, where) -> data.resample(2.3, method("spline"), where),
            (data, where) -> data.regridChannel(2.5, where),
            (data, where) -> data.reshape(3, -4, where),
            (data, where) -> data.lagFlag(3, 4, unit(""), where),
            (data, where) -> data.freqAlign(where),
            (data, where) -> data.polyBaseline(FREE, 2, clipniter(2), where),
            (data, where) -> data.autoCsplineBaseline(where),
            (data, where) -> data.sinusoidBaseline(where),
            (data, where) -> data.opacity(0.1, where),
            (data, where) -> data.gainEl(poly(0.5, 0.005), where),
            (data, where) -> data.convertFlux(where),
            (data, where) -> data.combine("mul", data.copy(), where),
            (data, where) -> fitter().setScan(data, FREE).setFunction(poly(1)).autoFit(where));
    private static final List<UnaryOperator<Scantable>> DERIVED = List.of(
            Scantable::averageTime,
            data -> data.averageTime(weight("median")),
            data -> data.averageTime(weight("var"), align(true)),
            Scantable::averagePol,
            Scantable::autoQuotient,
            data -> data.convertPol("linpol"),
            data -> data.convertPol("circular"));

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    static IntStream seeds() {
        return IntStream.range(0, 6);
    }

    /** Under the flags lies the given value. */
    private static Scantable flagged(int seed, float hidden) {
        return changed(
                simulate(seed(seed), cycles(2), npol(4), nchan(N), fractions(0.2, 0.1, 0.3)),
                table -> table.edit((row, spectrum) -> new Random(seed * 1000L + row.index())
                        .ints(6, 0, N)
                        .forEach(channel -> {
                            spectrum.flags().set(channel);
                            spectrum.values()[channel] = hidden;
                        })));
    }

    private static Selector some(int seed) {
        return List.of(
                        selector(scans(1, 2)),
                        selector(pols(1), cycles(0)),
                        selector(query("SCANNO + POLNO > 3")).setOrder("POLNO"))
                .get(seed % 3);
    }

    private static List<String> goodValues(Scantable data) {
        return IntStream.range(0, data.nrow())
                .mapToObj(row -> Arrays.toString(usable(data, row)))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void whatLiesUnderFlagsNeverMatters(int seed) {
        Stream.concat(
                        CHANGES.stream()
                                .<UnaryOperator<Scantable>>map(change -> data -> change.apply(data, insitu(true))),
                        DERIVED.stream())
                .forEach(command -> assertThat(goodValues(command.apply(flagged(seed, 1e20f))))
                        .isEqualTo(goodValues(command.apply(flagged(seed, -3)))));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void inSituEqualsACopyAndSparesOtherRowsAndIsUndone(int seed) {
        for (BiFunction<Scantable, Option, Scantable> change : CHANGES) {
            Scantable data = flagged(seed, 7);
            List<String> whole = contents(data);
            data.setSelection(some(seed));
            List<String> selected = contents(data);
            Scantable copy = change.apply(data, insitu(false));
            assertThat(contents(data)).isEqualTo(selected);
            assertThat(change.apply(data, insitu(true))).isSameAs(data);
            assertThat(contents(data)).isEqualTo(contents(copy));
            data.setSelection();
            List<String> after = contents(data);
            IntStream.range(0, whole.size())
                    .filter(row -> !selected.contains(whole.get(row)))
                    .forEach(row -> assertThat(after.get(row)).isEqualTo(whole.get(row)));
            data.undo();
            assertThat(contents(data)).isEqualTo(whole);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void diskStorageGivesTheSameBitsOverALongChain(int seed) {
        UnaryOperator<Scantable> chain = data -> {
            new Random(seed).ints(15, 0, 7).forEach(which -> CHANGES.get(which).apply(data, insitu(true)));
            return data.averageTime();
        };
        List<String> inMemory = contents(chain.apply(flagged(seed, 7)));
        rc("scantable.storage", "disk");
        assertThat(contents(chain.apply(flagged(seed, 7)))).isEqualTo(inMemory);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void conversionsRoundTrip(int seed) {
        Random random = new Random(seed);
        Scantable data = changed(
                simulate(seed(seed), npol(4), nchan(N), fractions(0.2, 0.1, 0.3)),
                table -> table.with(RealField.PARALLACTIC_RAD, 6 * random.nextDouble()));
        data.parallactify(false);
        List<Scantable> returned = List.of(
                data.convertPol("stokes").convertPol("linear"),
                data.convertPol("circular").convertPol("linpol").convertPol("linear"),
                data.convertFlux(insitu(false)).convertFlux());
        IntStream.range(0, data.nrow())
                .forEach(row -> returned.forEach(back ->
                        assertThat(back.getSpectrum(row)).containsExactly(data.getSpectrum(row), within(1e-4))));
        for (String frame : List.of("TOPO", "HEL", "LSRD", "CMB")) {
            data.setFreqFrame(frame);
            data.setDoppler(Doppler.values()[random.nextInt(3)].name());
            data.setUnit("km/s");
            double[] axis = data.getAbscissa(0);
            assertThat(data.createMask(List.of(axis[10], axis[20]))).isEqualTo(Mask.parse(N, "10~20"));
            assertThat(data.getCoordinate(0).toPixel(data.getCoordinate(0).toFrequency(12.5, "Hz")))
                    .isCloseTo(12.5, within(1e-6));
        }
    }

    @Test
    void aFailedOrInterruptedCommandChangesNothing() {
        Scantable data = changed(
                flagged(1, 7), table -> table.withReals(RealField.ELEVATION_RAD, row -> row.index() == 31 ? 0 : 1));
        List<String> before = contents(data);
        String history = data.history().toString();
        Stream.<Runnable>of(
                        () -> data.opacity(0.1),
                        () -> data.bin(0),
                        () -> data.scale(List.of(1, 2)),
                        () -> data.combine("div", 0),
                        () -> data.setUnit("furlong"),
                        () -> data.polyBaseline(order(200)),
                        () -> data.flag(Mask.parse(5, "1")),
                        () -> data.setSelection(ifs(9)),
                        data::freqSwitch,
                        () -> data.setRestFreqs(List.of(1, 2, 3), "GHz"),
                        () -> data.scale(2, order(1)))
                .forEach(command -> refused(command::run, ""));
        Thread.currentThread().interrupt();
        assertThatThrownBy(() -> data.smooth("gaussian", 3)).isInstanceOf(CancellationException.class);
        Thread.interrupted();
        assertThat(contents(data)).isEqualTo(before);
        assertThat(data.history()).hasToString(history);
    }

    @Test
    void undoKeepsLaterViewsAndItsBudget() {
        Scantable data = simulate(nchan(8192));
        double first = data.getSpectrum(0)[0];
        rc("scantable.undo", 2);
        data.scale(2).scale(2).scale(2).setUnit("GHz");
        data.undo();
        data.undo();
        assertThat(data.getSpectrum(0)[0]).isEqualTo(2 * first);
        assertThat(data.getUnit()).isEqualTo("GHz");
        refused(data::undo, "scantable.undo");
    }
}
