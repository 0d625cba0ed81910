package jdish.internal.map;

import java.nio.FloatBuffer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import jdish.internal.base.Work;
import jdish.internal.table.Storage;

/** The values of a cube, with NaN where it is masked. */
public interface Pixels {
    /** A fresh copy of one row of one channel. */
    float[] strip(int y, int channel);

    /**
     * Values on the heap or in a scratch file.
     *
     * @param blocks for each slab of channels and each row, the strips of its channels in turn
     */
    record Stored(int width, int perSlab, FloatBuffer[][] blocks) implements Pixels {
        Stored(SkyGrid grid, int channels, int perSlab) {
            this(
                    grid.x().count(),
                    perSlab,
                    new FloatBuffer[(channels + perSlab - 1) / perSlab][grid.y().count()]);
        }

        @Override
        public float[] strip(int y, int channel) {
            float[] strip = new float[width];
            blocks[channel / perSlab][y].get(channel % perSlab * width, strip);
            return strip;
        }
    }

    /**
     * Works out every strip once, on all cores, and keeps it. The maker is given a row, and returns its strips by
     * channel.
     */
    static Pixels store(SkyGrid grid, int channels, Storage storage, IntFunction<IntFunction<float[]>> rows) {
        int width = grid.x().count();
        Stored stored = new Stored(grid, channels, Math.max(1, (1 << 20) / width));
        return storage.keepingFloats(4L * width * grid.y().count() * channels, keep -> {
            Work.each(grid.y().count(), y -> {
                IntFunction<float[]> strips = rows.apply(y);
                for (int slab = 0; slab < stored.blocks.length; slab++) {
                    int first = slab * stored.perSlab;
                    FloatBuffer block = FloatBuffer.allocate(width * Math.min(stored.perSlab, channels - first));
                    IntStream.range(first, first + block.capacity() / width)
                            .mapToObj(strips)
                            .forEach(block::put);
                    stored.blocks[slab][y] = keep.apply(block.array());
                }
            });
            return stored;
        });
    }
}
