package jdish.internal.casa.table;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import jdish.internal.base.JdishException;

/**
 * What table.dat holds (casacore note 260, "General file table.dat").
 *
 * @param rows a count that may be stale
 * @param privateKeywords where the tiled managers' groups of columns are defined
 */
record Contents(
        long rows,
        ByteOrder order,
        Keywords keywords,
        Keywords privateKeywords,
        List<Description> columns,
        List<Binding> managers) {
    static final String FILE = "table.dat";

    private static final Map<String, String> REMEDIES = Map.of(
            "RefTable", "it only selects rows of another table; make a deep copy of it, as CASA's split does",
            "ConcatTable", "it only joins other tables, as a multi-MS does those in SUBMSS; open them instead");

    /** A storage manager, with the number in its files' names, its columns in order, and its own notes. */
    record Binding(String kind, int number, List<Description> columns, StoredFile notes) {
        String file() {
            return "table.f" + number;
        }
    }

    static Contents read(StoredFile file) {
        AipsReader in = new AipsReader(file, 0);
        int version = in.open("Table", 3);
        long rows = in.size(version > 2);
        // The note has these two the wrong way round.
        ByteOrder order = in.int32() == 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        String kind = in.text();
        if (REMEDIES.containsKey(kind)) {
            throw new JdishException("jdish does not read a " + kind + ": " + REMEDIES.get(kind));
        }
        file.check(kind.equals("PlainTable"));
        if (in.enter("TableDesc", 2) < 2 || version < 2) {
            throw tooOld();
        }
        in.repeat(3, in::text); // a name, a version and a comment
        Keywords keywords = in.keywords();
        Keywords privateKeywords = in.keywords();
        List<Description> columns = in.repeat(in.count(), () -> column(in, file));
        List<Binding> managers = bind(in, file, columns);
        return new Contents(rows, order, keywords, privateKeywords, columns, managers);
    }

    private static JdishException tooOld() {
        return new JdishException(FILE + " is damaged, or in a form from the 1990s; copy the table with casacore");
    }

    private static Description column(AipsReader in, StoredFile file) {
        in.int32();
        boolean array = in.text().startsWith("ArrayColumnDesc");
        in.int32();
        String name = in.text();
        in.repeat(3, in::text); // a comment, and the manager that it would have by default
        Type type = in.type(in.int32());
        boolean direct = (in.int32() & Description.DIRECT) != 0;
        int axes = in.int32();
        int[] shape = array ? in.shape() : new int[0];
        int longestText = in.int32();
        Keywords keywords = in.keywords();
        file.check(type != Type.TABLE && longestText >= 0);
        in.int32();
        if (array) {
            in.flag();
        } else if (type != Type.RECORD) {
            in.items(type, new int[0]); // a default
        }
        return new Description(name, type, !array ? 0 : axes > 0 ? axes : -1, shape, direct, longestText, keywords);
    }

    /** Also gives the columns any shapes that were fixed when the table was made. */
    private static List<Binding> bind(AipsReader in, StoredFile file, List<Description> columns) {
        int version = -in.int32();
        if (version < 2) {
            throw tooOld();
        }
        in.size(version > 2);
        if (version > 2) {
            in.repeat(2, in::int32); // how the files are packed
        }
        in.int32();
        List<Binding> bare = in.repeat(in.count(), () -> new Binding(in.text(), in.int32(), new ArrayList<>(), file));
        columns.replaceAll(column -> {
            file.check(in.int32() == 2);
            in.text(); // the name that it was made with
            in.int32();
            int number = in.int32();
            Description shaped = column.isArray() && in.flag() ? column.with(in.shape()) : column;
            bare.stream()
                    .filter(manager -> manager.number == number)
                    .findFirst()
                    .orElseThrow(file::damaged)
                    .columns
                    .add(shaped);
            return shaped;
        });
        List<Binding> managers = new ArrayList<>();
        for (Binding manager : bare) {
            StoredFile notes = StoredFile.of(file.name(), in.bytes(in.int32()));
            managers.add(new Binding(manager.kind, manager.number, manager.columns, notes));
        }
        return managers;
    }
}
