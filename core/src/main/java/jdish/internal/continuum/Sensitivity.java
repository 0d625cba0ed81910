package jdish.internal.continuum;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.calibrate.Corrections;
import jdish.internal.sky.Observatory;

/** The telescope's response to a source whose total flux density is known. */
public record Sensitivity(Reduction calibrator, double fluxJy) {
    /** Tunings within this fraction are one band. */
    private static final double SAME_BAND = 0.005;

    public Sensitivity {
        if (!(fluxJy > 0 && Double.isFinite(fluxJy))) {
            throw new JdishException("a calibrator's flux must be a positive number of Jy, not " + fluxJy);
        }
    }

    public static boolean isSameBand(double mhz, double otherMhz) {
        return Math.abs(mhz / otherMhz - 1) <= SAME_BAND;
    }

    /** Each channel receives half of the flux. */
    public Uncertain pssJyPerK(Channel channel, Feed.Beam beam) {
        if (!calibrator.fit(Track.ON, channel).isDetected()) {
            throw new JdishException("the calibrator is not clearly detected in " + channel + " of "
                    + calibrator.setting().file());
        }
        return Uncertain.exact(fluxJy / 2).over(calibrator.temperatureK(channel, beam));
    }

    public Uncertain pssJyPerK(Channel channel) {
        return calibrator.overBeams(beam -> pssJyPerK(channel, beam));
    }

    /** Antenna temperature over total flux density. */
    public Uncertain gainKPerJy(Channel channel, Feed.Beam beam) {
        return Uncertain.exact(0.5).over(pssJyPerK(channel, beam));
    }

    public Uncertain sefdJy(Channel channel, Feed.Beam beam) {
        return calibrator.receiver(channel).tsysK().over(gainKPerJy(channel, beam));
    }

    /** From S = 2 k Ta / (efficiency x area). */
    public Uncertain efficiency(Channel channel, Feed.Beam beam) {
        return gainKPerJy(channel, beam).times(Corrections.perfectJyPerK(Observatory.HARTEBEESTHOEK.diameterM()));
    }

    public void checkBand(double mhz) {
        if (!isSameBand(mhz, calibrator.setting().frequencyMhz())) {
            throw new JdishException("the calibrator was observed at "
                    + Words.number(calibrator.setting().frequencyMhz(), 8) + " MHz, and cannot serve for "
                    + Words.number(mhz, 8) + " MHz");
        }
    }

    /** Refuses a target that it cannot calibrate, and returns any doubts about one that it can. */
    public List<String> check(Reduction target) {
        Reduction.Setting own = calibrator.setting();
        Reduction.Setting other = target.setting();
        checkBand(other.frequencyMhz());
        if (own.diode() != other.diode()) {
            throw new JdishException("the calibrator's temperatures are from the diode '" + Words.spelling(own.diode())
                    + "' and the target's from '" + Words.spelling(other.diode()) + "'; use one for both");
        } else if (!own.feed().beams().equals(other.feed().beams())) {
            throw new JdishException("one of the calibrator and the target is from a dual feed, and the other is not");
        }
        List<String> doubts = new ArrayList<>();
        if (!own.recipe().toString().equals(other.recipe().toString())) {
            doubts.add("the calibrator (" + own.recipe() + ") and the target (" + other.recipe()
                    + ") were fitted differently");
        }
        if ((own.airFactor() == 1) != (other.airFactor() == 1)) {
            doubts.add("only one of the calibrator and the target is corrected for the atmosphere");
        }
        Channel.BOTH.forEach(channel ->
                diodeDoubt(channel, target.receiver(channel).diode().tcalK()).ifPresent(doubts::add));
        return doubts;
    }

    /** A PSS holds only on the scale of the diode that it was measured with. */
    public Optional<String> diodeDoubt(Channel channel, double tcalK) {
        double ownK = calibrator.receiver(channel).diode().tcalK();
        return Optional.of(channel + ": the diode is taken as " + ownK + " K for the calibrator but " + tcalK
                        + " K for the target")
                .filter(text -> Math.abs(tcalK / ownK - 1) > 1e-3);
    }

    /** The total flux density of an unpolarised target, as one channel tells it. */
    public Uncertain targetJy(Reduction target, Channel channel) {
        return target.overBeams(beam -> pssJyPerK(channel, beam).times(target.temperatureK(channel, beam)))
                .times(2);
    }

    public Uncertain targetJy(Reduction target) {
        return Uncertain.mean(Channel.BOTH.stream().map(channel -> targetJy(target, channel)));
    }

    public Optional<String> disagreement(Reduction target) {
        return Reduction.disagreement(channel -> targetJy(target, channel), 0.1, "Jy");
    }
}
