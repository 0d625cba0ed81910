package jdish.internal.continuum;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import jdish.internal.base.JdishException;

/** A file's scans, fitted. */
public record Reduction(Setting setting, List<ScanFit> fits, Map<Channel, Receiver> receivers, List<String> warnings) {
    /** In units of a sample's noise. The parabola takes the samples above a level, so below this it reads too high. */
    private static final double LEAST_FOR_PARABOLA = 8;

    /**
     * What was observed, and how it was reduced.
     *
     * @param sizeFactor the correction for the source's size
     * @param airFactor the correction for the atmosphere
     * @param northWidths where each scan lay
     */
    public record Setting(
            String file,
            String source,
            double mjd,
            double frequencyMhz,
            Feed feed,
            Diode.Choice diode,
            Recipe recipe,
            double sizeFactor,
            double airFactor,
            Map<Track, Double> northWidths) {}

    public static Reduction of(DriftFile file, Feed feed, Recipe recipe, double sizeFactor, double airFactor) {
        List<Survey> surveys = new ArrayList<>();
        List<ScanFit> fits = new ArrayList<>();
        List<String> warnings = new ArrayList<>();

        Map<Channel, Receiver> receivers = new EnumMap<>(Channel.class);
        Map<Track, Double> north = new EnumMap<>(Track.class);
        file.scans().keySet().forEach(track -> north.put(track, file.northDeg(track) / feed.hpbwDeg()));
        for (Channel channel : Channel.BOTH) {
            Receiver receiver = file.receiver(channel);
            receivers.put(channel, receiver);
            receiver.diode().doubt().ifPresent(doubt -> warnings.add(channel + ": " + doubt));
            for (Track track : north.keySet()) {
                Drift drift = file.drift(track, channel);
                attempt(drift, warnings, () -> surveys.add(Survey.of(drift, feed, recipe.clipSigmas())));
            }
        }
        for (Survey survey : surveys) {
            attempt(
                    survey.blocks().drift(),
                    warnings,
                    () -> fits.add(ScanFit.of(survey, Noise.of(survey, surveys), feed, recipe)));
        }
        Setting setting = new Setting(
                file.name(),
                file.source(),
                file.mjd(),
                file.frequencyMhz(),
                feed,
                file.choice(),
                recipe,
                sizeFactor,
                airFactor,
                north);
        warnings.addAll(new Reduction(setting, fits, receivers, List.of()).faults());
        return new Reduction(setting, fits, receivers, List.copyOf(warnings));
    }

    /** The reduction can do without a north or south scan. */
    private static void attempt(Drift drift, List<String> warnings, Runnable step) {
        try {
            step.run();
        } catch (JdishException failure) {
            if (drift.track() == Track.ON) {
                throw new JdishException(drift + ": " + failure.getMessage(), failure);
            }
            warnings.add(drift + ": left out: " + failure.getMessage());
        }
    }

    private List<String> faults() {
        List<String> faults = new ArrayList<>();
        for (ScanFit fit : fits) {
            fit.quality()
                    .faults(
                            setting.feed,
                            fit.drift().track(),
                            fit.isDetected() ? fit.peaksK().get(0).value() : 0)
                    .forEach(fault -> faults.add(fit.drift() + ": " + fault));
            if (setting.recipe.method() == Recipe.Method.PARABOLA
                    && fit.drift().track() == Track.ON
                    && fit.peaksK().get(0).value()
                            < LEAST_FOR_PARABOLA * fit.quality().noiseK()) {
                faults.add(fit.drift()
                        + ": the peak is too weak for a parabola, which noise lifts; use method='gaussian'");
            }
            if (!fit.isDetected()) {
                faults.add(fit.drift() + ": the source is not clearly detected"
                        + (fit.drift().track() == Track.ON
                                ? ""
                                : ", so the pointing correction does without this scan"));
            }
        }
        for (Channel channel : Channel.BOTH) {
            PointingError.doubt(overBeams(beam -> pointing(channel, beam).correction())
                            .value())
                    .ifPresent(doubt -> faults.add(channel + ": " + doubt));
        }
        // Before calibration the diodes' own errors part the channels too, so the limit is wide.
        disagreement(channel -> overBeams(beam -> temperatureK(channel, beam)), 0.25, "K")
                .ifPresent(faults::add);
        return faults;
    }

    /** A warning if the channels differ by over a fraction of their mean, and by more than their errors allow. */
    static Optional<String> disagreement(Function<Channel, Uncertain> measure, double fraction, String unit) {
        Uncertain left = measure.apply(Channel.LCP);
        Uncertain right = measure.apply(Channel.RCP);
        Uncertain gap = left.minus(right);
        return Optional.of("the polarisations disagree: LCP gives " + left + " " + unit + " and RCP " + right)
                .filter(text -> Math.abs(gap.value())
                        > Math.max(fraction * Math.abs(left.plus(right).value()) / 2, 3 * gap.error()));
    }

    public Uncertain overBeams(Function<Feed.Beam, Uncertain> measure) {
        return Uncertain.mean(setting.feed.beams().stream().map(measure));
    }

    public Optional<ScanFit> find(Track track, Channel channel) {
        return fits.stream()
                .filter(fit -> fit.drift().track() == track && fit.drift().channel() == channel)
                .findFirst();
    }

    public ScanFit fit(Track track, Channel channel) {
        return find(track, channel)
                .orElseThrow(
                        () -> new JdishException(setting.file + " has no fitted " + track + " scan in " + channel));
    }

    public Receiver receiver(Channel channel) {
        return Objects.requireNonNull(receivers.get(channel));
    }

    private int index(Feed.Beam beam) {
        if (!setting.feed.beams().contains(beam)) {
            throw new JdishException(setting.file + " is from a single feed, which has only beam A");
        }
        return setting.feed.beams().indexOf(beam);
    }

    public Uncertain peakK(Track track, Channel channel, Feed.Beam beam) {
        return fit(track, channel)
                .peaksK()
                .get(index(beam))
                .times(receiver(channel).diode().scaleError());
    }

    /** East of where this beam should have met the source. */
    public Uncertain eastDeg(Track track, Channel channel, Feed.Beam beam) {
        return fit(track, channel).centresDeg().get(index(beam)).minus(Uncertain.exact(setting.feed.offsetDeg(beam)));
    }

    /** From the scans in which the source is detected; none if that leaves only one. */
    public PointingError pointing(Channel channel, Feed.Beam beam) {
        List<ScanFit> seen = fits.stream()
                .filter(fit -> fit.drift().channel() == channel && fit.isDetected())
                .toList();
        return seen.size() < 2
                ? PointingError.NONE
                : PointingError.of(
                        seen.stream()
                                .mapToDouble(fit -> setting.northWidths.getOrDefault(
                                        fit.drift().track(), 0.0))
                                .toArray(),
                        seen.stream().map(fit -> fit.peaksK().get(index(beam))).toList());
    }

    public Uncertain northDeg(Channel channel, Feed.Beam beam) {
        return pointing(channel, beam).northWidths().times(setting.feed.hpbwDeg());
    }

    /** The peak through the source, with every correction. */
    public Uncertain temperatureK(Channel channel, Feed.Beam beam) {
        return peakK(Track.ON, channel, beam)
                .times(pointing(channel, beam).correction())
                .times(setting.sizeFactor * setting.airFactor);
    }

    /** Whether the scan through the source shows it in both channels. */
    public boolean isDetected() {
        return Channel.BOTH.stream().allMatch(channel -> fit(Track.ON, channel).isDetected());
    }

    /** Without its samples, for keeping by the thousand. */
    public Reduction slim() {
        double[] none = {};
        return new Reduction(
                setting,
                fits.stream()
                        .map(fit -> new ScanFit(
                                fit.drift().keeping(i -> false),
                                none,
                                none,
                                fit.peaksK(),
                                fit.centresDeg(),
                                fit.quality()))
                        .toList(),
                receivers,
                warnings);
    }
}
