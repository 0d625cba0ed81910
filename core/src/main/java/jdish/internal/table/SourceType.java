package jdish.internal.table;

import java.util.Arrays;
import java.util.List;
import jdish.internal.base.Words;

/** What the telescope was looking at, with ASAP's SRCTYPE codes. */
public enum SourceType implements Words.Spelled {
    ON(0, "source on pson"),
    OFF(1, "reference off psoff"),
    NOD(2, "nod"),
    SWITCHED_ON(3, "fson"),
    SWITCHED_OFF(4, "fsoff"),
    /** These five are the five above with a noise diode or a load, or while the atmosphere is measured. */
    ON_CALIBRATION(10, "poncal"),
    OFF_CALIBRATION(11, "poffcal"),
    NOD_CALIBRATION(12, "nodcal"),
    SWITCHED_ON_CALIBRATION(13, "foncal"),
    SWITCHED_OFF_CALIBRATION(14, "foffcal"),
    SIGNAL(90, "sig"),
    REFERENCE(91, "ref"),
    CALIBRATION(92, "cal"),
    UNKNOWN(99, "notype");

    private final int code;
    private final String names;

    SourceType(int code, String names) {
        this.code = code;
        this.names = names;
    }

    public static SourceType of(int code) {
        return Arrays.stream(values())
                .filter(type -> type.code == code)
                .findFirst()
                .orElse(UNKNOWN);
    }

    public int code() {
        return code;
    }

    @Override
    public List<String> spellings() {
        return List.of(names.split(" "));
    }
}
