package jdish;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.continuum.Channel;
import jdish.internal.continuum.Feed;
import jdish.internal.continuum.PointingError;
import jdish.internal.continuum.Reduction;
import jdish.internal.continuum.Sensitivity;
import jdish.internal.continuum.Track;
import jdish.internal.continuum.Uncertain;
import jdish.internal.handle.Call;
import jdish.internal.text.DriftReports;
import jdish.internal.text.DriftSketches;
import jdish.options.Option;

/**
 * What a fit of drift scans found. It prints as a table. Each quantity has value(), error() and unit().
 *
 * <p>Errors are those of the noise, of the baseline's wandering and of the diode's step. They leave out the flux
 * scale's own. With a dual feed, a quantity is the mean over the beams unless one is named.
 *
 * @owner driftfit
 * @subject Results of drift scans
 */
public final class DriftFit {
    private final Reduction reduction;
    private final Optional<Sensitivity> sensitivity;
    private final List<String> warnings;

    DriftFit(Reduction reduction, Optional<Sensitivity> sensitivity, List<String> warnings) {
        this.reduction = reduction;
        this.sensitivity = sensitivity;
        this.warnings = warnings;
    }

    Sensitivity sensitivity() {
        return sensitivity.orElseGet(() -> {
            throw new JdishException("'" + reduction.setting().source()
                    + "' is not a known calibrator; give its flux in Jy, as in fit(flux=12.3)");
        });
    }

    private Measured measure(
            String pol, Option[] options, String unit, BiFunction<Channel, Feed.Beam, Uncertain> quantity) {
        Call call = Call.of("measure").accept("beam", options);
        Channel channel = Channel.named(pol);
        return DriftCalls.measured(
                call.has("beam")
                        ? quantity.apply(channel, call.choice("beam", Feed.Beam.A))
                        : reduction.overBeams(beam -> quantity.apply(channel, beam)),
                unit);
    }

    /**
     * The antenna temperature at the peak of one scan, with no corrections. Beam B's is positive too.
     *
     * @usage peak(scan, pol, beam=None)
     * @arg scan 'north', 'on' or 'south'
     * @example cal.peak('on', 'LCP').value()
     */
    public Measured peak(String scan, String pol, Option... options) {
        return measure(pol, options, "K", (channel, beam) -> reduction.peakK(Track.named(scan), channel, beam));
    }

    /**
     * The scatter of the samples about the fit, in K. HartRAO's parabola tutorial quotes this as its error.
     *
     * @usage rms(scan, pol)
     * @arg scan 'north', 'on' or 'south'
     * @example cal.rms('on', 'LCP')
     */
    public double rms(String scan, String pol) {
        return reduction.fit(Track.named(scan), Channel.named(pol)).rmsK();
    }

    /**
     * The beam's width at half power, from a fit in which that is free.
     *
     * @usage beamwidth(scan, pol)
     * @arg scan 'north', 'on' or 'south'
     * @example cal.beamwidth('on', 'LCP')
     */
    public Measured beamwidth(String scan, String pol) {
        return DriftCalls.measured(
                reduction.fit(Track.named(scan), Channel.named(pol)).quality().widthDeg(), "deg");
    }

    /**
     * How far east of its expected place the source peaks in one scan.
     *
     * @usage offset_east(scan, pol, beam=None)
     * @arg scan 'north', 'on' or 'south'
     * @example cal.offset_east('on', 'LCP')
     */
    public Measured offsetEast(String scan, String pol, Option... options) {
        return measure(pol, options, "deg", (channel, beam) -> reduction.eastDeg(Track.named(scan), channel, beam));
    }

    /**
     * How far north of the scan through it the source lies, from a Gaussian through the three peaks.
     *
     * @usage offset_north(pol, beam=None)
     * @example cal.offset_north('LCP')
     */
    public Measured offsetNorth(String pol, Option... options) {
        Measured offset = measure(pol, options, "deg", reduction::northDeg);
        if (reduction.pointing(Channel.named(pol), Feed.Beam.A).equals(PointingError.NONE)) {
            throw new JdishException("the offset north needs the source in a north or south scan too");
        }
        return offset;
    }

    /**
     * What the peak is multiplied by for that offset. With one scan it is 1.
     *
     * @usage pointing_correction(pol, beam=None)
     * @example cal.pointing_correction('LCP')
     */
    public Measured pointingCorrection(String pol, Option... options) {
        return measure(
                pol,
                options,
                "",
                (channel, beam) -> reduction.pointing(channel, beam).correction());
    }

    /**
     * The source's antenna temperature, corrected for pointing, and for size and atmosphere if they were asked for.
     *
     * @usage temperature(pol, beam=None)
     * @example cal.temperature('RCP')
     */
    public Measured temperature(String pol, Option... options) {
        return measure(pol, options, "K", reduction::temperatureK);
    }

    /**
     * A calibrator's point source sensitivity: half its flux density, which is one polarisation's share, over Ta.
     *
     * @usage pss(pol, beam=None)
     * @example cal.pss('LCP')
     */
    public Measured pss(String pol, Option... options) {
        return measure(pol, options, "Jy/K", sensitivity()::pssJyPerK);
    }

    /**
     * Ta over the calibrator's total flux density, which is 1 / (2 PSS).
     *
     * @usage gain(pol, beam=None)
     * @example cal.gain('LCP')
     */
    public Measured gain(String pol, Option... options) {
        return measure(pol, options, "K/Jy", sensitivity()::gainKPerJy);
    }

    /**
     * The system equivalent flux density: Tsys over the gain.
     *
     * @usage sefd(pol, beam=None)
     * @example cal.sefd('LCP')
     */
    public Measured sefd(String pol, Option... options) {
        Measured sefd = measure(pol, options, "Jy", sensitivity()::sefdJy);
        reduction.receiver(Channel.named(pol)).checkedTsysK();
        return sefd;
    }

    /**
     * The aperture efficiency of the 26 m dish: 2k x gain / area. It is only as right as the diode's temperature.
     *
     * @usage efficiency(pol, beam=None)
     * @example cal.efficiency('LCP')
     */
    public Measured efficiency(String pol, Option... options) {
        return measure(pol, options, "", sensitivity()::efficiency);
    }

    private Sensitivity checked(DriftFit calibrator) {
        calibrator.sensitivity().check(reduction).forEach(Messages::warn);
        return calibrator.sensitivity();
    }

    /**
     * This source's total flux density: PSS x Ta, summed over the polarisations, or twice that of one.
     *
     * @usage flux(calibrator, [pol])
     * @arg calibrator the fit of a calibrator, at the same frequency and with the same diode
     * @arg pol from 'LCP' or 'RCP' alone
     * @example simulate_drift(name='J1427-4206').fit().flux(cal)
     */
    public Measured flux(DriftFit calibrator) {
        Sensitivity by = checked(calibrator);
        by.disagreement(reduction).ifPresent(Messages::warn);
        return DriftCalls.measured(by.targetJy(reduction), "Jy");
    }

    public Measured flux(DriftFit calibrator, String pol) {
        return DriftCalls.measured(checked(calibrator).targetJy(reduction, Channel.named(pol)), "Jy");
    }

    /**
     * What looks wrong, each with its polarisation and cause.
     *
     * @usage warnings()
     * @example cal.warnings()
     */
    public List<String> warnings() {
        return warnings;
    }

    /**
     * Lists the results; with a calibrator, the flux densities too.
     *
     * @usage summary([calibrator])
     * @arg calibrator the fit of a calibrator
     * @example simulate_drift(name='J1427-4206').fit().summary(cal)
     */
    public Listing summary() {
        return Listing.show(toString());
    }

    public Listing summary(DriftFit calibrator) {
        Sensitivity by = checked(calibrator);
        by.disagreement(reduction).ifPresent(Messages::warn);
        return Listing.show(this + "\n\n" + DriftReports.fluxes(reduction, by));
    }

    /**
     * Plots each scan and polarisation with its baseline and fit, and its residual below.
     *
     * @usage plot(filename=None)
     * @arg filename save the plot in this file, and do not show it
     * @example cal.plot('fits.png')
     */
    public void plot(Option... options) {
        DriftSketches.show(
                reduction, Call.of("plot").accept("filename", options).text("filename"));
    }

    @Override
    public String toString() {
        return DriftReports.of(reduction, sensitivity.filter(known -> reduction.isDetected()));
    }
}
