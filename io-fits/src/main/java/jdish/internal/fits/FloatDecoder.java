package jdish.internal.fits;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/**
 * Turns big-endian bytes into floats, a few at a time so that they stay in the processor's cache. It measures twice as
 * fast as FloatBuffer's swapping copy. Each thread needs its own.
 */
final class FloatDecoder {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.nativeOrder());

    private final byte[] chunk = new byte[1 << 15];
    private final FloatBuffer asFloats =
            ByteBuffer.wrap(chunk).order(ByteOrder.LITTLE_ENDIAN).asFloatBuffer();

    void decode(ByteBuffer bytes, float[] values, int first) {
        for (int at = 0; at < bytes.limit(); at += chunk.length) {
            int length = Math.min(chunk.length, bytes.limit() - at);
            bytes.get(at, chunk, 0, length);
            swap(chunk, length);
            asFloats.get(0, values, first + at / Float.BYTES, length / Float.BYTES);
        }
    }

    /** Java 17 vectorises these shifts, but neither Integer.reverseBytes nor Float.intBitsToFloat. */
    private static void swap(byte[] bytes, int length) {
        for (int i = 0; i < length; i += Integer.BYTES) {
            int word = (int) WORDS.get(bytes, i);
            WORDS.set(bytes, i, (word << 24) | ((word & 0xff00) << 8) | ((word >>> 8) & 0xff00) | (word >>> 24));
        }
    }
}
