package jdish;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.calibrate.Corrections;
import jdish.internal.calibrate.GainCurves;
import jdish.internal.continuum.SwitchedPairs;
import jdish.internal.continuum.Uncertain;
import jdish.internal.handle.Call;
import jdish.internal.handle.Numbers;
import jdish.internal.signal.Interpolation;
import jdish.internal.table.IntField;
import jdish.internal.table.Row;
import jdish.internal.table.Table;
import jdish.internal.table.TextField;
import jdish.options.Option;

/**
 * Corrections to the brightness scale. Each multiplies Tsys along with the spectrum.
 *
 * @subject Calibration
 */
interface Calibrating extends Verbs.Group {
    /**
     * Corrects for the atmosphere: multiplies by exp(tau / sin el).
     *
     * @usage opacity(tau, insitu=rc)
     * @arg tau the zenith opacity: one value, one for each IF, or one for each IF and polarisation, IF slowest
     * @example q.opacity(0.08)
     */
    default Scantable opacity(double[] tau, Option... options) {
        return Verbs.change(
                this, Call.of("opacity", tau).accept("insitu", options), table -> Corrections.opacity(table, tau));
    }

    default Scantable opacity(double tau, Option... options) {
        return opacity(new double[] {tau}, options);
    }

    default Scantable opacity(List<? extends Number> tau, Option... options) {
        return opacity(Numbers.reals(tau, "tau"), options);
    }

    /**
     * Corrects for the telescope's gain at each elevation: divides by it.
     *
     * <p>With no arguments it uses the built-in curve of DSS-43 or ATPKSHOH, whatever the frequency.
     *
     * @usage gain_el(poly=None, filename=None, method='linear', insitu=rc)
     * @arg poly the coefficients of gain = c0 + c1 E + c2 E^2 + ..., with the elevation E in degrees
     * @arg filename a text table whose first line names its columns, ELEVATION and FACTOR among them
     * @arg method how to interpolate in the table: 'nearest', 'linear', 'cubic' or 'spline'
     * @example q.gain_el(poly=[0.36, 0.0287, -0.00032])
     */
    default Scantable gainEl(Option... options) {
        Call call = Call.of("gainEl").accept("poly filename method insitu", options);
        Optional<String> file = call.text("filename").filter(name -> !name.isEmpty());
        if (file.isPresent() && call.has("poly")) {
            throw new JdishException("give poly or filename, not both");
        }
        Optional<DoubleUnaryOperator> curve = call.has("poly")
                ? Optional.of(GainCurves.polynomial(call.numbers("poly")))
                : file.map(name -> GainCurves.table(name, call.choice("method", Interpolation.LINEAR)));
        file.ifPresent(name -> call.pin("filename", Verbs.absolute(name)));
        return Verbs.change(
                this, call, table -> Corrections.gain(table, row -> curve.orElseGet(() -> GainCurves.builtIn(row))));
    }

    /**
     * Converts K to Jy, or Jy to K, by Jy/K = 2k / (eta x area) = 3515.8 / (eta d^2).
     *
     * <p>With no arguments it uses the known efficiency of Mopra at 3 mm, or of DSS-43. Each feed then reads the flux
     * density of an unpolarised source, and so does average_pol. As in ASAP, Stokes I = XX + YY is twice that; after
     * pss alone it is the flux density itself.
     *
     * @usage convert_flux(jyperk=None, eta=None, d=None, insitu=rc, pss=None)
     * @arg jyperk janskys per kelvin; also spelt jypk
     * @arg eta the aperture efficiency
     * @arg d the diameter in metres; by default the telescope's
     * @example q.convert_flux(eta=0.48)
     */
    default Scantable convertFlux(Option... options) {
        Call call = Call.of("convertFlux").accept("jyperk eta d insitu pss", options);
        if (call.has("d") && !call.has("eta") && !call.has("jyperk")) {
            throw new JdishException("d needs eta beside it");
        } else if (call.has("pss") && (call.has("eta") || call.has("jyperk"))) {
            throw new JdishException("give pss alone, with no jyperk or eta");
        }
        ToDoubleFunction<Row> janskysPerKelvin = call.has("pss")
                ? DriftCalls.janskysPerKelvin(Verbs.rows(this), call)
                : row -> call.number("jyperk")
                        .orElseGet(() -> Corrections.janskysPerKelvin(row, call.number("eta"), call.number("d")));
        return Verbs.change(this, call, table -> {
            Table converted = Corrections.flux(table, janskysPerKelvin);
            boolean isWhole =
                    call.has("pss") && converted.row(0).get(TextField.FLUX_UNIT).equals("Jy");
            return converted.with(IntField.WHOLE_FLUX, isWhole ? 1 : 0);
        });
    }

    /**
     * What a HartRAO five-point set says that the spectrum must be multiplied by. Above 1.3 it warns.
     *
     * <p>It compares the line's peak half a beam north, south, east and west. Apply it with scale.
     *
     * @usage pointing_correction(velocity=None)
     * @example if (s.get_antennaname() == 'HartRAO') s.getfs().scale(s.pointing_correction())
     */
    default double pointingCorrection(Option... options) {
        Call call = Call.of("pointingCorrection").accept("velocity", options);
        if (!SwitchedPairs.holds(Verbs.rows(this))) {
            throw new JdishException("a pointing correction needs the raw bandpasses of a HartRAO five-point set");
        }
        Uncertain correction = SwitchedPairs.pointingCorrection(
                Verbs.rows(this),
                call.number("velocity").stream().map(kmps -> kmps * 1e3).findFirst());
        Messages.note("pointing correction " + correction);
        return correction.value();
    }

    /**
     * Works out azimuth and elevation from each row's time and position, in place and without refraction.
     *
     * @usage recalc_azel()
     * @example s.recalc_azel()
     */
    default void recalcAzEl() {
        Verbs.handle(this).annotate(Call.of("recalcAzEl"), Corrections::horizon);
    }
}
