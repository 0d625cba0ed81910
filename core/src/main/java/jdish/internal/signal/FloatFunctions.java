package jdish.internal.signal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The functions of a linear fit to a long spectrum, in single precision and cut into blocks. They take half the cache,
 * and Java 17 vectorises the loops, which it does only for arrays of one type that share an index.
 *
 * <p>At most {@link #MOST_TERMS} products are added in single precision before their sum passes to double.
 */
final class FloatFunctions {
    static final int MOST_FUNCTIONS = 16;

    private static final int BLOCK = 1024;
    private static final int MOST_TERMS = 16;

    /** Each thread's room for one block, and for the partial sums of a few functions. */
    private static final ThreadLocal<float[][]> ROOM =
            ThreadLocal.withInitial(() -> new float[1 + MOST_FUNCTIONS][BLOCK]);

    /** By block, function and channel. The last block is filled out with zeros. */
    private final float[][][] blocks;

    /** The chosen channels of each block, counted from its start. */
    private final List<List<ChannelMask.Run>> runs = new ArrayList<>();

    FloatFunctions(double[][] functions, BitSet chosen) {
        int channels = functions[0].length;
        blocks = new float[(channels + BLOCK - 1) / BLOCK][functions.length][BLOCK];
        for (int first = 0; first < channels; first += BLOCK) {
            runs.add(ChannelMask.runs(chosen.get(first, first + BLOCK)));
        }
        for (int k = 0; k < functions.length; k++) {
            for (int i = 0; i < channels; i++) {
                blocks[i / BLOCK][k][i % BLOCK] = (float) functions[k][i];
            }
        }
    }

    /** The sum over the chosen channels of the values times each function. */
    double[] projections(float[] values) {
        double[] sums = new double[blocks[0].length];
        float[][] lanes = ROOM.get();
        float[] part = lanes[MOST_FUNCTIONS];
        for (int block = 0; block < blocks.length; block++) {
            copyChosen(values, block * BLOCK, part);
            for (int k = 0; k < sums.length; k++) {
                if (block % MOST_TERMS == 0) {
                    Arrays.fill(lanes[k], 0);
                }
                addProducts(lanes[k], part, blocks[block][k]);
                if (block % MOST_TERMS == MOST_TERMS - 1 || block == blocks.length - 1) {
                    sums[k] += Sums.sum(lanes[k], 0, BLOCK);
                }
            }
        }
        return sums;
    }

    /** One function at a time, so that once the constant has gone the rounding is that of smaller numbers. */
    void subtract(float[] values, double[] coefficients) {
        float[] part = ROOM.get()[MOST_FUNCTIONS];
        for (int block = 0; block < blocks.length; block++) {
            int count = Math.min(BLOCK, values.length - block * BLOCK);
            System.arraycopy(values, block * BLOCK, part, 0, count);
            for (int k = 0; k < coefficients.length; k++) {
                subtractMultiple(part, (float) coefficients[k], blocks[block][k]);
            }
            System.arraycopy(part, 0, values, block * BLOCK, count);
        }
    }

    private void copyChosen(float[] values, int first, float[] part) {
        Arrays.fill(part, 0);
        for (ChannelMask.Run run : runs.get(first / BLOCK)) {
            System.arraycopy(values, first + run.first(), part, run.first(), run.count());
        }
    }

    private static void addProducts(float[] sums, float[] x, float[] y) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += x[i] * y[i];
        }
    }

    private static void subtractMultiple(float[] values, float factor, float[] term) {
        for (int i = 0; i < values.length; i++) {
            values[i] -= factor * term[i];
        }
    }
}
