package jdish.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The name of a metadata column. The names of the standard ones are part of the JDISH file format. */
public sealed interface Field permits IntField, RealField, TextField, CarriedField {
    /** The name used in queries and in saved files. */
    String columnName();

    /** What the column holds in a table that has not set it. */
    Column absent();

    static List<Field> standard() {
        return Stream.of(IntField.values(), RealField.values(), TextField.values())
                .<Field>flatMap(Arrays::stream)
                .toList();
    }
}
