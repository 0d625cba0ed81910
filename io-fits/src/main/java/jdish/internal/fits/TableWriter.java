package jdish.internal.fits;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Work;
import jdish.internal.table.Column;

/** Writes a FITS binary table row by row, so that it need not fit in memory. */
public final class TableWriter {
    private static final int BATCH_BYTES = 8 << 20;

    private final String name;
    private final int rows;
    private final HeaderWriter keywords = new HeaderWriter();
    private final Set<String> names = new HashSet<>();
    private final List<ObjIntConsumer<ByteBuffer>> encoders = new ArrayList<>();
    private long width;

    public TableWriter(String name, int rows) {
        this.name = name;
        this.rows = rows;
    }

    public HeaderWriter keywords() {
        return keywords;
    }

    public boolean has(String column) {
        return names.contains(column);
    }

    /** A column whose encoder puts so many bytes for a row. */
    public TableWriter add(String column, String form, String unit, long bytes, ObjIntConsumer<ByteBuffer> encoder) {
        names.add(column);
        encoders.add(encoder);
        width += bytes;
        if (encoders.size() > 999 || width > MappedFile.LONGEST_PIECE) {
            throw new JdishException("a FITS table holds at most 999 columns, and 1 GiB in a row");
        }
        keywords.add("TTYPE" + encoders.size(), column).add("TFORM" + encoders.size(), form);
        if (!unit.isEmpty()) {
            keywords.add("TUNIT" + encoders.size(), unit);
        }
        return this;
    }

    public TableWriter reals(String column, String unit, IntToDoubleFunction value) {
        return add(column, "D", unit, 8, (out, row) -> out.putDouble(value.applyAsDouble(row)));
    }

    /** In 32 bits if they all fit. */
    public TableWriter wholes(String column, String unit, IntToLongFunction value) {
        boolean narrow = IntStream.range(0, rows).mapToLong(value).allMatch(number -> number == (int) number);
        return narrow
                ? add(column, "J", unit, 4, (out, row) -> out.putInt((int) value.applyAsLong(row)))
                : add(column, "K", unit, 8, (out, row) -> out.putLong(value.applyAsLong(row)));
    }

    public TableWriter texts(String column, IntFunction<String> value) {
        List<String> texts = IntStream.range(0, rows)
                .mapToObj(value)
                .map(HeaderWriter::ascii)
                .toList();
        int length = Math.max(1, texts.stream().mapToInt(String::length).max().orElse(0));
        return add(
                column,
                length + "A",
                "",
                length,
                (out, row) -> out.put(
                        (texts.get(row) + " ".repeat(length - texts.get(row).length()))
                                .getBytes(StandardCharsets.US_ASCII)));
    }

    /** Vectors of different lengths are filled out with NaN. */
    public TableWriter column(String column, String unit, Column values) {
        if (values instanceof Column.Ints ints) {
            return wholes(column, unit, ints::get);
        } else if (values instanceof Column.Vectors vectors) {
            int length = Arrays.stream(vectors.values())
                    .mapToInt(vector -> vector.length)
                    .max()
                    .orElse(0);
            return add(
                    column,
                    length + "D",
                    unit,
                    8L * length,
                    (out, row) -> IntStream.range(0, length)
                            .forEach(i ->
                                    out.putDouble(i < vectors.get(row).length ? vectors.get(row)[i] : Double.NaN)));
        }
        return values instanceof Column.Texts ? texts(column, values::text) : reals(column, unit, values::number);
    }

    public void writeTo(OutputStream out) throws IOException {
        new HeaderWriter()
                .add("XTENSION", "BINTABLE")
                .add("BITPIX", 8)
                .add("NAXIS", 2)
                .add("NAXIS1", width)
                .add("NAXIS2", rows)
                .add("PCOUNT", 0)
                .add("GCOUNT", 1)
                .add("TFIELDS", encoders.size())
                .add("EXTNAME", name)
                .add(keywords)
                .writeTo(out);
        int size = (int) width;
        int batch = Math.max(1, Math.min(rows, BATCH_BYTES / Math.max(1, size)));
        byte[] bytes = new byte[batch * size];
        for (int from = 0; from < rows; from += batch) {
            int first = from;
            int count = Math.min(batch, rows - from);
            Work.each(count, i -> {
                ByteBuffer row = ByteBuffer.wrap(bytes, i * size, size);
                encoders.forEach(encoder -> encoder.accept(row, first + i));
            });
            out.write(bytes, 0, count * size);
        }
        HeaderWriter.pad(out, width * rows);
    }
}
