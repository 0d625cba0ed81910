package jdish;

import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.handle.Call;
import jdish.internal.reduce.Polarisation;
import jdish.internal.table.IntField;
import jdish.internal.table.Product;
import jdish.internal.table.SourceType;

/**
 * Polarisation, with ASAP's conventions: I = XX + YY, V = 2 Imag(XY) = RR - LL. Angles are in degrees.
 *
 * @subject Polarisation
 */
interface Polarimetry extends Verbs.Group {
    /**
     * A new scantable in other polarisation products. XX and YY alone give only I; RR and LL give I and V.
     *
     * <p>Q + iU = (XX - YY + 2i Re(XY)) exp(ip), where p is the parallactic angle plus the feed's rotation, or 0 after
     * parallactify(True). As in ASAP, p is not doubled, and a warning says so; see parallactify. Plinear = sqrt(Q^2 +
     * U^2), and Pangle = atan2(U, Q) / 2.
     *
     * @usage convert_pol(poltype)
     * @arg poltype 'linear', 'circular', 'stokes' or 'linpol'
     * @example stokes = p.convert_pol('stokes')
     */
    default Scantable convertPol(String poltype) {
        Product.Basis basis = Words.parse(Product.Basis.class, "poltype", poltype);
        Polarisation.warnOfFeedAngle(Verbs.rows(this), basis.products());
        if (Verbs.rows(this)
                .rows()
                .anyMatch(row -> row.is(SourceType.OFF) && row.product().basis() != basis)) {
            Messages.warn("these data still have their offs; a quotient must come before convert_pol");
        }
        return Verbs.derive(this, Call.of("convertPol", poltype), table -> Polarisation.convert(table, basis));
    }

    /**
     * The kind of the selected polarisation products: linear, circular, stokes or linpol.
     *
     * @usage poltype()
     * @example p.poltype()
     */
    default String polType() {
        return Words.spelling(Polarisation.basisOf(Verbs.rows(this).products().stream()));
    }

    /**
     * Relabels the polarisation products, in place, for a file that recorded its feeds wrongly.
     *
     * @usage set_feedtype(feedtype)
     * @arg feedtype 'linear', 'circular' or 'stokes'
     * @example s.set_feedtype('circular')
     */
    default void setFeedType(String feedtype) {
        Verbs.handle(this)
                .annotate(
                        Call.of("setFeedType", feedtype),
                        table -> Polarisation.relabel(table, Words.parse(Product.Basis.class, "feed type", feedtype)));
    }

    /**
     * Says whether the data are already corrected for the feed's angle on the sky. If not, conversions apply it.
     *
     * @usage parallactify(pflag, [correct=False])
     * @arg pflag True if they are
     * @arg correct first correct them, in place, by turning Q + iU through twice the feed's angle, as geometry has it
     * @example p.parallactify(True)
     */
    default void parallactify(boolean pflag, boolean correct) {
        if (correct && !pflag) {
            throw new JdishException("data that are corrected are parallactified; give True");
        }
        Verbs.handle(this)
                .annotate(
                        Call.of("parallactify", pflag, correct),
                        table -> correct
                                ? Polarisation.deRotate(table)
                                : table.with(IntField.PARALLACTIFIED, pflag ? 1 : 0));
    }

    default void parallactify(boolean pflag) {
        parallactify(pflag, false);
    }

    /**
     * Turns the phase of the cross-correlation, in place: multiplies XY by exp(i angle).
     *
     * @usage rotate_xyphase(angle)
     * @arg angle in degrees
     * @example p.rotate_xyphase(-4)
     */
    default void rotateXyPhase(double angle) {
        Verbs.handle(this)
                .changeInPlace(
                        Call.of("rotateXyPhase", angle),
                        table -> Polarisation.rotatePhase(table, Math.toRadians(angle)));
    }

    /**
     * Raises the position angle of linear polarisation, in place: multiplies Q + iU by exp(2i angle).
     *
     * @usage rotate_linpolphase(angle)
     * @arg angle in degrees
     * @example p.rotate_linpolphase(-45)
     */
    default void rotateLinPolPhase(double angle) {
        Verbs.handle(this)
                .changeInPlace(
                        Call.of("rotateLinPolPhase", angle),
                        table -> Polarisation.rotateAngle(table, Math.toRadians(angle)));
    }

    /**
     * Changes the sign of the imaginary part of the cross-correlation, in place.
     *
     * @usage invert_phase()
     * @example p.invert_phase()
     */
    default void invertPhase() {
        Verbs.handle(this).changeInPlace(Call.of("invertPhase"), Polarisation::invertPhase);
    }

    /**
     * Exchanges XX and YY, with their flags and Tsys, in place.
     *
     * @usage swap_linears()
     * @example p.swap_linears()
     */
    default void swapLinears() {
        Verbs.handle(this).changeInPlace(Call.of("swapLinears"), Polarisation::swapLinears);
    }

    /**
     * Drops the cross-correlations from the whole scantable, in place, and clears the selection.
     *
     * @usage drop_xpol()
     * @example p.drop_xpol()
     */
    default void dropXPol() {
        Verbs.handle(this)
                .replace(
                        Call.of("dropXPol"),
                        Verbs.state(this).table().filter(row -> !row.product().isCross()));
    }
}
