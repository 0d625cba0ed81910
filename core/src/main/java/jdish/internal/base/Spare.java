package jdish.internal.base;

import java.util.ArrayDeque;
import java.util.Deque;

/**
 * Arrays that a thread has finished with, kept for its next row. Memory that is still in the processor's cache is
 * several times faster than fresh memory, and a long reduction otherwise spends most of its time on the latter.
 *
 * <p>Giving an array back is optional. Whoever does so must hold the only reference to it.
 */
public final class Spare {
    private static final int MOST_KEPT = 6;
    private static final int LONGEST = 1 << 18;
    private static final ThreadLocal<Spare> OWN = ThreadLocal.withInitial(Spare::new);

    private final Deque<float[]> floats = new ArrayDeque<>();
    private final Deque<double[]> doubles = new ArrayDeque<>();

    private Spare() {}

    /** An array that may hold anything. */
    public static float[] floats(int length) {
        float[] used = OWN.get().floats.poll();
        return used != null && used.length == length ? used : new float[length];
    }

    /** An array that may hold anything. */
    public static double[] doubles(int length) {
        double[] used = OWN.get().doubles.poll();
        return used != null && used.length == length ? used : new double[length];
    }

    public static void giveBack(float[] array) {
        keep(OWN.get().floats, array, array.length);
    }

    public static void giveBack(double[] array) {
        keep(OWN.get().doubles, array, array.length);
    }

    private static <T> void keep(Deque<T> kept, T array, int length) {
        if (kept.size() < MOST_KEPT && length <= LONGEST) {
            kept.push(array);
        }
    }
}
