package jdish.internal.fits;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Spare;
import jdish.internal.base.Words;
import jdish.internal.base.Work;
import jdish.internal.table.Column;

/** A FITS binary table, read in place. Of a table that is cut off, it holds the complete rows. */
public final class BinaryTable {
    private static final Pattern FORM = Pattern.compile("(\\d{0,9})([PQ]?)([LXBIJKAEDCM]).*");
    private static final int MOST_ROWS = 100_000_000;

    private static final int WIDE_ROW_BYTES = 1 << 14;
    private final MappedFile bytes;
    private final FitsFile.Unit unit;
    private final long width;
    private final long heap;
    private final int declaredRows;
    private final int rows;
    private final Map<String, Cells> columns = new LinkedHashMap<>();

    public BinaryTable(FitsFile file, FitsFile.Unit unit) {
        this.bytes = file.bytes();
        this.unit = unit;
        Keywords header = unit.header();
        width = header.count("NAXIS1", -1, MappedFile.LONGEST_PIECE);
        declaredRows = (int) header.count("NAXIS2", -1, MOST_ROWS);
        heap = unit.offset() + header.count("THEAP", width * declaredRows, 1L << 60);
        rows = width == 0 ? 0 : (int) Math.max(0, Math.min(declaredRows, (bytes.size() - unit.offset()) / width));
        long offset = 0;
        for (int number = 1; number <= header.count("TFIELDS", -1, 999); number++) {
            Cells cells = new Cells(number, offset);
            columns.putIfAbsent(cells.name, cells);
            offset += cells.width();
        }
        if (offset != width) {
            throw new JdishException("damaged header: the columns of table " + unit.name() + " take " + offset
                    + " bytes, but NAXIS1 is " + width);
        }
    }

    public Keywords header() {
        return unit.header();
    }

    public int rows() {
        return rows;
    }

    public int declaredRows() {
        return declaredRows;
    }

    public List<Cells> columns() {
        return List.copyOf(columns.values());
    }

    /** By a name in capitals. */
    public Optional<Cells> find(String name) {
        return Optional.ofNullable(columns.get(name));
    }

    public Cells get(String name) {
        return find(name).orElseThrow(() -> new JdishException("table " + unit.name() + " has no column " + name));
    }

    /** The bytes in a row. */
    long width() {
        return width;
    }

    /** Some bytes, counted from the start of the first row. They are good until this thread asks for more. */
    ByteBuffer stretch(long first, int length) {
        long place = unit.offset() + first;
        return width < WIDE_ROW_BYTES ? bytes.piece(place, length) : bytes.lonePiece(place, length);
    }

    /** The cells of one column. */
    public final class Cells {
        private final int number;
        private final long offset;
        private final String name;
        private final int repeat;
        private final String descriptor;
        private final char letter;
        private final NumberType type;
        private final double scale;
        private final double zero;
        private final double blank;

        private Cells(int number, long offset) {
            this.number = number;
            this.offset = offset;
            name = Words.upper(header().text("TTYPE" + number, "COLUMN" + number));
            String text = header().text("TFORM" + number, "missing");
            Matcher form = FORM.matcher(Words.upper(text));
            if (!header().has("TFORM" + number) || !form.matches()) {
                throw new JdishException("damaged header: TFORM" + number + " is " + text);
            }
            repeat = form.group(1).isEmpty() ? 1 : Integer.parseInt(form.group(1));
            descriptor = form.group(2);
            letter = form.group(3).charAt(0);
            type = NumberType.valueOf(
                    letter == 'C' ? "E" : letter == 'M' ? "D" : "LXA".indexOf(letter) >= 0 ? "B" : "" + letter);
            scale = header().number("TSCAL" + number, 1);
            zero = header().number("TZERO" + number, 0);
            blank = header().number("TNULL" + number, Double.NaN);
        }

        public int number() {
            return number;
        }

        public String name() {
            return name;
        }

        public String unit() {
            return header().text("TUNIT" + number, "");
        }

        /** The bytes that each row gives to this column, not counting the heap. */
        public long width() {
            return descriptor.isEmpty() ? size(repeat) : repeat * (descriptor.equals("P") ? 8L : 16L);
        }

        private long size(long count) {
            return letter == 'X' ? (count + 7) / 8 : count * type.bytes() * (letter == 'C' || letter == 'M' ? 2 : 1);
        }

        private long place(int row) {
            return unit.offset() + row * width + offset;
        }

        private long described(int row, int word) {
            ByteBuffer pair = bytes.piece(place(row), width());
            return repeat == 0
                    ? 0
                    : descriptor.equals("P") ? Integer.toUnsignedLong(pair.getInt(4 * word)) : pair.getLong(8 * word);
        }

        /** False for a cell whose array lies past the end of the file. */
        public boolean isWhole(int row) {
            return descriptor.isEmpty()
                    || (double) heap + (double) described(row, 1) + (double) size(described(row, 0))
                            <= (double) bytes.size();
        }

        private ByteBuffer cell(int row) {
            return descriptor.isEmpty()
                    ? bytes.piece(place(row), width())
                    : bytes.piece(heap + described(row, 1), size(described(row, 0)));
        }

        /** How many numbers a cell holds. */
        public int length(int row) {
            return descriptor.isEmpty() && letter != 'X'
                    ? (int) (width() / type.bytes())
                    : letter == 'X' && descriptor.isEmpty() ? repeat : cell(row).capacity() / type.bytes();
        }

        /** The most that any complete cell holds. */
        public int mostNumbers() {
            return IntStream.range(0, descriptor.isEmpty() ? Math.min(1, rows) : rows)
                    .filter(this::isWhole)
                    .map(this::length)
                    .max()
                    .orElse(0);
        }

        private double value(ByteBuffer cell, int index) {
            if (letter == 'L' || letter == 'X') {
                return letter == 'L' ? (cell.get(index) == 'T' ? 1 : 0) : (cell.get(index / 8) >> (7 - index % 8)) & 1;
            }
            double stored = type.get(cell, index);
            return stored == blank ? Double.NaN : isScaled() ? zero + scale * stored : stored;
        }

        private boolean isScaled() {
            return scale != 1 || zero != 0;
        }

        /** So many of a cell's numbers, from a first one and so far apart. */
        public float[] floats(int row, int first, int stride, int count) {
            float[] values = Spare.floats(count);
            if (letter == 'E' && stride == 1 && !isScaled()) {
                bytes.readFloats((descriptor.isEmpty() ? place(row) : heap + described(row, 1)) + 4L * first, values);
                return values;
            }
            ByteBuffer cell = cell(row);
            for (int i = 0; i < count; i++) {
                values[i] = (float) value(cell, first + i * stride);
            }
            return values;
        }

        /** Which of those numbers are not zero. */
        public BitSet marks(int row, int first, int stride, int count) {
            ByteBuffer cell = cell(row);
            BitSet marks = new BitSet();
            for (int i = 0; i < count; i++) {
                if (letter == 'B' && stride == 1 && i + 8 <= count && cell.getLong(first + i) == 0) {
                    i += 7;
                } else if (value(cell, first + i * stride) != 0) {
                    marks.set(i);
                }
            }
            return marks;
        }

        long offset() {
            return offset;
        }

        boolean isText() {
            return letter == 'A';
        }

        boolean isOnHeap() {
            return !descriptor.isEmpty();
        }

        /** The whole column, in memory. */
        public Column read() {
            return read(rows, row -> isWhole(row) ? cell(row) : ByteBuffer.allocate(0));
        }

        Column read(int count, IntFunction<ByteBuffer> cellOf) {
            Work.checkInterrupt();
            IntStream all = IntStream.range(0, count);
            if (isText()) {
                return new Column.Texts(texts(count, cellOf));
            } else if (repeat != 1 || isOnHeap() || letter == 'C' || letter == 'M') {
                return new Column.Vectors(all.mapToObj(row -> IntStream.range(0, isWhole(row) ? length(row) : 0)
                                .mapToDouble(i -> value(cellOf.apply(row), i))
                                .toArray())
                        .toArray(double[][]::new));
            } else if (type.isWhole() && letter != 'L' && letter != 'X' && !isScaled() && Double.isNaN(blank)) {
                return new Column.Ints(
                        all.mapToLong(row -> type.whole(cellOf.apply(row), 0)).toArray());
            }
            return new Column.Reals(
                    all.mapToDouble(row -> value(cellOf.apply(row), 0)).toArray());
        }

        /** Up to any NUL, and without padding. Equal cells share one string. */
        private String[] texts(int count, IntFunction<ByteBuffer> cellOf) {
            String[] texts = new String[count];
            Map<String, String> known = new HashMap<>();
            for (int row = 0; row < count; row++) {
                ByteBuffer cell = cellOf.apply(row);
                byte[] raw = new byte[cell.capacity()];
                cell.get(0, raw);
                texts[row] = known.computeIfAbsent(
                        new String(raw, StandardCharsets.ISO_8859_1),
                        text -> (text.indexOf(0) < 0 ? text : text.substring(0, text.indexOf(0))).strip());
            }
            return texts;
        }
    }
}
