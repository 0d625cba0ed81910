package jdish.laws;

import static jdish.laws.Verb.Trait.AFFINE;
import static jdish.laws.Verb.Trait.BY_FIRST_ROW;
import static jdish.laws.Verb.Trait.CALIBRATES;
import static jdish.laws.Verb.Trait.FROM_ONE_END;
import static jdish.laws.Verb.Trait.MIXES;
import static jdish.laws.Verb.Trait.NOT_FOR_ANGLES;
import static jdish.laws.Verb.Trait.SCALES;
import static jdish.options.ReducingOptions.addwn;
import static jdish.options.ReducingOptions.align;
import static jdish.options.ReducingOptions.applyfft;
import static jdish.options.ReducingOptions.eta;
import static jdish.options.ReducingOptions.mask;
import static jdish.options.ReducingOptions.mode;
import static jdish.options.ReducingOptions.order;
import static jdish.options.ReducingOptions.poly;
import static jdish.options.ReducingOptions.scanav;
import static jdish.options.ReducingOptions.weight;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import jdish.Jdish;
import jdish.Mask;
import jdish.Scantable;
import jdish.options.SelectingOptions;

/** One use of a command, by its name in the command index, and what sets it apart under the laws. */
record Verb(String name, UnaryOperator<Scantable> action, Set<Trait> traits) {
    enum Trait {
        /** It takes raw ons and offs to temperatures. */
        CALIBRATES,
        /** It multiplies fluxes and Tsys by one factor. */
        SCALES,
        /** It averages or interpolates, over channels or rows. */
        MIXES,
        /** It has a number of its own in the flux unit, so that no scaling commutes with it. */
        AFFINE,
        /** Its new channels start from channel 0, and so from the other end of a reversed band. */
        FROM_ONE_END,
        /** It takes an axis from the first row, or counts rows. */
        BY_FIRST_ROW,
        NOT_FOR_ANGLES
    }

    static final List<Verb> ALL = List.of(
            of("auto_quotient", s -> s.autoQuotient(), CALIBRATES, NOT_FOR_ANGLES),
            of("auto_quotient", s -> s.autoQuotient(mode("time")), CALIBRATES, NOT_FOR_ANGLES),
            of(
                    "quotient",
                    s -> s.getScan(List.of(1, 3)).quotient(s.getScan(List.of(0, 2))),
                    CALIBRATES,
                    NOT_FOR_ANGLES),
            of("sdcal", s -> s.sdcal(), CALIBRATES, NOT_FOR_ANGLES),
            of("scale", s -> s.scale(1.5), SCALES, NOT_FOR_ANGLES),
            of("scale_by", s -> s.scaleBy(Collections.nCopies(s.nif(), 2)), SCALES, NOT_FOR_ANGLES),
            of("opacity", s -> s.opacity(0.1), SCALES, NOT_FOR_ANGLES),
            of("gain_el", s -> s.gainEl(poly(0.5, 0.001)), SCALES, NOT_FOR_ANGLES),
            of("convert_flux", s -> s.convertFlux(eta(0.5)), SCALES, NOT_FOR_ANGLES),
            of("add", s -> s.add(0.5), AFFINE),
            of("combine", s -> s.combine("sub", s.copy().scale(0.25))),
            of("simple_math", s -> Jdish.simpleMath(s, s.copy(), "add")),
            of("average_time", s -> s.averageTime(), MIXES),
            of("average_time", s -> s.averageTime(scanav(true), weight("tintsys")), MIXES),
            of("average_time", s -> Jdish.averageTime(List.of(s, s.copy()), weight("none")), MIXES),
            of("average_time", s -> s.averageTime(align(true)), MIXES, BY_FIRST_ROW),
            of("average_beam", s -> s.averageBeam(), MIXES),
            of("average_pol", s -> s.averagePol(), NOT_FOR_ANGLES),
            of("merge", s -> Jdish.merge(s, s.copy())),
            of("smooth", s -> s.smooth("hanning", 5), MIXES),
            of("smooth", s -> s.smooth("gaussian", 3), MIXES),
            of("smooth", s -> s.smooth("boxcar", 4), MIXES),
            of("bin", s -> s.bin(2), MIXES),
            of("resample", s -> s.resample(1.5), MIXES, FROM_ONE_END),
            of("regrid_channel", s -> s.regridChannel(0.8), MIXES, FROM_ONE_END, BY_FIRST_ROW),
            of("reshape", s -> s.reshape(4, -4)),
            of("lag_flag", s -> s.lagFlag(0.6, 0.61), MIXES),
            of("freq_align", s -> s.freqAlign(), MIXES, BY_FIRST_ROW),
            of("poly_baseline", s -> s.polyBaseline(mask(free(s)), order(1)), NOT_FOR_ANGLES),
            of("chebyshev_baseline", s -> s.chebyshevBaseline(mask(free(s)), order(2)), NOT_FOR_ANGLES),
            of("cspline_baseline", s -> s.csplineBaseline(mask(free(s))), FROM_ONE_END, NOT_FOR_ANGLES),
            of(
                    "sinusoid_baseline",
                    s -> s.sinusoidBaseline(mask(free(s)), applyfft(false), addwn(0, 1)),
                    NOT_FOR_ANGLES),
            of("sub_baseline", s -> s.subBaseline(List.of(Map.of("row", 0, "order", 0))), BY_FIRST_ROW, NOT_FOR_ANGLES),
            of("convert_pol", s -> s.convertPol("stokes")),
            of("convert_pol", s -> s.convertPol("circular")),
            of("convert_pol", s -> s.convertPol("linpol")),
            of("copy", Scantable::copy),
            of("get_scan", s -> s.getScan(s.getScanNos()[0])),
            of("drop_scan", s -> s.dropScan(s.getScanNos()[0])),
            inPlace("set_selection", s -> s.setSelection(SelectingOptions.ifs(0))),
            inPlace("set_selection", s -> s.setSelection(SelectingOptions.pols("I"))),
            inPlace("rotate_xyphase", s -> s.rotateXyPhase(10)),
            inPlace("rotate_linpolphase", s -> s.rotateLinPolPhase(20)),
            inPlace("invert_phase", Scantable::invertPhase),
            inPlace("swap_linears", Scantable::swapLinears),
            inPlace("drop_xpol", Scantable::dropXPol),
            inPlace("flag", s -> s.flag(s.createMask(List.of(-30.1, -27.1)))),
            inPlace("flag_nans", Scantable::flagNans),
            inPlace("recalc_azel", Scantable::recalcAzEl),
            inPlace("set_sourcename", s -> s.setSourceName("Other")));

    /** The commands that make or change a scantable and are not among those, by the reason why not. */
    static final Map<String, String> EXEMPT = Map.of(
            "they set the axis, scale, values or labels that the laws hold fixed",
            "set_spectrum set_tsys set_fluxunit set_instrument set_sourcetype set_restfreqs shift_refpix set_feedtype"
                    + " parallactify",
            "they change only how the data are shown, and the laws look in several frames",
            "set_unit set_freqframe set_doppler set_dirframe",
            "they choose channels by the noise, and these data have none",
            "auto_poly_baseline auto_chebyshev_baseline auto_cspline_baseline auto_sinusoid_baseline auto_flag clip",
            "they name rows by number, or bring back the bad values under flags",
            "flag_row get_row unflag apply_bltable",
            "they need another kind of observation, and are held to its truth in their own tests",
            "mx_quotient freq_switch gettp getps getsigref getnod getfs subbeamnod flag_spurs",
            "they keep records, and change no spectrum",
            "drop_history undo add_fit save",
            "they make a scantable from no other",
            "scantable simulate simulate_map");

    private static Verb of(String name, UnaryOperator<Scantable> action, Trait... traits) {
        return new Verb(name, action, Set.of(traits));
    }

    private static Verb inPlace(String name, Consumer<Scantable> action) {
        return of(name, s -> {
            action.accept(s);
            return s;
        });
    }

    private static Mask free(Scantable s) {
        return s.createMask(List.of(-50.1, -10.1), List.of(30.1, 50.1));
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    @Override
    public String toString() {
        return name + "#" + ALL.indexOf(this);
    }
}
