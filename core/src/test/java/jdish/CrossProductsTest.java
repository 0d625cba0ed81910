package jdish;

import static jdish.Fixtures.changed;
import static jdish.Fixtures.refused;
import static jdish.Jdish.simulate;
import static jdish.options.FittingOptions.npol;
import static jdish.options.GreenBankOptions.avgref;
import static jdish.options.GreenBankOptions.plnum;
import static jdish.options.GreenBankOptions.ref;
import static jdish.options.GreenBankOptions.scan;
import static jdish.options.GreenBankOptions.smoothref;
import static jdish.options.ReducingOptions.method;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.SelectingOptions.noise;
import static jdish.options.SelectingOptions.pols;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * Feeds with gains of 1 and 4 see one signal, and their correlation has a gain of 2. If Re(XY) is a tenth of that
 * signal and Imag(XY) is -0.3 of it, they must be so after any calibration, whatever steady level their offs have.
 */
class CrossProductsTest {
    private static final double[] GAINS = {1, 4, 2, 2};
    private static final double[] SHARES = {1, 1, 0.1, -0.3};

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static Scantable fourProducts(Scantable data, double level) {
        return changed(data, table -> {
            Table feed = table.filter(row -> row.get(IntField.POL) == 0);
            return Table.concat(Product.Basis.LINEAR.products().stream()
                    .map(product -> {
                        int pol = Product.Basis.LINEAR.products().indexOf(product);
                        return feed.with(IntField.POL, pol)
                                .with(TextField.PRODUCT, product.name())
                                .edit((row, spectrum) -> {
                                    float[] values = spectrum.values();
                                    for (int i = 0; i < values.length; i++) {
                                        values[i] = (float)
                                                (GAINS[pol] * SHARES[pol] * (values[i] - (pol < 2 ? 0 : level)));
                                    }
                                });
                    })
                    .toList());
        });
    }

    private static void assertShares(Scantable calibrated) {
        Table table = Fixtures.table(calibrated);
        Table feed = table.filter(row -> row.get(IntField.POL) == 0);
        assertThat(Arrays.stream(calibrated.stats("max")).max().orElseThrow()).isGreaterThan(1);
        for (int pol = 1; pol < 4; pol++) {
            int wanted = pol;
            Table own = table.filter(row -> row.get(IntField.POL) == wanted);
            assertThat(own.size()).isEqualTo(feed.size());
            own.rows()
                    .forEach(row -> assertThat(row.spectrum().toDoubles())
                            .containsExactly(
                                    Arrays.stream(feed.row(row.index())
                                                    .spectrum()
                                                    .toDoubles())
                                            .map(kelvin -> kelvin * SHARES[wanted])
                                            .toArray(),
                                    within(2e-4)));
        }
    }

    @Test
    void everyModeAtGreenBank() {
        Scantable raw = fourProducts(GreenBankSession.make(), 2.5e7);
        List.<UnaryOperator<Scantable>>of(
                        s -> s.getps(scan(2)),
                        s -> s.getps(scan(2), smoothref(5)),
                        s -> s.getsigref(scan(1), ref(2), avgref(true)),
                        s -> s.getnod(scan(4)),
                        s -> s.getfs(),
                        s -> s.subbeamnod(),
                        s -> s.subbeamnod(method("scan")),
                        s -> s.subbeamnod(method("snodka")))
                .forEach(mode -> assertShares(mode.apply(raw)));
        assertThat(raw.getps(plnum(2)).getSpectrum(0)[GreenBankSession.LINE_CHANNEL])
                .isCloseTo(0.1 * GreenBankSession.LINE_K, within(2e-4));
    }

    @Test
    void everyOtherMode() {
        assertShares(fourProducts(simulate(noise(0), npol(1)), 100).autoQuotient());
        assertShares(fourProducts(simulate(noise(0), npol(1)), 100).sdcal());
        assertShares(fourProducts(simulate(mode("mx"), noise(0), npol(1)), 100).mxQuotient());
        assertShares(fourProducts(simulate(mode("fs"), noise(0), npol(1)), 100).freqSwitch());
    }

    @Test
    void aCrossProductNeedsItsFeeds() {
        Scantable raw = fourProducts(simulate(noise(0), npol(1)), 100);
        refused(() -> raw.convertPol("stokes").autoQuotient(), "before convert_pol");
        raw.setSelection(pols(0, 2));
        refused(raw::autoQuotient, "without YY");
    }
}
