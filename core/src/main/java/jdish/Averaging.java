package jdish;

import java.util.Arrays;
import java.util.List;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Quotients;
import jdish.internal.handle.Call;
import jdish.internal.handle.Numbers;
import jdish.internal.reduce.Angles;
import jdish.internal.reduce.Arithmetic;
import jdish.internal.reduce.Averages;
import jdish.internal.reduce.Fluxes;
import jdish.internal.reduce.Weight;
import jdish.internal.settings.Settings;
import jdish.options.Option;

/**
 * Combining rows. Averages and quotients are always new scantables.
 *
 * @subject Averages, quotients and arithmetic
 */
interface Averaging extends Verbs.Group {
    /**
     * The average over time of each beam, IF and polarisation.
     *
     * <p>Each channel is sum(w y) / sum(w) over the rows that are unflagged there. Integration times add. Tsys is the
     * weighted mean, or the weighted rms under tsys and tintsys. Position and elevation are those of the first row.
     *
     * @usage average_time(mask=None, scanav=False, weight='tint', align=False, avmode='NONE')
     * @arg mask the channels whose variance gives the weight var
     * @arg avmode 'NONE', or keep each 'SOURCE' or each 'SCAN' apart
     * @example mean = q.average_time(weight='tintsys')
     */
    default Scantable averageTime(Option... options) {
        Call call = Call.of("averageTime").accept("mask scanav weight align avmode", options);
        return Verbs.derive(
                this,
                call,
                table -> Combining.averageTime(table, Verbs.state(this).axes(), call));
    }

    /**
     * The mean of the two feeds in each scan: (XX + YY) / 2 under equal weights, which is half of Stokes I.
     *
     * @usage average_pol(mask=None, weight='none')
     * @arg mask the channels whose variance gives the weight var
     * @example mean = q.average_pol(weight='tsys')
     */
    default Scantable averagePol(Option... options) {
        Call call = Call.of("averagePol").accept("mask weight", options);
        return Verbs.derive(
                this,
                call,
                table -> Averages.polarisation(
                        table,
                        Verbs.average(call, Weight.NONE),
                        Verbs.state(this).axes().frame()));
    }

    /**
     * The average of the beams in each scan.
     *
     * @usage average_beam(mask=None, weight='none')
     * @arg mask the channels whose variance gives the weight var
     * @example mean = mx.mx_quotient().average_beam()
     */
    default Scantable averageBeam(Option... options) {
        Call call = Call.of("averageBeam").accept("mask weight", options);
        return Verbs.derive(
                this,
                call,
                table -> Angles.asVectors(
                        table,
                        all -> Averages.beams(
                                all,
                                Verbs.average(call, Weight.NONE),
                                Verbs.state(this).axes().frame())));
    }

    /**
     * The quotient of each on scan with an off: Toff x on / off - Toff.
     *
     * <p>Offs are the sources whose names end in _R, +R, -R, _e or _w, or match rc scantable.reference, or are marked
     * by set_sourcetype. Tsys and the integration time stay those of the on. A cross product becomes
     * sqrt(Tx Ty) (on - off) / sqrt(offXX offYY).
     *
     * @usage auto_quotient(preserve=True, mode='paired', verify=False)
     * @arg mode 'paired' takes the k-th off scan for the k-th on; 'time' takes the nearest off, and renumbers the scans
     * @arg verify plot the first quotient beside the first row
     * @example q = s.auto_quotient()
     */
    default Scantable autoQuotient(Option... options) {
        Call call = Call.of("autoQuotient").accept("preserve mode verify", options);
        boolean verify = call.flag("verify", false);
        Scantable result = Verbs.derive(
                this,
                call.without("verify"),
                table -> Quotients.automatic(
                        table,
                        call.choice("mode", Quotients.Pairing.PAIRED),
                        call.flag("preserve", true),
                        Settings.storage()));
        if (verify) {
            Verbs.compare(Verbs.state(this), Verbs.state(result));
        }
        return result;
    }

    /**
     * The quotient of these scans with those of another scantable, paired in order. One off scan may serve all.
     *
     * @usage quotient(reference, preserve=True)
     * @arg reference the offs
     * @example q = s.get_scan(1).quotient(s.get_scan(0))
     */
    default Scantable quotient(Scantable reference, Option... options) {
        Call call = Call.of("quotient", reference).accept("preserve", options);
        return Verbs.derive(
                this,
                call,
                table -> Quotients.paired(
                        table, Verbs.rows(reference), call.flag("preserve", true), Settings.storage()));
    }

    /**
     * The quotients of multibeam (MX) data: each beam, while on the source, against its own average in the other scans.
     *
     * @usage mx_quotient(mask=None, weight='median', preserve=True)
     * @arg mask the channels whose variance gives the weight var
     * @example q = mx.mx_quotient()
     */
    default Scantable mxQuotient(Option... options) {
        Call call = Call.of("mxQuotient").accept("mask weight preserve", options);
        return Verbs.derive(
                this,
                call,
                table -> Quotients.multibeam(table, Verbs.average(call, Weight.MEDIAN), call.flag("preserve", true)));
    }

    /**
     * The quotients of frequency-switched data in two IFs: TA (A/B - 1) and TB (B/A - 1). Nothing is folded.
     *
     * @usage freq_switch(insitu=rc)
     * @example simulate(mode='fs').freq_switch()
     */
    default Scantable freqSwitch(Option... options) {
        return Verbs.change(this, Call.of("freqSwitch").accept("insitu", options), Quotients::frequencySwitched);
    }

    /**
     * Multiplies the spectra, but not position angles. The operator * does so too, but leaves Tsys alone and makes a
     * copy.
     *
     * @usage scale(factor, tsys=True, insitu=rc)
     * @arg factor one number, or one for each channel
     * @arg tsys multiply Tsys too, by the mean factor
     * @example q.scale(1.05)
     */
    default Scantable scale(double[] factor, Option... options) {
        Object recorded = factor.length == 1 ? Double.valueOf(factor[0]) : factor;
        Call call = Call.of("scale", recorded).accept("tsys insitu", options);
        double tsysFactor = call.flag("tsys", true)
                ? Math.abs(
                        Arrays.stream(factor).filter(Double::isFinite).average().orElse(1))
                : 1;
        return Verbs.change(
                this,
                call,
                table -> Fluxes.andFractions(table, all -> Arithmetic.MULTIPLY.apply(all, factor.clone()))
                        .withTsysScaled(row -> tsysFactor));
    }

    default Scantable scale(double factor, Option... options) {
        return scale(new double[] {factor}, options);
    }

    default Scantable scale(List<? extends Number> factor, Option... options) {
        return scale(Numbers.reals(factor, "factor"), options);
    }

    /**
     * Adds a number to the spectra. The operator + does so too, in a copy.
     *
     * @usage add(offset, insitu=rc)
     * @arg offset in the flux unit
     * @example q.add(0.5)
     */
    default Scantable add(double offset, Option... options) {
        return Verbs.change(
                this, Call.of("add", offset).accept("insitu", options), table -> Arithmetic.ADD.apply(table, offset));
    }

    /**
     * Arithmetic with a number, a list with one for each channel, or another scantable, as the operators do it.
     *
     * <p>Two scantables are matched row for row in the order of scan, cycle, beam, IF and polarisation. Tsys is left
     * alone, and the unit follows from theirs. Among other products, a number leaves position angles alone.
     *
     * @usage combine(op, other, insitu=rc)
     * @arg op 'add', 'sub', 'mul' or 'div'
     * @arg other the right-hand side
     * @example q.combine('div', 2)
     */
    default Scantable combine(String op, Scantable other, Option... options) {
        Arithmetic operation = Words.parse(Arithmetic.class, "operation", op);
        return Verbs.change(
                this,
                Call.of("combine", op, other).accept("insitu", options),
                table -> operation.apply(table, Verbs.rows(other), false));
    }

    default Scantable combine(String op, double[] other, Option... options) {
        Arithmetic operation = Words.parse(Arithmetic.class, "operation", op);
        return Verbs.change(
                this,
                Call.of("combine", op, other).accept("insitu", options),
                table -> operation.apply(table, other.clone()));
    }

    default Scantable combine(String op, double other, Option... options) {
        return combine(op, new double[] {other}, options);
    }

    default Scantable combine(String op, List<? extends Number> other, Option... options) {
        return combine(op, Numbers.reals(other, "other"), options);
    }
}
