package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.gaussian;
import static jdish.Fixtures.refused;
import static jdish.Fixtures.tabulate;
import static jdish.options.GreenBankOptions.apEff;
import static jdish.options.GreenBankOptions.avgref;
import static jdish.options.GreenBankOptions.fdnum;
import static jdish.options.GreenBankOptions.intnum;
import static jdish.options.GreenBankOptions.plnum;
import static jdish.options.GreenBankOptions.ref;
import static jdish.options.GreenBankOptions.scan;
import static jdish.options.GreenBankOptions.tatm;
import static jdish.options.GreenBankOptions.tau;
import static jdish.options.GreenBankOptions.tcold;
import static jdish.options.GreenBankOptions.units;
import static jdish.options.ReducingOptions.method;
import static jdish.options.ReducingOptions.tsys;
import static jdish.options.ReducingOptions.weight;
import static jdish.options.SelectingOptions.query;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.Stream;
import jdish.internal.table.CarriedField;
import jdish.internal.table.Column;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each mode against a simulation's truth, and the faults that users have met in other programs. */
class GreenBankTest {
    private static final double[] TRUTH =
            tabulate(GreenBankSession.CHANNELS, i -> i == GreenBankSession.LINE_CHANNEL ? GreenBankSession.LINE_K : 0);

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private final Scantable raw = GreenBankSession.make();

    private static void assertSource(Scantable calibrated, double exposureS) {
        Scantable mean = calibrated.averageTime(weight("tintsys"));
        assertThat(mean.getSpectrum(0)).containsExactly(TRUTH, within(2e-4));
        assertThat(mean.getIntTime(0)).isCloseTo(exposureS, within(1e-9));
        assertThat(mean.getFluxUnit()).isEqualTo("K");
    }

    private Scantable without(Predicate<Row> lost) {
        return changed(raw, table -> table.filter(lost.negate()));
    }

    private Scantable filled(Predicate<Row> which, float value) {
        return changed(
                raw,
                table -> table.edit((row, spectrum) ->
                        Arrays.fill(spectrum.values(), 0, which.test(row) ? row.channels() : 0, value)));
    }

    @Test
    void everyModeFindsTheSource() {
        assertSource(raw.getps(scan(2)), 40);
        assertSource(raw.getsigref(scan(1), ref(2), avgref(true)), 4 * 16);
        assertSource(raw.getnod(scan(4)), 80);
        assertSource(raw.getnod(fdnum(1)), 40);
        assertSource(raw.subbeamnod(), 20);
        assertSource(raw.subbeamnod(method("scan")), 20);
        assertSource(raw.subbeamnod(method("snodka")), 40);
        assertThat(raw.getfs().averageTime().getSpectrum(0)[GreenBankSession.LINE_CHANNEL])
                .isCloseTo(3, within(2e-4));
        assertThat(raw.gettp(scan(3), intnum(0), plnum(0)).getTsys())
                .containsExactly(new double[] {20, 30}, within(1e-3));
    }

    @Test
    void aFractionalShiftKeepsALinesPlace() {
        Scantable shifted = changed(
                        raw,
                        table -> table.withAxes(row -> row.axis().resampled(0.3 * row.get(IntField.REFERENCE_PHASE), 1))
                                .edit((row, spectrum) -> {
                                    for (int i = 0; i < row.channels(); i++) {
                                        spectrum.values()[i] = (float) (20
                                                + 2 * row.get(IntField.DIODE)
                                                + gaussian(row.axis().hertz(i), 1e-2, 1.42e9, 1.5e3 * 2));
                                    }
                                }))
                .getfs(scan(5), plnum(0), intnum(0));
        double[] values = shifted.getSpectrum(0);
        // The ghosts of the line lie 4.7 channels to each side, so the whole pattern is symmetric about it.
        assertThat(values[99]).isCloseTo(values[101], within(1e-4));
    }

    @Test
    void loadsGiveTsys() {
        assertThat(raw.vanecal(scan(7), plnum(0))).isCloseTo(20, within(1e-4));
        assertThat(raw.vanecal(scan(7), plnum(0), tau(0.1), tatm(270)))
                .isCloseTo(20 * (270 - 2.725 + 20 * Math.exp(0.2)) / 290, within(1e-4));
        assertThat(raw.calseq(scan(9), plnum(0), tcold(50))).isCloseTo(20, within(1e-4));
        refused(() -> raw.vanecal(scan(7)), "plnum 0-1");
    }

    @Test
    void scales() {
        double star = 3 * Math.exp(0.1 / 0.5) / 0.99;
        assertThat(raw.getps(units("Ta*"), tau(0.1)).stats("max")[0]).isCloseTo(star, within(1e-3));
        assertThat(raw.getps(units("Jy"), tau(0.1), apEff(0.7)).stats("max")[0])
                .isCloseTo(star / 2.85 / 0.7, within(1e-3));
        refused(() -> raw.getps(units("Jy"), tau(0.1)), "ap_eff");
        refused(() -> raw.getps(units("Ta*"), tau(0.1)).opacity(0.1), "already corrected");
    }

    @Test
    void whatIsMissingIsNamed() {
        refused(() -> raw.getps(scan(99)), "no scan 99", "1-9");
        refused(() -> raw.getps(scan(3)), "scan 3", "not position-switched");
        refused(() -> without(row -> row.scan() == 2).getps(scan(1)), "partner, scan 2");
        refused(() -> without(row -> row.get(IntField.BEAM) == 1).getnod(), "feed", "scan 4");
        refused(() -> raw.getps(fdnum(5)), "fdnum 5");
        refused(
                () -> without(row -> row.scan() == 2 && row.get(IntField.DIODE) == 1 && row.get(IntField.POL) == 1)
                        .getps(plnum(1)),
                "scan 2",
                "diode on");
    }

    @ParameterizedTest
    @CsvSource({"1,NaN", "2,NaN", "1,0", "2,0"})
    void oneBadIntegrationDropsOutWithItsPartner(int scan, float value) {
        Scantable calibrated = filled(row -> row.scan() == scan && row.get(IntField.CYCLE) == 3, value)
                .getps();
        assertSource(calibrated, 30);
        assertThat(calibrated.averageTime(weight("tintsys")).getTsys(0)).isCloseTo(20, within(1e-3));
        assertThat(sandbox.warnings())
                .hasSize(value == 0 ? 1 : 0)
                .allSatisfy(text -> assertThat(text).contains("scan " + scan, "integration 3", "all zeros"));
    }

    /** With storage on disk, as with a large file, nothing is worked out until it is wanted. */
    @Test
    void aLargeReductionReadsEachRowOnce() {
        Utilities.rc("scantable.storage", "disk");
        AtomicInteger reads = new AtomicInteger();
        Scantable calibrated = changed(raw, table -> table.edit((row, spectrum) -> reads.incrementAndGet()))
                .getps(scan(1));
        reads.set(0);
        assertSource(calibrated, 40);
        assertThat(calibrated.getTsys()).containsOnly(new double[] {20}, within(1e-3));
        assertThat(reads).hasValue(4 * calibrated.nrow());
    }

    @Test
    void aTsysThatIsAskedForFirstIsTheSameAndWarnsOfItsBadRow() {
        Scantable spoilt = filled(row -> row.scan() == 2 && row.get(IntField.CYCLE) == 3, 0);
        List<String> atOnce = Fixtures.contents(spoilt.getps());
        sandbox.warnings().clear();
        Utilities.rc("scantable.storage", "disk");
        Scantable waiting = spoilt.getps();
        assertThat(waiting.getTsys(7)).isNaN();
        assertThat(sandbox.warnings()).singleElement().asString().contains("scan 2", "integration 3", "all zeros");
        assertThat(Fixtures.contents(waiting)).isEqualTo(atOnce);
    }

    @Test
    void aScanOfZerosFailsAtOnce() {
        refused(() -> filled(row -> row.scan() == 2, 0).getps(), "all zeros");
    }

    @Test
    void nodWorksWhenEachFeedHasItsOwnPolarisation() {
        assertSource(
                without(row -> row.get(IntField.BEAM) != row.get(IntField.POL)).getnod(), 80);
    }

    @Test
    void aScanNumberThatRecursIsNotMixedUp() {
        Scantable twice = changed(
                raw,
                table -> Table.concat(Stream.of("early", "late")
                        .map(time -> table.withColumn(
                                CarriedField.named("TIMESTAMP"), new Column.Texts(new String[] {time})))
                        .toList()));
        refused(twice::getps, "more than once", "early, late");
        twice.setSelection(query("TIMESTAMP == 'late'"));
        assertSource(twice.getps(), 40);
    }

    @Test
    void dataWithNoDiodeAreNotPassedOffAsKelvin() {
        Scantable plain = without(row -> row.get(IntField.DIODE) == 1);
        assertSource(plain.getps(tsys(19)), 20);
        assertThat(plain.getps().getTsys(0)).isEqualTo(1);
        assertThat(sandbox.warnings()).singleElement().asString().contains("not in kelvin", "t_sys");
    }
}
