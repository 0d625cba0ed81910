package jdish.internal.reduce;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.LinearFit;
import jdish.internal.signal.Mixing;

/**
 * What a row remembers of a baseline that it has lost. That is what was asked for, since the fit itself is made only
 * when the spectrum is read.
 *
 * @param shape empty if the data chose it, or it came from a file
 * @param avoidsLines whether a line finder or clipping took channels out of the mask
 * @param origin where channel 0 of the mask lies among the row's present channels
 * @param scale the present channels in one of the mask's
 * @param share the part of the row's noise, in a long sum, that the fit saw
 */
record RemovedBaseline(
        Optional<BaselineShape> shape,
        boolean avoidsLines,
        ChannelMask mask,
        double origin,
        double scale,
        double share) {
    static final RemovedBaseline UNKNOWN = new RemovedBaseline(Optional.empty(), false, ChannelMask.ALL, 0, 1, 1);

    private static final int MOST_CHANNELS = 1 << 26;
    private static final int MOST_VALUES = 1 << 25;

    /** The fit made again, on channels as wide as the present ones, from a first that may lie outside the row. */
    record Refit(int first, int count, BitSet chosen, LinearFit fit, double share) {
        boolean used(int channel) {
            return channel >= first && chosen.get(channel - first);
        }
    }

    static RemovedBaseline of(BaselineShape shape, boolean avoidsLines, int channels, BitSet offered) {
        return new RemovedBaseline(Optional.of(shape), avoidsLines, new ChannelMask(channels, offered), 0, 1, 1);
    }

    RemovedBaseline moved(Mixing mixing) {
        return new RemovedBaseline(
                shape, avoidsLines, mask, (origin - mixing.first()) / mixing.width(), scale / mixing.width(), share);
    }

    RemovedBaseline diluted(double factor) {
        return new RemovedBaseline(shape, avoidsLines, mask, origin, scale, Math.rint(100 * share * factor) / 100);
    }

    /** Empty if the shape is unknown, or what is left of the channels does not determine it. */
    Optional<Refit> refit(BitSet leftOut) {
        ChannelMask.Run band = present(new ChannelMask.Run(0, mask.length() - 1));
        double size = Math.abs(scale) * mask.length();
        if (shape.isEmpty()
                || !(size * shape.get().mostFunctions() < MOST_VALUES && Math.abs(origin) < MOST_CHANNELS)) {
            return Optional.empty();
        }
        BitSet chosen = new BitSet();
        ChannelMask.runs(mask.chosen()).stream()
                .map(this::present)
                .forEach(run -> chosen.set(run.first() - band.first(), run.last() + 1 - band.first()));
        leftOut.stream().filter(i -> i >= band.first()).forEach(i -> chosen.clear(i - band.first()));
        return LinearFit.of(shape.get().on(chosen).forFitting(band.count(), chosen), chosen)
                .map(fit -> new Refit(band.first(), band.count(), chosen, fit, share));
    }

    /** The present channels whose centres lie within a run of the mask's. */
    private ChannelMask.Run present(ChannelMask.Run run) {
        double from = origin + scale * (run.first() - 0.5);
        double to = origin + scale * (run.last() + 0.5);
        return new ChannelMask.Run((int) Math.ceil(Math.min(from, to)), (int) Math.ceil(Math.max(from, to)) - 1);
    }

    String encode() {
        return shape.map(known -> String.join(
                        " ",
                        known.family().name(),
                        known.numbers().stream().map(String::valueOf).collect(Collectors.joining(",")),
                        avoidsLines ? "auto" : "mask",
                        "" + mask.length(),
                        ChannelMask.runs(mask.chosen()).stream()
                                .map(run -> run.first() + "," + run.last())
                                .collect(Collectors.joining(",")),
                        "" + origin,
                        "" + scale,
                        "" + share))
                .orElse("?");
    }

    static RemovedBaseline decode(String text) {
        if (text.equals("?")) {
            return UNKNOWN;
        }
        String[] words = text.split(" ", -1);
        int channels = Integer.parseInt(words[3]);
        List<Integer> ends = numbers(words[4]);
        BitSet chosen = new BitSet();
        for (int i = 0; i < ends.size(); i += 2) {
            chosen.set(ends.get(i), ends.get(i + 1) + 1);
        }
        BaselineShape shape = new BaselineShape(BaselineShape.Family.valueOf(words[0]), numbers(words[1]));
        double share = Double.parseDouble(words[7]);
        if (chosen.length() > channels || shape.mostFunctions() < 1 || !(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException(text);
        }
        return new RemovedBaseline(
                Optional.of(shape),
                words[2].equals("auto"),
                new ChannelMask(channels, chosen),
                Double.parseDouble(words[5]),
                Double.parseDouble(words[6]),
                share);
    }

    private static List<Integer> numbers(String text) {
        return Arrays.stream(text.split(",", -1))
                .filter(word -> !word.isEmpty())
                .map(Integer::valueOf)
                .toList();
    }
}
