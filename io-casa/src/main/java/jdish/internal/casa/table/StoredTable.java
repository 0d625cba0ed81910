package jdish.internal.casa.table;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import jdish.internal.base.JdishException;
import jdish.internal.base.Messages;
import jdish.internal.base.Words;
import jdish.internal.base.Work;

/** A casacore table, open for reading. Cells are read when they are asked for, on any thread. */
public final class StoredTable {
    static final String INFO = "table.info";

    private static final int MOST_ROWS = 100_000_000;
    private static final int SYNC_OFFSET = 264;

    private final Path path;
    private final Folder folder;
    private final Contents contents;
    private final Map<String, Slot> slots = new HashMap<>();
    private final Map<Integer, Manager> managers = new ConcurrentHashMap<>();
    private final int size;

    private record Slot(Contents.Binding binding, int index) {}

    private StoredTable(Path path, String prefix) {
        this.path = path;
        Folder files = Folder.open(path, prefix);
        contents = Contents.read(files.file(Contents.FILE));
        folder = files.in(contents.order());
        for (Contents.Binding binding : contents.managers()) {
            for (int i = 0; i < binding.columns().size(); i++) {
                slots.put(binding.columns().get(i).name(), new Slot(binding, i));
            }
        }
        size = countRows(lockedRows(files));
    }

    public static StoredTable open(Path path) {
        return new StoredTable(path, "");
    }

    /** Whether a folder is a table, damaged or not. */
    public static boolean isTable(Path path) {
        return Stream.of(Contents.FILE, INFO).anyMatch(name -> Files.isRegularFile(path.resolve(name)));
    }

    /** The count in the lock file, which is kept fresher than the one in table.dat. */
    private static OptionalLong lockedRows(Folder files) {
        StoredFile lock = files.files().get("table.lock");
        if (lock == null || lock.size() <= SYNC_OFFSET || lock.int32(SYNC_OFFSET - Integer.BYTES) == 0) {
            return OptionalLong.empty();
        }
        AipsReader in = new AipsReader(lock, SYNC_OFFSET);
        return OptionalLong.of(in.size(in.open("sync", 2) == 2));
    }

    private int countRows(OptionalLong locked) {
        long declared = locked.orElse(contents.rows());
        long held = contents.managers().stream()
                .filter(binding ->
                        List.of(StandardManager.KIND, IncrementalManager.KIND).contains(binding.kind()))
                .findFirst()
                .map(binding -> manager(binding).rows())
                .orElse(declared);
        long rows = locked.orElse(held);
        if (rows < 0 || rows > MOST_ROWS || declared > held) {
            throw new JdishException(name() + " is damaged, or too long: it counts " + declared + " rows and holds "
                    + held + "; the limit is " + MOST_ROWS);
        } else if (rows < held) {
            Messages.warn(path + " counts " + rows + " rows but holds " + held + "; is a program still writing it?");
        }
        return (int) rows;
    }

    /** What to call it in a message. */
    public String name() {
        return folder.prefix().isEmpty() ? "the table" : folder.prefix().replaceFirst("/$", "");
    }

    /** Empty, or a slash and the path of a subtable from the table that was opened. */
    public String place() {
        return folder.prefix().isEmpty() ? "" : "/" + name();
    }

    public int size() {
        return size;
    }

    public StoredRow row(int index) {
        if (index < 0 || index >= size) {
            throw new JdishException(name() + " has no row " + index + "; it has " + Words.count(size, "row"));
        }
        return new StoredRow(this, index);
    }

    public Stream<StoredRow> rows() {
        return IntStream.range(0, size).mapToObj(index -> {
            Work.checkInterrupt();
            return new StoredRow(this, index);
        });
    }

    public Keywords keywords() {
        return contents.keywords();
    }

    public List<Description> columns() {
        return contents.columns();
    }

    public boolean has(String column) {
        return slots.containsKey(column);
    }

    /** This table, if it has these columns, whose names are split by spaces. */
    public StoredTable require(String columns) {
        for (String column : Words.split(columns)) {
            if (!has(column)) {
                throw new JdishException(name() + " has no column " + column);
            }
        }
        return this;
    }

    private Slot slot(String column) {
        Slot slot = slots.get(column);
        if (slot == null) {
            throw Words.unknown(
                    "column", column, columns().stream().map(Description::name).toList());
        }
        return slot;
    }

    public Description column(String column) {
        Slot slot = slot(column);
        return slot.binding.columns().get(slot.index);
    }

    /** The kind of storage manager that holds a column. */
    public String storage(String column) {
        return slot(column).binding.kind();
    }

    /** Empty if the cell was never filled. */
    public Optional<Value> cell(String column, int row) {
        Slot slot = slot(column);
        return holder(slot, row).cell(slot.index, row);
    }

    /** The cell's shape, found without reading its items, but only if they are all in the file. */
    public Optional<int[]> shape(String column, int row) {
        Slot slot = slot(column);
        return holder(slot, row).shape(slot.index, row);
    }

    private Manager holder(Slot slot, int row) {
        Manager manager = manager(slot.binding);
        if (row(row).index() >= manager.rows()) {
            throw folder.file(slot.binding.file()).damaged();
        }
        return manager;
    }

    private Manager manager(Contents.Binding binding) {
        return managers.computeIfAbsent(binding.number(), number -> switch (binding.kind()) {
            case StandardManager.KIND -> new StandardManager(folder, binding);
            case IncrementalManager.KIND -> new IncrementalManager(folder, binding);
            case TiledManager.BY_SHAPE, TiledManager.BY_COLUMN ->
                new TiledManager(folder, binding, contents.privateKeywords());
            default ->
                throw new JdishException("jdish does not read the storage manager " + binding.kind()
                        + ", which holds "
                        + Words.list(binding.columns().stream()
                                .map(Description::name)
                                .toList())
                        + "; copy the table with standard storage, as CASA's split does");
        });
    }

    /** Empty if no keyword names it, or if the folder that it names is not there. */
    public Optional<StoredTable> findSubtable(String keyword) {
        if (!(keywords().items().get(keyword) instanceof Value.Link link)) {
            return Optional.empty();
        }
        try {
            Path target = link.path().startsWith(Value.Link.INSIDE)
                    ? path.resolve(link.path())
                    : path.resolveSibling(link.path());
            return Optional.of(target)
                    .filter(StoredTable::isTable)
                    .map(found -> new StoredTable(found, folder.prefix() + keyword + "/"));
        } catch (InvalidPathException e) {
            throw folder.file(Contents.FILE).damaged();
        }
    }

    public StoredTable subtable(String keyword) {
        return findSubtable(keyword)
                .orElseThrow(() -> new JdishException("the subtable " + folder.prefix() + keyword + " is missing"));
    }
}
