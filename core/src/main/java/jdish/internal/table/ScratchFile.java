package jdish.internal.table;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import jdish.internal.base.JdishException;
import jdish.internal.base.UserFiles;

/**
 * Spectra kept in a temporary file.
 *
 * <p>The file loses its name as soon as it is open, so not even a kill leaves it behind. Its mappings keep it alive,
 * and the space is freed with the last spectrum that uses it.
 */
final class ScratchFile implements AutoCloseable {
    private static final int BLOCK_BYTES = 64 << 20;
    private static final Path FOLDER = UserFiles.scratchFolder();

    private final FileChannel file;
    private ByteBuffer block = ByteBuffer.allocate(0);
    private long blockStart;
    private int used;

    private record Stored(FloatBuffer data, BitSet flags) implements SpectrumSource {
        @Override
        public int channels() {
            return data.capacity();
        }

        @Override
        public Spectrum read() {
            float[] values = new float[channels()];
            data.get(0, values);
            return new Spectrum(values, (BitSet) flags.clone());
        }
    }

    ScratchFile() {
        try {
            file = FileChannel.open(
                    Files.createTempFile(FOLDER, "jdish", ".scratch"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    SpectrumSource store(Spectrum spectrum) {
        return new Stored(store(spectrum.values()), spectrum.flags());
    }

    synchronized FloatBuffer store(float[] values) {
        ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length).order(ByteOrder.nativeOrder());
        bytes.asFloatBuffer().put(values);
        try {
            if (used + bytes.capacity() > block.capacity()) {
                blockStart += block.capacity();
                block = file.map(FileChannel.MapMode.READ_ONLY, blockStart, Math.max(BLOCK_BYTES, bytes.capacity()));
                used = 0;
            }
            // Written through the channel, where a full disk is an exception and not a crash.
            while (bytes.hasRemaining()) {
                file.write(bytes, blockStart + used + bytes.position());
            }
        } catch (IOException e) {
            throw failure(e);
        }
        FloatBuffer data = block.slice(used, bytes.capacity())
                .order(ByteOrder.nativeOrder())
                .asFloatBuffer();
        used += bytes.capacity();
        return data;
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static JdishException failure(IOException cause) {
        return JdishException.about("scratch space in " + FOLDER + " (set TMPDIR to move it)", cause);
    }
}
