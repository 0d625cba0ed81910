package jdish.internal.continuum;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.base.Work;

/**
 * Many observations as a light curve: each target against the calibrator nearest in time in its band.
 *
 * @param points in order of source, band and time
 * @param skipped one line for each file that gave nothing
 */
public record Monitoring(List<Point> points, List<Sensitivity> calibrators, List<String> skipped) {
    /**
     * One flux density.
     *
     * @param bandMhz the frequency that stands for all the tunings near it
     */
    public record Point(Reduction target, Sensitivity by, double bandMhz, Uncertain fluxJy, List<String> warnings) {
        public String source() {
            return target.setting().source();
        }

        public double mjd() {
            return target.setting().mjd();
        }
    }

    /** What became of one file. A calibrator has a sensitivity. */
    private record Outcome(List<Reduction> target, List<Sensitivity> calibrator, List<String> failure) {}

    /**
     * Reduces the files, on all cores.
     *
     * @param standard a calibrator's sensitivity, and nothing for a target
     * @param only one channel, in place of both
     */
    public static Monitoring of(
            List<String> files,
            Function<String, Reduction> reduce,
            Function<Reduction, Optional<Sensitivity>> standard,
            Optional<Channel> only) {
        List<Outcome> outcomes = Work.map(files.size(), i -> {
            try {
                Reduction reduced = reduce.apply(files.get(i)).slim();
                Optional<Sensitivity> known = standard.apply(reduced);
                known.ifPresent(sensitivity -> Channel.BOTH.forEach(sensitivity::pssJyPerK));
                return new Outcome(
                        known.isEmpty() ? List.of(reduced) : List.of(),
                        known.stream().toList(),
                        List.of());
            } catch (JdishException bad) {
                String cause = String.valueOf(bad.getMessage());
                return new Outcome(
                        List.of(),
                        List.of(),
                        List.of(cause.contains(files.get(i)) ? cause : files.get(i) + ": " + cause));
            }
        });
        List<String> skipped = new ArrayList<>(
                outcomes.stream().flatMap(outcome -> outcome.failure.stream()).toList());
        List<Sensitivity> calibrators = outcomes.stream()
                .flatMap(outcome -> outcome.calibrator.stream())
                .sorted(Comparator.comparingDouble(
                        each -> each.calibrator().setting().mjd()))
                .toList();
        List<Point> points = new ArrayList<>();
        for (Reduction target :
                outcomes.stream().flatMap(outcome -> outcome.target.stream()).toList()) {
            double mhz = target.setting().frequencyMhz();
            double bandMhz = points.stream()
                    .mapToDouble(Point::bandMhz)
                    .filter(band -> Sensitivity.isSameBand(band, mhz))
                    .findFirst()
                    .orElse(mhz);
            nearest(calibrators, target)
                    .ifPresentOrElse(
                            by -> points.add(point(target, by, bandMhz, only)),
                            () -> skipped.add(target.setting().file() + ": no calibrator was observed at "
                                    + Words.number(mhz, 8) + " MHz"));
        }
        points.sort(Comparator.<Point, String>comparing(point -> Calibrator.plain(point.source()))
                .thenComparingDouble(Point::bandMhz)
                .thenComparingDouble(Point::mjd));
        return new Monitoring(points, calibrators, skipped);
    }

    private static Optional<Sensitivity> nearest(List<Sensitivity> calibrators, Reduction target) {
        Reduction.Setting wanted = target.setting();
        return calibrators.stream()
                .filter(each -> Sensitivity.isSameBand(
                                wanted.frequencyMhz(),
                                each.calibrator().setting().frequencyMhz())
                        && each.calibrator()
                                .setting()
                                .feed()
                                .beams()
                                .equals(wanted.feed().beams()))
                .min(Comparator.comparingDouble(
                        each -> Math.abs(each.calibrator().setting().mjd() - wanted.mjd())));
    }

    private static Point point(Reduction target, Sensitivity by, double bandMhz, Optional<Channel> only) {
        List<String> warnings = new ArrayList<>(target.warnings());
        by.calibrator().warnings().forEach(warning -> warnings.add("calibrator " + warning));
        warnings.addAll(by.check(target));
        by.disagreement(target).ifPresent(warnings::add);
        Uncertain flux = only.map(channel -> by.targetJy(target, channel)).orElseGet(() -> by.targetJy(target));
        return new Point(target, by, bandMhz, flux, warnings);
    }

    /** The points of each source in each band. */
    public List<List<Point>> curves() {
        return List.copyOf(points.stream()
                .collect(Collectors.groupingBy(
                        point -> Map.entry(Calibrator.plain(point.source()), point.bandMhz),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values());
    }
}
