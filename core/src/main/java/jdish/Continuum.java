package jdish;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.continuum.Calibrator;
import jdish.internal.continuum.Channel;
import jdish.internal.continuum.Diode;
import jdish.internal.continuum.DriftFile;
import jdish.internal.continuum.Monitoring;
import jdish.internal.continuum.PointingError;
import jdish.internal.continuum.Sensitivity;
import jdish.internal.continuum.Uncertain;
import jdish.internal.handle.Call;
import jdish.internal.simulate.DriftObservation;
import jdish.options.Option;

/**
 * HartRAO's drift scans, from raw counts to a light curve in janskys.
 *
 * @subject Continuum
 */
public final class Continuum {
    private Continuum() {}

    /**
     * Reads a file of drift scans, in the layout of 2004 or of 2013.
     *
     * @usage driftscans(filename, diode='scan')
     * @arg filename a HartRAO FITS file
     * @example d = driftscans('drifts/hydra.fits')
     */
    public static DriftScans driftscans(String filename, Option... options) {
        return new DriftScans(DriftCalls.read(filename, Call.of("driftscans").accept("diode", options)));
    }

    /**
     * Simulated drift scans, for learning and for tests. The same arguments give the same data.
     *
     * <p>The telescope is 48% efficient, which is a PSS of 5.42 Jy/K, and has a Tsys of 50 K.
     *
     * @usage simulate_drift(name='Hydra A', flux=None, frequency=6668, mjd=60000, scans=3, beams=1, noise=0.03,
     *     drift=0, offset=None, seed=1)
     * @arg name the source's name
     * @arg flux its flux density in Jy; by default a calibrator's on Ott's scale, and else 5
     * @arg frequency in MHz
     * @arg mjd the time of the scan through the source
     * @arg scans 1, or 3 for north, on and south
     * @arg beams 1, or 2 for a dual feed
     * @arg noise of each sample, in K
     * @arg drift how far the baseline wanders in a minute, in K
     * @arg offset how far the source lies east and north of where it is expected, in degrees
     * @arg seed for the noise
     * @example quasar = simulate_drift(name='J1427-4206', flux=4.5, offset=[0.01, 0.02])
     */
    public static DriftScans simulateDrift(Option... options) {
        Call call =
                Call.of("simulateDrift").accept("name flux frequency mjd scans beams noise drift offset seed", options);
        String name = call.text("name", "Hydra A");
        double mhz = call.number("frequency", 6668);
        double[] offset = call.has("offset") ? call.numbers("offset") : new double[2];
        int scans = call.integer("scans", 3);
        int beams = call.integer("beams", 1);
        if ((scans != 1 && scans != 3) || (beams != 1 && beams != 2) || offset.length != 2) {
            throw new JdishException("scans is 1 or 3, beams is 1 or 2, and offset is two angles");
        }
        double fluxJy =
                call.number("flux").orElseGet(() -> Calibrator.find(name).isPresent() ? calibratorFlux(name, mhz) : 5);
        DriftObservation observation = new DriftObservation(
                name,
                fluxJy,
                mhz,
                call.number("mjd", 60_000),
                scans == 3,
                beams == 2,
                call.number("noise", 0.03),
                call.number("drift", 0),
                offset[0],
                offset[1],
                call.integer("seed", 1));
        return new DriftScans(DriftFile.of("the simulation", observation.sheets()));
    }

    /**
     * The total flux density of a standard source, in Jy. Outside a scale's range it warns.
     *
     * @usage calibrator_flux(name, frequency, scale='ott-1994')
     * @arg name 'Hydra A', 'Virgo A', '3C123', '3C48', '3C147', '3C161', '3C286', '3C295', 'Hercules A' or '3C353', or
     *     another name of one
     * @arg frequency in MHz
     * @example calibrator_flux('Hydra A', 2280)
     */
    public static double calibratorFlux(String name, double frequency, Option... options) {
        Calibrator.Scale scale = DriftCalls.scale(Call.of("calibratorFlux").accept("scale", options));
        return Calibrator.named(name).fluxJy(scale, frequency, Messages::warn);
    }

    /**
     * What a peak must be multiplied by, from the peaks half a beam to the north and south. Above 1.3 it warns.
     *
     * @usage pointing_correction(north, on, south)
     * @arg north the peak of the north scan
     * @arg on that of the scan through the source
     * @arg south that of the south scan
     * @example pointing_correction(1.97, 3.25, 1.19)
     */
    public static double pointingCorrection(double north, double on, double south) {
        if (!(north > 0 && on > 0 && south > 0)) {
            throw new JdishException("the three peaks must be positive");
        }
        List<Uncertain> peaks =
                Stream.of(north, on, south).map(Uncertain::exact).toList();
        double correction = PointingError.of(new double[] {0.5, 0, -0.5}, peaks)
                .correction()
                .value();
        PointingError.doubt(correction).ifPresent(Messages::warn);
        return correction;
    }

    /**
     * Reduces every file of drift scans in a folder and below it, and calibrates each target with the calibrator
     * nearest in time at its frequency. A bad file is reported and skipped.
     *
     * @usage lightcurve(folder, pol=None, diode='scan', method='gaussian', order=1, top=40, edge=100, clip=None,
     *     sourcesize=False, atmosphere=False, tau=None, scale='ott-1994')
     * @arg folder a folder, or a list of folders and files
     * @arg pol take the flux from 'LCP' or 'RCP' alone
     * @arg method as for the fit of drift scans
     * @arg order of the baseline
     * @arg edge for a parabola, the samples at each end that give the baseline
     * @arg sourcesize correct the calibrators for their sizes
     * @arg tau correct for this zenith opacity
     * @example curve = lightcurve('drifts')
     */
    public static LightCurve lightcurve(List<String> folder, Option... options) {
        Call call = Call.of("lightcurve")
                .accept("pol diode method order top edge clip sourcesize atmosphere tau scale", options);
        // A wrong option is the user's mistake, and not that of every file.
        DriftCalls.recipe(call);
        call.choice("diode", Diode.Choice.SCAN);
        call.flag("sourcesize", false);
        Calibrator.Scale scale = DriftCalls.scale(call);
        Set<String> doubts = new ConcurrentSkipListSet<>();
        List<String> files = DriftCalls.files(folder);
        Monitoring monitoring = Monitoring.of(
                files,
                file -> DriftCalls.reduce(DriftCalls.read(file, call), call),
                reduced -> Calibrator.find(reduced.setting().source())
                        .map(known -> new Sensitivity(
                                reduced, known.fluxJy(scale, reduced.setting().frequencyMhz(), doubts::add))),
                call.text("pol").map(Channel::named));
        doubts.forEach(Messages::warn);
        monitoring.skipped().forEach(line -> Messages.warn("skipped " + line));
        if (monitoring.points().isEmpty()) {
            throw new JdishException(
                    Words.list(folder) + ": no target could be calibrated, among " + Words.count(files.size(), "file")
                            + " with " + Words.count(monitoring.calibrators().size(), "calibrator"));
        }
        long doubtful = monitoring.points().stream()
                .filter(point -> !point.warnings().isEmpty())
                .count();
        if (doubtful > 0) {
            Messages.warn(doubtful + " of " + Words.count(monitoring.points().size(), "point")
                    + " may be wrong; warnings() says why");
        }
        return new LightCurve(monitoring);
    }

    public static LightCurve lightcurve(String folder, Option... options) {
        return lightcurve(List.of(folder), options);
    }

    public static LightCurve lightcurve(String[] folder, Option... options) {
        return lightcurve(List.of(folder), options);
    }
}
