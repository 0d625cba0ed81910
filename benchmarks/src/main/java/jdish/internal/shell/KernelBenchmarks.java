package jdish.internal.shell;

import java.util.BitSet;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import jdish.internal.base.Spare;
import jdish.internal.signal.Bases;
import jdish.internal.signal.ChannelMask;
import jdish.internal.signal.LinearFit;
import jdish.internal.signal.Sums;
import jdish.internal.table.Spectrum;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The loops that a large reduction spends its time in, each on one spectrum of 16,384 channels. */
@org.openjdk.jmh.annotations.State(org.openjdk.jmh.annotations.Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@Fork(1)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class KernelBenchmarks {
    private static final int CHANNELS = 16_384;

    private final float[] values =
            Spectrum.toFloats(new Random(1).doubles(CHANNELS).toArray());
    private final BitSet all = ChannelMask.ALL.on(CHANNELS);
    private final LinearFit cubic =
            LinearFit.of(Bases.polynomial(3, CHANNELS, all), all).orElseThrow();

    @Benchmark
    public double sum() {
        return Sums.sum(values, 0, CHANNELS);
    }

    @Benchmark
    public boolean lookForBlanks() {
        return Sums.allFinite(values);
    }

    @Benchmark
    public float cubicBaseline() {
        float[] copy = Spare.floats(CHANNELS);
        System.arraycopy(values, 0, copy, 0, CHANNELS);
        cubic.subtractFrom(copy);
        Spare.giveBack(copy);
        return copy[0];
    }
}
