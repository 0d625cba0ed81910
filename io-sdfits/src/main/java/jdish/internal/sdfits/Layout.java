package jdish.internal.sdfits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import jdish.internal.base.JdishException;
import jdish.internal.fits.BinaryTable;
import jdish.internal.fits.Wcs;
import jdish.internal.table.Column;
import jdish.internal.table.Spectrum;
import jdish.internal.table.SpectrumSource;

/** Where the spectra lie in a table's DATA: one for each polarisation of each complete row. */
final class Layout {
    private static final int MOST_CHANNELS = 1 << 26;

    private final List<Slot> slots = new ArrayList<>();
    private final int[] fileRows;
    private final int spectralAxis;
    private final int stokesAxis;
    private final int dataNumber;
    private int wholeRows;

    /** One spectrum: so many numbers of a cell, from a first one and so far apart. */
    record Slot(
            BinaryTable.Cells cells,
            Optional<BinaryTable.Cells> flags,
            int row,
            int pol,
            int first,
            int stride,
            int channels,
            boolean cross)
            implements SpectrumSource {
        @Override
        public Spectrum read() {
            return new Spectrum(
                    cells.floats(row, first, stride, channels),
                    flags.map(marks -> cross ? crossFlags(marks) : marks.marks(row, first, stride, channels))
                            .orElseGet(() -> new BitSet(0)));
        }

        /** A cross product is flagged where either feed is. */
        private BitSet crossFlags(BinaryTable.Cells marks) {
            BitSet either = new BitSet();
            marks.marks(row, 0, 1, marks.length(row)).stream().forEach(i -> either.set(i % channels));
            return either;
        }
    }

    private record Shape(int channels, int channelStride, int pols, int polStride, long size) {}

    Layout(Items items) {
        BinaryTable table = items.table();
        BinaryTable.Cells data = table.find("DATA")
                .or(() -> table.columns().stream()
                        .filter(cells -> table.header()
                                .text("TMATX" + cells.number(), "")
                                .equals("T"))
                        .findFirst())
                .or(() -> table.find("SPECTRUM"))
                .orElseThrow(() -> new JdishException("its SINGLE DISH table has no DATA column"));
        Optional<BinaryTable.Cells> flags = table.find("FLAGGED").or(() -> table.find("FLAGS"));
        Optional<BinaryTable.Cells> cross = table.find("XPOLDATA");
        items.markInterpreted(data.name(), "FLAGGED", "FLAGS", "XPOLDATA");
        dataNumber = data.number();
        spectralAxis = items.axis(Wcs::isSpectral);
        stokesAxis = items.axis("STOKES"::equalsIgnoreCase);
        Column dimensions = items.texts("TDIM" + dataNumber);
        String older = IntStream.rangeClosed(
                        1, (int) Math.min(7, items.numbers("MAXIS").number(0)))
                .mapToObj(axis -> "" + (long) items.numbers("MAXIS" + axis).number(0))
                .collect(Collectors.joining(","));
        Map<String, Optional<Shape>> shapes = new HashMap<>();
        Function<String, Optional<Shape>> shapeOf = text -> shape(text.isEmpty() ? older : text);
        for (int row = 0; row < table.rows(); row++) {
            if (!data.isWhole(row)
                    || (flags.isPresent() && !flags.get().isWhole(row))
                    || (cross.isPresent() && !cross.get().isWhole(row))) {
                continue;
            }
            int length = data.length(row);
            Shape shape =
                    shapes.computeIfAbsent(dimensions.text(row), shapeOf).orElse(new Shape(length, 1, 1, 0, length));
            if (shape.size > length
                    || shape.channels < 1
                    || shape.channels > MOST_CHANNELS
                    || (flags.isPresent() && flags.get().length(row) < shape.size)) {
                throw new JdishException("damaged: row " + (row + 1) + " has " + length + " values, which its shape "
                        + dimensions.text(row) + " or its flags do not match");
            }
            for (int pol = 0; pol < shape.pols; pol++) {
                slots.add(new Slot(
                        data, flags, row, pol, pol * shape.polStride, shape.channelStride, shape.channels, false));
            }
            if (cross.isPresent() && cross.get().length(row) >= 2 * shape.channels && shape.pols == 2) {
                slots.add(new Slot(cross.get(), flags, row, 2, 0, 2, shape.channels, true));
                slots.add(new Slot(cross.get(), flags, row, 3, 1, 2, shape.channels, true));
            }
            wholeRows++;
        }
        fileRows = slots.stream().mapToInt(Slot::row).toArray();
    }

    private Optional<Shape> shape(String text) {
        long[] sizes = Pattern.compile("\\d{1,9}")
                .matcher(text)
                .results()
                .mapToLong(match -> Long.parseLong(match.group()))
                .limit(7)
                .toArray();
        int spectral = Math.max(1, spectralAxis);
        Shape shape = new Shape(1, 1, 1, 0, 1);
        for (int axis = 1; axis <= sizes.length; axis++) {
            int size = (int) sizes[axis - 1];
            if (axis == spectral) {
                shape = new Shape(size, (int) shape.size, shape.pols, shape.polStride, shape.size * size);
            } else if (axis == stokesAxis && size >= 1 && size <= 4) {
                shape = new Shape(shape.channels, shape.channelStride, size, (int) shape.size, shape.size * size);
            } else if (size != 1) {
                throw new JdishException(
                        "DATA has the shape " + text + ", but only its frequency and Stokes axes may be longer than 1");
            }
        }
        return sizes.length == 0 ? Optional.empty() : Optional.of(shape);
    }

    List<Slot> slots() {
        return slots;
    }

    int wholeRows() {
        return wholeRows;
    }

    int spectralAxis() {
        return spectralAxis;
    }

    int stokesAxis() {
        return stokesAxis;
    }

    int dataNumber() {
        return dataNumber;
    }

    /** A column of the file, with a value for each spectrum. */
    Column spread(Column ofFile) {
        return ofFile.length() == fileRows.length && wholeRows == fileRows.length ? ofFile : ofFile.pick(fileRows);
    }
}
