package jdish;

import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Literals;
import jdish.internal.base.Words;
import jdish.internal.handle.Facade;
import jdish.internal.handle.Inside;
import jdish.internal.signal.ChannelMask;

/**
 * A choice of channels: True means use. Combine masks with and, or and not.
 *
 * @owner mask
 */
public final class Mask extends Facade<ChannelMask> implements Literals.Writable, Iterable<Boolean> {
    Mask(ChannelMask channels) {
        super(channels);
    }

    /** From one truth value for each channel. */
    public static Mask of(List<Boolean> channels) {
        BitSet chosen = new BitSet();
        IntStream.range(0, channels.size()).filter(channels::get).forEach(chosen::set);
        return new Mask(new ChannelMask(channels.size(), chosen));
    }

    /** From a length and ranges of channels such as {@code 10~20;30~40}. */
    public static Mask parse(int length, String ranges) {
        BitSet chosen = new BitSet();
        Pattern.compile(";")
                .splitAsStream(ranges)
                .filter(range -> !range.isBlank())
                .forEach(range -> {
                    Matcher ends = Pattern.compile("(\\d{1,9})(?:~(\\d{1,9}))?").matcher(range.strip());
                    int last = ends.matches()
                            ? Integer.parseInt(Objects.requireNonNullElse(ends.group(2), ends.group(1)))
                            : length;
                    if (last >= length || Integer.parseInt(ends.group(1)) > last) {
                        throw new JdishException("'" + range + "' is not a range of channels within 0~" + (length - 1));
                    }
                    chosen.set(Integer.parseInt(ends.group(1)), last + 1);
                });
        return new Mask(new ChannelMask(length, chosen));
    }

    public Mask and(Mask other) {
        return with(bits -> bits.and(Inside.of(other).on(size())));
    }

    public Mask or(Mask other) {
        return with(bits -> bits.or(Inside.of(other).on(size())));
    }

    public Mask not() {
        return with(bits -> bits.flip(0, size()));
    }

    private Mask with(Consumer<BitSet> change) {
        BitSet bits = Inside.of(this).on(size());
        change.accept(bits);
        return new Mask(new ChannelMask(size(), bits));
    }

    public int size() {
        return Inside.of(this).length();
    }

    /** The number of channels that are chosen. */
    public int count() {
        return Inside.of(this).chosen().cardinality();
    }

    public boolean get(int channel) {
        if (channel < 0 || channel >= size()) {
            throw new JdishException("there is no channel " + channel + " in a mask of " + size());
        }
        return Inside.of(this).chosen().get(channel);
    }

    @Override
    public Iterator<Boolean> iterator() {
        return IntStream.range(0, size()).mapToObj(this::get).iterator();
    }

    private List<String> ranges() {
        return ChannelMask.runs(Inside.of(this).chosen()).stream()
                .map(run -> run.first() + "~" + run.last())
                .toList();
    }

    @Override
    public String toJava() {
        return "Mask.parse(" + size() + ", " + Literals.of(String.join(";", ranges())) + ")";
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Mask mask && Inside.of(mask).equals(Inside.of(this));
    }

    @Override
    public int hashCode() {
        return Inside.of(this).hashCode();
    }

    @Override
    public String toString() {
        return "mask of " + count() + " channels in " + size() + (count() == 0 ? "" : ": " + Words.list(ranges()));
    }
}
