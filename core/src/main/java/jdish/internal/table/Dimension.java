package jdish.internal.table;

import java.util.List;
import jdish.internal.base.Words;

/** The ways in which the rows of a table differ, by which plots are stacked and panelled. */
public enum Dimension implements Words.Spelled {
    POL("pol p polarisation polarization", IntField.POL),
    BEAM("beam b", IntField.BEAM),
    IF("if i", IntField.IF),
    SCAN("scan s", IntField.SCAN),
    TIME("time t", IntField.CYCLE);

    private final String names;
    private final IntField field;

    Dimension(String names, IntField field) {
        this.names = names;
        this.field = field;
    }

    @Override
    public List<String> spellings() {
        return List.of(names.split(" "));
    }

    public IntField field() {
        return field;
    }

    /** The columns whose values tell its members apart. */
    public List<Field> keys() {
        return switch (this) {
            case TIME -> List.of(IntField.SCAN, field);
            case POL -> List.of(field, TextField.PRODUCT);
            default -> List.of(field);
        };
    }
}
