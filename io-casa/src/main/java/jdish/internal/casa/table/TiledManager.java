package jdish.internal.casa.table;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import jdish.internal.base.JdishException;

/**
 * Reads what casacore's TiledShapeStMan and TiledColumnStMan wrote. Cells of one shape are stacked into a cube, which
 * is stored tile by tile, first axis fastest. A tile has a block for each column that shares the manager.
 */
final class TiledManager implements Manager {
    static final String BY_SHAPE = "TiledShapeStMan";
    static final String BY_COLUMN = "TiledColumnStMan";

    private final Folder folder;
    private final Contents.Binding binding;
    private final StoredFile header;
    private final long rows;
    /** The columns in the order of their blocks. */
    private final List<Description> blocks;

    private final List<Cube> cubes;
    private final Runs runs;

    /** The last axis of the cube and of its tiles counts cells. */
    private record Cube(int[] shape, int[] tile, int file, long offset) {}

    /** Runs of rows that lie together: the last row of each, its cube, and that row's place in the cube. */
    private record Runs(long[] lastRows, long[] cubes, long[] lastPlaces) {}

    TiledManager(Folder folder, Contents.Binding binding, Keywords privateKeywords) {
        this.folder = folder;
        this.binding = binding;
        header = folder.file(binding.file()).in(ByteOrder.BIG_ENDIAN);
        AipsReader in = new AipsReader(header, 0);
        in.open(binding.kind(), 1);
        boolean byShape = binding.kind().equals(BY_SHAPE);
        if (!byShape) {
            in.shape(); // a default for tiles
        }
        if (in.enter("TiledStMan", 2) == 2) {
            in.flag(); // the byte order again
        }
        in.int32();
        rows = in.size(false);
        in.repeat(in.count(), in::int32); // the types of the columns
        blocks = blocks(privateKeywords.record("Hypercolumn_" + in.text()).texts("data"));
        in.repeat(2, in::int32); // the size of a cache, and the number of axes
        for (int files = in.count(); files > 0; files--) {
            if (in.flag()) {
                boolean wide = in.int32() > 1;
                in.int32();
                in.size(wide);
            }
        }
        cubes = in.repeat(in.count(), () -> cube(in));
        runs = byShape ? runs(in) : new Runs(new long[] {rows - 1}, new long[] {0}, new long[] {rows - 1});
    }

    /** The widest type comes first, and among equals the last column. */
    private List<Description> blocks(List<String> declared) {
        List<Description> columns = binding.columns();
        Comparator<Description> listed = Comparator.comparingInt(
                column -> declared.isEmpty() ? columns.indexOf(column) : declared.indexOf(column.name()));
        return columns.stream()
                .filter(column -> declared.isEmpty() || declared.contains(column.name()))
                .sorted(Comparator.<Description>comparingInt(
                                column -> column.type().bits())
                        .thenComparing(listed)
                        .reversed())
                .toList();
    }

    private Cube cube(AipsReader in) {
        boolean wide = in.int32() > 1;
        in.skipObject(); // coordinates
        in.flag();
        in.int32();
        Cube cube = new Cube(in.shape(), in.shape(), in.int32(), in.size(wide));
        header.check(cube.shape.length == cube.tile.length
                && Arrays.stream(cube.shape).allMatch(length -> length >= 0)
                && Arrays.stream(cube.tile).allMatch(length -> length > 0));
        return cube;
    }

    private Runs runs(AipsReader in) {
        in.shape(); // a default for tiles
        int used = in.count();
        Runs read = new Runs(in.block(false), in.block(false), in.block(false));
        header.check(read.lastRows.length == used && read.cubes.length == used && read.lastPlaces.length == used);
        return read;
    }

    @Override
    public long rows() {
        return rows;
    }

    @Override
    public Optional<Value> cell(int column, int row) {
        return locate(column, row).map(Place::read);
    }

    @Override
    public Optional<int[]> shape(int column, int row) {
        return locate(column, row).map(place -> place.shape);
    }

    private Optional<Place> locate(int column, int row) {
        Description about = binding.columns().get(column);
        if (!blocks.contains(about) || about.type().bits() == 0) {
            throw new JdishException(
                    "the column " + about.name() + " holds the coordinates of tiles, which jdish does not read");
        }
        int run = Manager.firstReaching(runs.lastRows, row);
        if (run == runs.lastRows.length) {
            return Optional.empty();
        }
        header.check(runs.cubes[run] < cubes.size());
        Cube cube = cubes.get((int) runs.cubes[run]);
        return cube.shape.length == 0
                ? Optional.empty()
                : Optional.of(new Place(about, cube, runs.lastPlaces[run] - (runs.lastRows[run] - row)));
    }

    /** One cell in its cube. */
    private final class Place {
        private final Type type;
        private final Cube cube;
        private final long depth;
        private final int[] shape;
        private final int count;
        private final StoredFile file;
        private final long tileBytes;
        private final long firstBlock;

        Place(Description column, Cube cube, long depth) {
            this.cube = cube;
            this.depth = depth;
            type = column.type();
            shape = Arrays.copyOf(cube.shape, cube.shape.length - 1);
            header.check(depth >= 0 && depth < cube.shape[shape.length]);
            count = Value.count(shape);
            file = folder.file(binding.file() + "_TSM" + cube.file);
            tileBytes = bytesOf(blocks);
            firstBlock = cube.offset + bytesOf(blocks.subList(0, blocks.indexOf(column)));
            if (count > 0) {
                file.piece(0, type.bytes(count));
                items(count - 1, new int[0]);
            }
        }

        private long bytesOf(List<Description> columns) {
            long bytes = 0;
            for (Description column : columns) {
                bytes += column.type().bytes(Value.count(cube.tile));
            }
            return bytes;
        }

        /** Items of the cell that lie together in a tile. */
        private Numbers items(int first, int[] extent) {
            long tile = 0;
            long tiles = 1;
            long within = 0;
            long stride = 1;
            long rest = first + depth * count;
            for (int axis = 0; axis < cube.shape.length; axis++) {
                long position = rest % cube.shape[axis];
                rest /= cube.shape[axis];
                tile += position / cube.tile[axis] * tiles;
                tiles *= (cube.shape[axis] - 1) / cube.tile[axis] + 1;
                within += position % cube.tile[axis] * stride;
                stride *= cube.tile[axis];
            }
            return file.numbers(type, extent, firstBlock + tile * tileBytes, within);
        }

        /** How many items lie together from this one on: up to a tile's edge on the first axis that tiles divide. */
        private int together(int first) {
            int slab = 1;
            for (int axis = 0; axis < shape.length; axis++) {
                if (cube.tile[axis] != shape[axis]) {
                    int position = first / slab % shape[axis];
                    return slab * Math.min(cube.tile[axis] - position % cube.tile[axis], shape[axis] - position);
                }
                slab *= shape[axis];
            }
            return slab;
        }

        Value read() {
            if (count > 0 && together(0) == count) {
                return items(0, shape);
            }
            byte[] joined = new byte[(int) type.bytes(count)];
            for (int first = 0; first < count; first += together(first)) {
                Numbers part = items(first, new int[] {together(first)});
                if (type != Type.BOOL || (part.firstBit() == 0 && first % 8 == 0 && part.count() % 8 == 0)) {
                    part.bytes()
                            .get(joined, (int) type.bytes(first), part.bytes().limit());
                    continue;
                }
                for (int i = 0; i < part.shape()[0]; i++) {
                    joined[(first + i) / 8] |= (byte) (part.whole(i) << ((first + i) % 8));
                }
            }
            return new Numbers(type, shape, ByteBuffer.wrap(joined).order(file.order()), 0);
        }
    }
}
