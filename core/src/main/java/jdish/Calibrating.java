package jdish;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import jdish.internal.base.JdishException;
import jdish.internal.calibrate.Corrections;
import jdish.internal.calibrate.GainCurves;
import jdish.internal.handle.Call;
import jdish.internal.handle.Numbers;
import jdish.internal.signal.Interpolation;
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
     * <p>With no arguments it uses the known efficiency of Mopra at 3 mm, or of DSS-43.
     *
     * @usage convert_flux(jyperk=None, eta=None, d=None, insitu=rc)
     * @arg jyperk janskys per kelvin; also spelt jypk
     * @arg eta the aperture efficiency
     * @arg d the diameter in metres; by default the telescope's
     * @example q.convert_flux(eta=0.48)
     */
    default Scantable convertFlux(Option... options) {
        Call call = Call.of("convertFlux").accept("jyperk eta d insitu", options);
        if (call.has("d") && !call.has("eta") && !call.has("jyperk")) {
            throw new JdishException("d needs eta beside it");
        }
        return Verbs.change(
                this,
                call,
                table -> Corrections.flux(
                        table,
                        row -> call.number("jyperk")
                                .orElseGet(() ->
                                        Corrections.janskysPerKelvin(row, call.number("eta"), call.number("d")))));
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
