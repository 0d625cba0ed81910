package jdish.internal.sdfits;

import static jdish.Fixtures.real;
import static jdish.Fixtures.usable;
import static jdish.Jdish.scantable;
import static jdish.options.GreenBankOptions.cal;
import static jdish.options.GreenBankOptions.fdnum;
import static jdish.options.GreenBankOptions.intnum;
import static jdish.options.GreenBankOptions.plnum;
import static jdish.options.GreenBankOptions.ref;
import static jdish.options.GreenBankOptions.scan;
import static jdish.options.GreenBankOptions.smoothref;
import static jdish.options.ReducingOptions.getresidual;
import static jdish.options.ReducingOptions.insitu;
import static jdish.options.ReducingOptions.method;
import static jdish.options.ReducingOptions.order;
import static jdish.options.ReducingOptions.tsys;
import static jdish.options.ReducingOptions.weight;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import jdish.Mask;
import jdish.Sandbox;
import jdish.Scantable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Whole spectra against GBTIDL's own results: to 3e-5 K plus 2e-7 of the value, with the blanks exactly alike. */
class GbtidlTest {
    private static final String NGC2415 = "TGBT21A_501_11";

    @RegisterExtension
    final Sandbox sandbox = new Sandbox();

    private static Scantable raw(String name) {
        return scantable(real("gbt/" + name + ".fits"));
    }

    private static void assertSame(Scantable ours, String file, int row) {
        Scantable theirs = raw("gbtidl/" + file);
        double[] expected = usable(theirs, row);
        double[] actual = usable(ours, 0);
        assertThat(ours.nrow()).isEqualTo(1);
        assertThat(ours.getMask(0)).as("blanks of %s", file).isEqualTo(theirs.getMask(row));
        assertThat(IntStream.range(0, expected.length)
                        .filter(i -> Math.abs(actual[i] - expected[i]) > 3e-5 + 2e-7 * Math.abs(expected[i]))
                        .limit(3)
                        .mapToObj(i -> i + ": " + actual[i] + " for " + expected[i]))
                .as(file)
                .isEmpty();
        assertThat(ours.getTsys(0)).as("Tsys of %s", file).isCloseTo(theirs.getTsys(row), withinPercentage(1e-4));
        assertThat(ours.getIntTime(0))
                .as("exposure of %s", file)
                .isCloseTo(theirs.getIntTime(row), withinPercentage(1e-4));
        ours.setFreqFrame("TOPO");
        theirs.setFreqFrame("TOPO");
        assertThat(ours.getCoordinate(0).toFrequency(0, "Hz"))
                .isCloseTo(theirs.getCoordinate(row).toFrequency(0, "Hz"), within(1e-3));
    }

    private static Scantable mean(Scantable integrations) {
        return integrations.averageTime(weight("tintsys"));
    }

    @Test
    void positionSwitching() {
        Scantable raw = raw(NGC2415 + ".raw.vegas");
        assertSame(raw.getps(scan(152)), NGC2415 + "_getps_scan_152_intnum_0_ifnum_0_plnum_0", 0);
        assertSame(raw.getps(scan(152), smoothref(15)), NGC2415 + "_getps_scan_152_ifnum_0_plnum_0_smthoff_15", 0);
        IntStream.of(0, 1)
                .forEach(pol -> assertSame(
                        mean(raw(NGC2415 + "_ifnum_0_int_0-2").getps(plnum(pol))),
                        NGC2415 + "_ifnum_0_int_0-2_getps_152_plnum_" + pol,
                        0));
    }

    @Test
    void aFillerFileOnceItsSpursAreFlagged() {
        Scantable raw = raw(NGC2415 + "_2.raw.vegas");
        assertThat(sandbox.warnings()).singleElement().asString().contains("flag_spurs");
        raw.flagSpurs();
        assertSame(raw.getps(intnum(0)), NGC2415 + "_getps_scan_152_intnum_0_ifnum_0_plnum_0", 0);
    }

    @Test
    void totalPower() {
        Scantable raw = raw(NGC2415 + ".raw.vegas");
        String file = NGC2415 + "_gettp_scan_152_ifnum_0_plnum_0";
        assertSame(mean(raw.gettp(scan(152))), file, 0);
        // The file that ends in _eqweight averages 293 s of integrations, and the raw files hold only the first 6 s.
        assertSame(raw.gettp(scan(152), cal(false)), file + "_cal_state_0", 0);
        assertSame(raw.gettp(scan(152), cal(true)), file + "_cal_state_1", 0);
    }

    @Test
    void rowsComeFromTheRightTable() {
        Scantable raw = raw("AGBT04A_008_02.raw.acs.testrim");
        List<Scantable> ours = List.of(
                raw.getps(scan(220)),
                raw.getps(scan(263)),
                raw.getsigref(scan(296), ref(295), tsys(28)),
                raw.getps(scan(295)));
        IntStream.range(0, 4).forEach(row -> assertSame(ours.get(row), "AGBT04A_008_02.cal.acs.testtrim", row));
    }

    @Test
    void eachBeamOfANod() {
        Scantable raw = raw("TGBT22A_503_02.raw.vegas.testtrim");
        assertSame(raw.getnod(scan(62), fdnum(2)), "TGBT22A_503_02.cal.vegas", 0);
        assertSame(raw.getnod(scan(62), fdnum(6)), "TGBT22A_503_02.cal.vegas", 1);
    }

    @Test
    void subBeamNod() {
        Scantable raw = raw("TRCO_230413_Ka_scan43");
        String file = "TRCO_230413_Ka_snodka_43_ifnum_0_plnum_0_fdnum_1";
        // GBTIDL sums 120 weights in single precision, which moves its Tsys by 9e-7 and so a 40 K spectrum by 3e-5 K.
        // The two are therefore checked apart.
        double theirs = raw("gbtidl/" + file).getTsys(0);
        assertThat(raw.subbeamnod(fdnum(1), method("snodka")).getTsys(0)).isCloseTo(theirs, withinPercentage(1e-4));
        assertSame(raw.subbeamnod(fdnum(1), method("snodka"), tsys(theirs)), file, 0);
        assertSame(raw.subbeamnod(fdnum(1), method("snodka"), weight("none")), file + "_eqwt", 0);
        assertThat(raw.subbeamnod(fdnum(0), method("scan")).stats("median")[0])
                .as("the other feed sees the source too")
                .isPositive();
        assertThat(raw.summary().toString()).containsPattern("43 +1256-0547 .* SubBeamNod +1/1 .* 0-1 +0-1 +120 ");
    }

    @Test
    void baselines() {
        Scantable raw = raw("AGBT17A_404_01_scan_19_prebaseline");
        assertSame(
                raw.polyBaseline(Mask.parse(820, "100~380;450~720"), 3, getresidual(false), insitu(false)),
                "AGBT17A_404_01_scan_19_bmodel",
                0);
        assertSame(raw.polyBaseline(order(3), getresidual(false)), "AGBT17A_404_01_scan_19_noregion_bmodel", 0);
    }

    @Test
    void anExportKeepsTheDialect() {
        Scantable raw = raw(NGC2415 + "_ifnum_0_int_0-2");
        raw.save("out.fits", "SDFITS");
        Scantable back = scantable("out.fits");
        assertThat(back.getColumnNames()).contains(raw.getColumnNames());
        assertThat(back.getMjd()).containsExactly(raw.getMjd(), within(1e-10));
        assertSame(mean(back.getps(plnum(1))), NGC2415 + "_ifnum_0_int_0-2_getps_152_plnum_1", 0);
    }
}
