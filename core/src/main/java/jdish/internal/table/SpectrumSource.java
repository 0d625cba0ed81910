package jdish.internal.table;

import java.util.List;
import java.util.function.Supplier;

/** Where one row's spectrum comes from: the heap, a mapped file, or a computation on other rows. */
public interface SpectrumSource {
    int channels();

    /** A fresh copy, which the caller may change. Safe on any thread, and always the same bits. */
    Spectrum read();

    /** How many computations a read passes through. */
    default int depth() {
        return 0;
    }

    /** A spectrum on the heap, which nobody else may change. */
    record Held(Spectrum spectrum) implements SpectrumSource {
        @Override
        public int channels() {
            return spectrum.values().length;
        }

        @Override
        public Spectrum read() {
            return spectrum.copy();
        }
    }

    /** A spectrum that is worked out whenever it is read. */
    record Computed(int channels, int depth, Supplier<Spectrum> recipe) implements SpectrumSource {
        @Override
        public Spectrum read() {
            return recipe.get();
        }
    }

    static SpectrumSource of(float[] values) {
        return new Held(new Spectrum(values));
    }

    /** A spectrum computed on demand from those of other rows. */
    static SpectrumSource computed(int channels, List<Row> inputs, Supplier<Spectrum> recipe) {
        int depth = 0;
        for (Row input : inputs) {
            depth = Math.max(depth, input.source().depth());
        }
        return new Computed(channels, depth + 1, recipe);
    }
}
