package jdish.internal.runtime;

import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import org.jspecify.annotations.Nullable;

/** What is between the brackets of x[start:stop:step], by Python's rules. A part that was left out is null. */
public record Slice(
        @Nullable Object start,
        @Nullable Object stop,
        @Nullable Object step) {
    long stride() {
        long stride = step == null ? 1 : Convert.toLong(step);
        if (stride == 0) {
            throw new JdishException("the step of a slice must not be 0");
        }
        return Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, stride));
    }

    int first(int length) {
        return bound(start, length, stride() > 0 ? 0 : length - 1);
    }

    int[] indices(int length) {
        long stride = stride();
        int first = first(length);
        long count = -Math.floorDiv(first - bound(stop, length, stride > 0 ? length : -1), stride);
        return IntStream.range(0, (int) Math.max(0, count))
                .map(i -> (int) (first + i * stride))
                .toArray();
    }

    private int bound(@Nullable Object given, int length, int otherwise) {
        if (given == null) {
            return otherwise;
        }
        long index = Convert.toLong(given);
        int lowest = stride() > 0 ? 0 : -1;
        return (int) Math.max(lowest, Math.min(length + lowest, index < 0 ? index + length : index));
    }
}
