package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.refused;
import static jdish.Jdish.simulate;
import static jdish.options.FittingOptions.fractions;
import static jdish.options.FittingOptions.nchan;
import static jdish.options.FittingOptions.npol;
import static jdish.options.FittingOptions.telescope;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.SelectingOptions.cycles;
import static jdish.options.SelectingOptions.noise;
import static jdish.options.SelectingOptions.pols;
import static jdish.options.SelectingOptions.scans;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import jdish.internal.table.RealField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PolarisationTest {
    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    /** I is 10 K at the line's centre, over 200 K of receiver. */
    private static Scantable source(String dish) {
        return simulate(
                mode("on"),
                telescope(dish),
                scans(1),
                cycles(1),
                npol(4),
                nchan(64),
                noise(0),
                fractions(0.3, 0.4, -0.2));
    }

    private static double[] centre(Scantable data) {
        return IntStream.range(0, data.nrow())
                .mapToDouble(row -> data.getSpectrum(row)[32])
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ATPKSMB", "DSS-43"})
    void bothKindsOfFeedGiveTheSourcesProducts(String dish) {
        assertThat(centre(source(dish).convertPol("stokes")))
                .containsExactly(new double[] {210, 3, 4, -2}, within(1e-4));
        assertThat(centre(source(dish).convertPol("linpol")))
                .containsExactly(new double[] {210, 5, Math.toDegrees(Math.atan2(4, 3)) / 2, -2}, within(1e-3));
        assertThat(centre(source(dish).convertPol("circular")))
                .containsExactly(new double[] {104, 106, 1.5, 2}, within(1e-4));
        assertThat(centre(source(dish).convertPol("linear")))
                .containsExactly(new double[] {106.5, 103.5, 2, -1}, within(1e-4));
    }

    @Test
    void twoProductsGiveOnlyWhatTheyCan() {
        Scantable linear = source("ATPKSMB");
        Scantable circular = source("DSS-43");
        linear.dropXPol();
        circular.dropXPol();
        assertThat(centre(linear.convertPol("stokes"))).containsExactly(new double[] {210}, within(1e-4));
        assertThat(centre(circular.convertPol("stokes"))).containsExactly(new double[] {210, -2}, within(1e-4));
        refused(() -> linear.setSelection(pols("Q")), "Q cannot be formed", "XX, YY");
        refused(() -> linear.convertPol("circular"), "cannot be converted");
        linear.setSelection(pols("I"));
        refused(() -> linear.scale(2), "insitu=False");
    }

    @Test
    void rotations() {
        Scantable data = source("ATPKSMB");
        data.rotateLinPolPhase(45);
        assertThat(centre(data.convertPol("stokes"))).containsExactly(new double[] {210, -4, 3, -2}, within(1e-4));
        data.rotateXyPhase(90);
        assertThat(centre(data.convertPol("stokes"))).containsExactly(new double[] {210, -4, 2, 3}, within(1e-4));
        data.invertPhase();
        data.swapLinears();
        assertThat(centre(data.convertPol("stokes"))).containsExactly(new double[] {210, 4, 2, -3}, within(1e-4));
    }

    @Test
    void theFeedsAngleIsAppliedAsAsapAppliesItWithAWarning() {
        Scantable data = changed(source("ATPKSMB"), table -> table.with(RealField.PARALLACTIC_RAD, Math.PI / 2));
        data.parallactify(false);
        assertThat(centre(data.convertPol("stokes"))).containsExactly(new double[] {210, -4, 3, -2}, within(1e-4));
        assertThat(sandbox.warnings()).singleElement().asString().contains("not doubled");
        data.parallactify(true, true);
        assertThat(centre(data.convertPol("stokes"))).containsExactly(new double[] {210, -3, -4, -2}, within(1e-4));
    }

    @Test
    void aSelectionByNameServesEveryCommand() {
        Scantable data = source("ATPKSMB");
        data.setSelection(pols("V Q"));
        assertThat(centre(data)).containsExactly(new double[] {-2, 3}, within(1e-4));
        data.scale(2);
        data.flag(Mask.parse(64, "5"));
        data.setSelection();
        assertThat(centre(data)).containsExactly(new double[] {210, 6, 4, -4}, within(1e-4));
        assertThat(IntStream.range(0, 4).mapToObj(row -> data.getMask(row).get(5)))
                .containsExactly(true, false, true, false);
    }
}
