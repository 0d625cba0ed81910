package jdish.internal.table;

/** A column of the source file that we keep without interpreting it. Its name alone identifies it. */
public record CarriedField(String columnName, String unit) implements Field {
    private static final Column EMPTY = new Column.Texts(new String[] {""});

    public static CarriedField named(String name) {
        return new CarriedField(name, "");
    }

    @Override
    public Column absent() {
        return EMPTY;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof CarriedField field && field.columnName.equals(columnName);
    }

    @Override
    public int hashCode() {
        return columnName.hashCode();
    }
}
