package jdish.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import jdish.internal.base.JdishException;
import jdish.internal.sky.Direction;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Pointing;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Site;

/** A typed view of one row of a table. */
public record Row(Table table, int index) {
    public int get(IntField field) {
        return (int) table.column(field).number(index);
    }

    public double get(RealField field) {
        return table.column(field).number(index);
    }

    public String get(TextField field) {
        return table.column(field).text(index);
    }

    /** A carried column's number, or NaN. */
    public double carriedNumber(String name) {
        return table.column(CarriedField.named(name)).number(index);
    }

    /** A carried column's text, or an empty string. */
    public String carriedText(String name) {
        return table.column(CarriedField.named(name)).text(index);
    }

    public int scan() {
        return get(IntField.SCAN);
    }

    public double timeMjd() {
        return get(RealField.TIME_MJD);
    }

    public double tsys() {
        return get(RealField.TSYS);
    }

    public String sourceName() {
        return get(TextField.SOURCE);
    }

    public boolean is(SourceType type) {
        return get(IntField.SOURCE_TYPE) == type.code();
    }

    public boolean isFlagged() {
        return get(IntField.ROW_FLAG) != 0;
    }

    public Product product() {
        return Product.valueOf(get(TextField.PRODUCT));
    }

    public Quantity quantity() {
        return product() == Product.PANGLE
                ? Quantity.ANGLE
                : get(IntField.FRACTION) != 0 ? Quantity.FRACTION : Quantity.FLUX;
    }

    /** The unit of its values. An angle's row keeps, as its flux unit, that of its Tsys and of Plinear. */
    public String unit() {
        return quantity() == Quantity.ANGLE ? "deg" : get(TextField.FLUX_UNIT);
    }

    /** What takes its table's Tsys spectra to this row's scale. */
    public double tsysScale() {
        double scale = get(RealField.TSYS_SCALE);
        return Double.isNaN(scale) ? 1 : scale;
    }

    public Direction direction() {
        return new Direction(get(RealField.RA_RAD), get(RealField.DEC_RAD));
    }

    public Site site() {
        return new Site(get(RealField.SITE_X_M), get(RealField.SITE_Y_M), get(RealField.SITE_Z_M));
    }

    public Pointing pointing() {
        return new Pointing(site(), timeMjd(), direction());
    }

    public Optional<Observatory> observatory() {
        return Observatory.named(get(TextField.TELESCOPE));
    }

    /** The frame that {@link #axis()} is in. */
    public RestFrame frame() {
        return RestFrame.valueOf(get(TextField.FRAME));
    }

    public RestFrame trackedFrame() {
        return RestFrame.valueOf(get(TextField.TRACKED_FRAME));
    }

    public Axis axis() {
        return new Axis(get(RealField.REFERENCE_CHANNEL), get(RealField.REFERENCE_HZ), get(RealField.STEP_HZ));
    }

    /** The axis in any frame, for this row's own time and direction. */
    public Axis axis(RestFrame frame) {
        RestFrame stored = frame();
        if (frame == stored) {
            return axis();
        }
        RestFrame tracked = trackedFrame();
        if (stored == RestFrame.TOPO && tracked != RestFrame.TOPO) {
            // As GBTIDL does, trust the telescope's own speed and work only the step from its frame.
            return axis().times(Doppler.shift(get(RealField.TRACKED_MPS)) * tracked.factorTo(frame, pointing()));
        }
        return axis().times(stored.factorTo(frame, pointing()));
    }

    /** Whether it has the place, time and direction that a change of frame needs. */
    public boolean canChangeFrame() {
        return frame() != RestFrame.REST
                && (frame() != RestFrame.TOPO || site().isKnown())
                && direction().isKnown()
                && Double.isFinite(timeMjd());
    }

    public double centreHz() {
        return axis().hertz(Math.floor(channels() / 2.0));
    }

    public SpectrumSource source() {
        return table.source(index);
    }

    public int channels() {
        return source().channels();
    }

    /** A fresh copy of the values and channel flags. The row's own flag is not among them. */
    public Spectrum spectrum() {
        return source().read();
    }

    /** A fresh copy in which the row's own flag has flagged every channel. */
    public Spectrum flaggedSpectrum() {
        Spectrum spectrum = spectrum();
        if (isFlagged()) {
            spectrum.flags().set(0, channels());
        }
        return spectrum;
    }

    /** A fresh copy of the values, with NaN wherever they are flagged in any way. */
    public float[] usable() {
        return flaggedSpectrum().blanked();
    }

    /** This row's spectrum with a change made to it whenever it is read. */
    public SpectrumSource edited(Consumer<Spectrum> change) {
        return SpectrumSource.computed(channels(), List.of(this), () -> {
            Spectrum spectrum = spectrum();
            change.accept(spectrum);
            return spectrum;
        });
    }

    /** A spectrum of any length, worked out from this row's usable channels. */
    public SpectrumSource derived(int channels, UnaryOperator<float[]> kernel) {
        return SpectrumSource.computed(
                channels,
                List.of(this),
                () -> new Spectrum(kernel.apply(spectrum().blanked())));
    }

    /** A formula of this row's and another's values, flagged where either is. */
    public SpectrumSource combined(Row other, DoubleBinaryOperator formula) {
        checkSameLength(other);
        if (axis().stepHz() * other.axis().stepHz() < 0) {
            throw new JdishException("the frequency rises with the channel in one of " + this + " and " + other
                    + ", and falls in the other");
        }
        return SpectrumSource.computed(
                channels(), List.of(this, other), () -> spectrum().combine(other.flaggedSpectrum(), formula));
    }

    /** An on and its off must be on one scale. */
    public void checkSameUnit(Row off) {
        if (!get(TextField.FLUX_UNIT).equals(off.get(TextField.FLUX_UNIT))) {
            throw new JdishException("scan " + scan() + " is in '" + get(TextField.FLUX_UNIT) + "' and its off in '"
                    + off.get(TextField.FLUX_UNIT) + "'; convert both, or neither");
        }
    }

    public void checkSameLength(Row other) {
        if (other.channels() != channels()) {
            throw new JdishException(
                    this + " has " + channels() + " channels, but " + other + " has " + other.channels());
        }
    }

    /** Which row this is, for a message. */
    @Override
    public String toString() {
        return "scan " + scan() + ", beam " + get(IntField.BEAM) + ", IF " + get(IntField.IF) + ", pol "
                + get(IntField.POL);
    }

    public boolean isFrom(Observatory telescope) {
        return observatory().equals(Optional.of(telescope));
    }
}
