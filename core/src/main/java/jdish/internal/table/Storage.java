package jdish.internal.table;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import jdish.internal.base.Work;

/**
 * Decides where a new table's spectra live.
 *
 * <p>Small tables are worked out at once and held on the heap. Large ones stay as recipes over their mapped files,
 * so a chain of steps makes no copies; once a chain has grown long, its result goes to a scratch file.
 */
public enum Storage {
    MEMORY,
    DISK;

    private static final long MOST_HELD_BYTES =
            Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 8);
    private static final long TRIFLING_BYTES = 1L << 20;
    private static final int LONGEST_CHAIN = 6;

    public Table settle(Table table) {
        long bytes = 0;
        int depth = 0;
        for (int row = 0; row < table.size(); row++) {
            bytes += (long) Float.BYTES * table.source(row).channels();
            depth = Math.max(depth, table.source(row).depth());
        }
        if (this == MEMORY && bytes <= MOST_HELD_BYTES) {
            return found(replace(
                    table,
                    source -> !(source instanceof SpectrumSource.Held),
                    source -> new SpectrumSource.Held(source.read())));
        }
        if (depth <= LONGEST_CHAIN) {
            return table;
        }
        try (ScratchFile scratch = new ScratchFile()) {
            return found(replace(table, source -> source.depth() > 0, source -> scratch.store(source.read())));
        }
    }

    /** Tsys is the one column that may wait for the spectra. */
    private static Table found(Table table) {
        return table.column(RealField.TSYS) instanceof Column.Deferred deferred
                ? table.withColumn(RealField.TSYS, deferred.found())
                : table;
    }

    /** Runs a job that makes so many bytes of new spectra, and gives it the means to keep each one. */
    public <T> T keeping(long bytes, Function<Function<Spectrum, SpectrumSource>, T> job) {
        if (bytes <= (this == MEMORY ? MOST_HELD_BYTES : TRIFLING_BYTES)) {
            return job.apply(SpectrumSource.Held::new);
        }
        try (ScratchFile scratch = new ScratchFile()) {
            return job.apply(scratch::store);
        }
    }

    /** The same for plain arrays, which must not change once they are kept. */
    public <T> T keepingFloats(long bytes, Function<Function<float[], FloatBuffer>, T> job) {
        if (bytes <= (this == MEMORY ? Runtime.getRuntime().maxMemory() / 8 : TRIFLING_BYTES)) {
            return job.apply(FloatBuffer::wrap);
        }
        try (ScratchFile scratch = new ScratchFile()) {
            return job.apply(scratch::store);
        }
    }

    private static Table replace(Table table, Predicate<SpectrumSource> which, UnaryOperator<SpectrumSource> keep) {
        if (table.rows().map(Row::source).noneMatch(which)) {
            return table;
        }
        List<SpectrumSource> kept = Work.map(table.size(), row -> {
            SpectrumSource source = table.source(row);
            return which.test(source) ? keep.apply(source) : source;
        });
        return table.withSpectra(row -> kept.get(row.index()));
    }

    /** The heap that one table's spectra take up beyond those it shares, row for row, with another. */
    public static long extraBytes(Table table, Table other) {
        return table.rows()
                .filter(row -> row.source() instanceof SpectrumSource.Held)
                .filter(row -> row.index() >= other.size() || row.source() != other.source(row.index()))
                .mapToLong(row -> (long) Float.BYTES * row.channels())
                .sum();
    }
}
