package jdish;

import java.util.OptionalInt;
import jdish.internal.base.JdishException;
import jdish.internal.continuum.SwitchedPairs;
import jdish.internal.greenbank.Loads;
import jdish.internal.greenbank.Spurs;
import jdish.internal.greenbank.Switching;
import jdish.internal.handle.Call;
import jdish.internal.reduce.Flags;
import jdish.internal.reduce.Weight;
import jdish.options.Option;

/**
 * Calibration of raw Green Bank data, with GBTIDL's arithmetic. Results are new scantables of calibrated integrations;
 * average_time(weight='tintsys') then gives GBTIDL's average. An index that is left out means all.
 *
 * @subject Green Bank
 */
interface GreenBank extends Verbs.Group {
    /**
     * Flags the spurs of the VEGAS spectrometer, in place, from the columns that give their places.
     *
     * <p>A session's .flag files list them too. As in GBTIDL those are applied on reading, so this is for data that
     * have lost them.
     *
     * @usage flag_spurs()
     * @example gbt.flag_spurs()
     */
    default void flagSpurs() {
        Verbs.handle(this).annotate(Call.of("flagSpurs"), table -> Flags.channels(table, Spurs::of, false));
    }

    /**
     * Total power: the mean of the rows with the noise diode on and off.
     *
     * <p>Tsys = Tcal (mean(off) / mean(on - off) + 1/2), over the inner 80% of the band.
     *
     * @usage gettp(scan=None, ifnum=None, plnum=None, fdnum=None, intnum=None, cal=None, sig=None, t_sys=None)
     * @arg cal only the rows with the diode on, or only those with it off
     * @arg sig only the signal phase of frequency switching, or only the reference phase
     * @example tp = gbt.gettp(scan=1, plnum=0)
     */
    default Scantable gettp(Option... options) {
        Call call = GreenBankCalls.accept("gettp", "cal sig tsys", options);
        return Verbs.derive(
                this,
                call,
                table -> GreenBankCalls.switching(table, call)
                        .totalPower(
                                call.get("cal", Boolean.class, "True or False"),
                                call.get("sig", Boolean.class, "True or False")));
    }

    /**
     * Position switching: Ta = Tsys(off) x (on - off) / off, integration by integration. Name either scan of a pair.
     *
     * @usage getps(scan=None, ifnum=None, plnum=None, fdnum=None, intnum=None, smoothref=1, t_sys=None, units='Ta',
     *     tau=None, ap_eff=None)
     * @example ta = gbt.getps(scan=1).average_time(weight='tintsys')
     */
    default Scantable getps(Option... options) {
        return GreenBankCalls.calibrate(
                this, GreenBankCalls.acceptSwitched("getps", "", options), Switching::positionSwitched);
    }

    /**
     * Any scans against a reference scan, as getps does it.
     *
     * @usage getsigref(scan=None, ref=None, ifnum=None, plnum=None, fdnum=None, intnum=None, avgref=False, smoothref=1,
     *     t_sys=None, units='Ta', tau=None, ap_eff=None)
     * @arg ref the reference scan, which must be given
     * @arg avgref average the reference's integrations first, as dysh does
     * @example ta = gbt.getsigref(scan=1, ref=2)
     */
    default Scantable getsigref(Option... options) {
        Call call = GreenBankCalls.acceptSwitched("getsigref", "ref avgref", options);
        if (!call.has("ref")) {
            throw new JdishException("getsigref needs ref, the reference scan");
        }
        return GreenBankCalls.calibrate(
                this, call, switching -> switching.against(call.integer("ref", 0), call.flag("avgref", false)));
    }

    /**
     * Nodding: each of two feeds, while on the source, against itself in the other scan.
     *
     * <p>Both feeds' results take the first feed's beam number, so that a time average combines them.
     *
     * @usage getnod(scan=None, ifnum=None, plnum=None, fdnum=None, intnum=None, smoothref=1, t_sys=None, units='Ta',
     *     tau=None, ap_eff=None)
     * @example ta = gbt.getnod(scan=3).average_time(weight='tintsys')
     */
    default Scantable getnod(Option... options) {
        return GreenBankCalls.calibrate(this, GreenBankCalls.acceptSwitched("getnod", "", options), Switching::nodding);
    }

    /**
     * Frequency switching: the signal phase against the reference phase, averaged with the reverse shifted on to it.
     *
     * <p>It also folds HartRAO's pairs of bandpasses on the source, and then takes only fold.
     *
     * @usage getfs(scan=None, ifnum=None, plnum=None, fdnum=None, intnum=None, fold=True, smoothref=1, t_sys=None,
     *     units='Ta', tau=None, ap_eff=None)
     * @arg fold False gives the signal phase alone
     * @example ta = gbt.getfs(scan=5)
     */
    default Scantable getfs(Option... options) {
        Call call = GreenBankCalls.acceptSwitched("getfs", "fold", options);
        if (SwitchedPairs.holds(Verbs.rows(this))) {
            return Verbs.derive(
                    this,
                    Call.of("getfs").accept("fold", options),
                    table -> SwitchedPairs.calibrate(table, call.flag("fold", true)));
        }
        return GreenBankCalls.calibrate(this, call, switching -> switching.frequencySwitched(call.flag("fold", true)));
    }

    /**
     * Sub-beam nodding: the integrations at one position of the subreflector against those at the other.
     *
     * @usage subbeamnod(scan=None, ifnum=None, plnum=None, fdnum=None, intnum=None, method='cycle', signal=None,
     *     weight='tintsys', smoothref=1, t_sys=None, units='Ta', tau=None, ap_eff=None)
     * @arg method 'cycle' for a spectrum from each cycle, and 'scan' for one from all, as in dysh; 'snodka' for
     *     GBTIDL's Ka routine
     * @arg signal the SUBREF_STATE that is on the source; by default -1, or +1 for a feed whose FEEDXOFF is positive
     * @arg weight how snodka averages its Tsys: 'tintsys' or 'none'
     * @example ta = gbt.subbeamnod(scan=6)
     */
    default Scantable subbeamnod(Option... options) {
        Call call = GreenBankCalls.acceptSwitched("subbeamnod", "method signal weight", options);
        OptionalInt state =
                call.integers("signal").stream().mapToInt(value -> value).findFirst();
        if (Math.abs(state.orElse(1)) != 1) {
            throw new JdishException("signal is -1 or 1");
        }
        return GreenBankCalls.calibrate(
                this,
                call,
                switching -> switching.subBeam(
                        call.choice("method", Switching.SubBeamMethod.CYCLE),
                        state,
                        call.choice("weight", Weight.TINTSYS)));
    }

    /**
     * Tsys* of one feed, in K, from a VANE scan and the SKY scan after it: Tc / median((vane - sky) / sky).
     *
     * <p>Give it as t_sys to the other commands, whose results are then on the Ta* scale with no further correction.
     *
     * @usage vanecal(scan=None, ifnum=None, plnum=None, fdnum=None, intnum=None, tcal=None, tau=None, tatm=None)
     * @arg scan the VANE scan
     * @arg tcal Tc in K; by default the vane's own temperature, Twarm
     * @arg tau the zenith opacity, which with tatm gives Tc = Tatm - 2.725 + (Twarm - Tatm) exp(tau / sin el)
     * @arg tatm the atmosphere's temperature in K
     * @example gbt.vanecal(scan=7, plnum=0)
     */
    default double vanecal(Option... options) {
        Call call = GreenBankCalls.accept("vanecal", "tcal tau tatm", options);
        return new Loads(GreenBankCalls.session(Verbs.rows(this), call))
                .vane(GreenBankCalls.oneScan(call), call.number("tcal"), call.number("tau"), call.number("tatm"));
    }

    /**
     * Tsys of one feed of the 4 mm receiver, in K, from a CALSEQ scan: sky x (Twarm - Tcold) / (warm - cold).
     *
     * @usage calseq(scan=None, ifnum=None, plnum=None, fdnum=None, intnum=None, tcold=None, twarm=None)
     * @arg scan the CALSEQ scan
     * @arg tcold the cold load's effective temperature in K; by default 54 - 0.6 (GHz - 77)
     * @arg twarm the warm load's temperature in K; by default the file's
     * @example gbt.calseq(scan=9, plnum=0, tcold=50)
     */
    default double calseq(Option... options) {
        Call call = GreenBankCalls.accept("calseq", "tcold twarm", options);
        return new Loads(GreenBankCalls.session(Verbs.rows(this), call))
                .twoLoads(GreenBankCalls.oneScan(call), call.number("tcold"), call.number("twarm"));
    }
}
