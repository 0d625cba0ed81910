package jdish.internal.continuum;

import java.util.List;
import jdish.internal.base.Words;

/** Where a scan passes the source: through it, or half a beam to either side. */
public enum Track implements Words.Spelled {
    NORTH("north N HPN"),
    ON("on centre ZC"),
    SOUTH("south S HPS");

    private final String names;

    Track(String names) {
        this.names = names;
    }

    public static Track named(String word) {
        return Words.parse(Track.class, "scan", word);
    }

    @Override
    public List<String> spellings() {
        return List.of(names.split(" "));
    }

    @Override
    public String toString() {
        return Words.spelling(this);
    }
}
