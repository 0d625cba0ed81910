package jdish.internal.table;

import java.util.List;
import jdish.internal.base.Words;

/** What the telescope was looking at, with ASAP's SRCTYPE codes. */
public enum SourceType implements Words.Spelled {
    ON(0, "source on pson"),
    OFF(1, "reference off psoff"),
    NOD(2, "nod"),
    SWITCHED_ON(3, "fson"),
    SWITCHED_OFF(4, "fsoff");

    private final int code;
    private final String names;

    SourceType(int code, String names) {
        this.code = code;
        this.names = names;
    }

    public int code() {
        return code;
    }

    @Override
    public List<String> spellings() {
        return List.of(names.split(" "));
    }
}
