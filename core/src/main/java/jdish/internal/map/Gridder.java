package jdish.internal.map;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ObjIntConsumer;
import jdish.internal.base.Work;
import jdish.internal.table.Spectrum;
import jdish.internal.table.Storage;

/**
 * Shares samples among pixels: each pixel is the mean of the samples near it, weighted by their weights and the kernel.
 *
 * <p>Each core takes a band of the image, and sweeps up it through samples that are sorted by their nearest pixel. So
 * only the rows within the kernel's reach are being summed at any time, and every pixel adds its samples in the same
 * order on any number of cores. If even those rows would not fit in memory, the sweep is made once for each slab of
 * channels.
 */
final class Gridder {

    private final SkyGrid grid;
    private final Kernel kernel;
    private final int channels;
    private final Placed[] samples;

    /** Shares are kept in this unit, so that single precision has room for them. */
    private final double largestWeight;

    /** A sample whose nearest pixel is on the grid. The reader fills an array with its channels from a first one on. */
    record Placed(double x, double y, double weight, ObjIntConsumer<float[]> reader) {
        int column() {
            return (int) Math.floor(x + 0.5);
        }

        int row() {
            return (int) Math.floor(y + 0.5);
        }
    }

    /** The means, and the sums of kernel times weight. */
    record Result(Pixels.Stored values, Pixels.Stored weights) {}

    Gridder(SkyGrid grid, Kernel kernel, int channels, List<Placed> placed) {
        this.grid = grid;
        this.kernel = kernel;
        this.channels = channels;
        long[] order = new long[placed.size()];
        Arrays.setAll(
                order,
                i -> ((long) placed.get(i).row() * grid.x().count()
                                        + placed.get(i).column())
                                << 32
                        | i);
        Arrays.sort(order);
        samples = Arrays.stream(order).mapToObj(key -> placed.get((int) key)).toArray(Placed[]::new);
        largestWeight = placed.stream().mapToDouble(Placed::weight).max().orElse(1);
    }

    /** With at most so many bytes of sums at a time. */
    Result run(Storage storage, long mostBytes) {
        int width = grid.x().count();
        int height = grid.y().count();
        int live = 2 * kernel.reach() + 1;
        int bands = Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), height / live));
        int perSlab = (int) Math.max(
                1, Math.min(Math.min(channels, (1 << 24) / width), mostBytes / (20L * bands * live * width)));
        Result result =
                new Result(new Pixels.Stored(grid, channels, perSlab), new Pixels.Stored(grid, channels, perSlab));
        // Bands hold equal numbers of samples.
        IntUnaryOperator edge = band ->
                band == 0 ? 0 : band == bands ? height : samples[(int) ((long) band * samples.length / bands)].row();
        return storage.keepingFloats(8L * width * height * channels, keep -> {
            Work.each(bands * result.values.blocks().length, job -> {
                int slab = job / bands;
                int count = Math.min(perSlab, channels - slab * perSlab);
                new Sweep(edge.applyAsInt(job % bands), edge.applyAsInt(job % bands + 1), slab * perSlab, count)
                        .run((y, values, weights) -> {
                            result.values.blocks()[slab][y] = keep.apply(values);
                            result.weights.blocks()[slab][y] = keep.apply(weights);
                        });
            });
            return result;
        });
    }

    private interface RowSink {
        void take(int y, float[] values, float[] weights);
    }

    /** One band of rows, in one slab of channels. */
    private final class Sweep {
        private final int bottom;
        private final int top;
        private final int firstChannel;
        private final int count;
        private final int reach = kernel.reach();
        private final PixelSum[][] ring = new PixelSum[2 * reach + 1][grid.x().count()];
        private final float[][] spectra;
        private final int[][] gaps = new int[PixelSum.AT_ONCE][];
        private final float[] shares = new float[PixelSum.AT_ONCE];

        Sweep(int bottom, int top, int firstChannel, int count) {
            this.bottom = bottom;
            this.top = top;
            this.firstChannel = firstChannel;
            this.count = count;
            spectra = new float[PixelSum.AT_ONCE][count];
        }

        void run(RowSink sink) {
            int next = 0;
            for (int y = bottom - reach; y < top + reach && bottom < top; y++) {
                while (next < samples.length && samples[next].row() <= y) {
                    int end = next + 1;
                    while (end < samples.length
                            && end < next + PixelSum.AT_ONCE
                            && samples[end].row() == samples[next].row()
                            && samples[end].column() <= samples[next].column() + reach) {
                        end++;
                    }
                    if (samples[next].row() == y) {
                        share(next, end - next);
                    }
                    next = end;
                }
                if (y - reach >= bottom) {
                    finish(y - reach, sink);
                }
            }
        }

        /** Some neighbours in one row. */
        private void share(int first, int number) {
            Work.checkInterrupt();
            for (int k = 0; k < number; k++) {
                samples[first + k].reader.accept(spectra[k], firstChannel);
                gaps[k] = PixelSum.closeGaps(spectra[k]);
            }
            int left = Math.max(0, samples[first].column() - reach);
            int right = Math.min(grid.x().count() - 1, samples[first + number - 1].column() + reach);
            int row = samples[first].row();
            Arrays.fill(shares, 0);
            for (int y = Math.max(bottom, row - reach); y <= Math.min(top - 1, row + reach); y++) {
                PixelSum[] sums = ring[y % ring.length];
                for (int x = left; x <= right; x++) {
                    if (weigh(first, number, x, y)) {
                        if (sums[x] == null) {
                            sums[x] = new PixelSum(count);
                        }
                        sums[x].add(spectra, gaps, shares);
                    }
                }
            }
        }

        /** Returns whether any of them reaches the pixel. */
        private boolean weigh(int first, int number, int x, int y) {
            boolean any = false;
            for (int k = 0; k < number; k++) {
                Placed sample = samples[first + k];
                shares[k] = (float) (sample.weight / largestWeight * kernel.at(x - sample.x, y - sample.y));
                any |= shares[k] != 0;
            }
            return any;
        }

        private void finish(int y, RowSink sink) {
            Work.checkInterrupt();
            PixelSum[] sums = ring[y % ring.length];
            float[] values = Spectrum.blank(count * sums.length).values();
            float[] weights = new float[values.length];
            for (int x = 0; x < sums.length; x++) {
                if (sums[x] != null) {
                    sums[x].drain(values, weights, largestWeight, x, sums.length);
                }
            }
            sink.take(y, values, weights);
        }
    }
}
