package jdish.internal.table;

import java.util.List;
import jdish.internal.base.Words;

/** Units of the spectral axis. */
public enum AxisUnit implements Words.Spelled {
    CHANNEL(1, "channel", "channels", "pixel", ""),
    HZ(1, "Hz"),
    KHZ(1e3, "kHz"),
    MHZ(1e6, "MHz"),
    GHZ(1e9, "GHz"),
    THZ(1e12, "THz"),
    MPS(1, "m/s"),
    KMPS(1e3, "km/s");

    private final double inSi;

    @SuppressWarnings("ImmutableEnumChecker") // List.of cannot change
    private final List<String> spellings;

    AxisUnit(double inSi, String... spellings) {
        this.inSi = inSi;
        this.spellings = List.of(spellings);
    }

    /** The hertz in a unit of frequency; any other word is refused. */
    public static double hertzIn(String word) {
        return Words.find(AxisUnit.class, word)
                .filter(AxisUnit::isFrequency)
                .orElseThrow(() -> Words.unknown("frequency unit", word, List.of("Hz", "kHz", "MHz", "GHz", "THz")))
                .inSi;
    }

    /** The size of this unit in Hz or m/s. */
    public double inSi() {
        return inSi;
    }

    public boolean isVelocity() {
        return this == MPS || this == KMPS;
    }

    public boolean isFrequency() {
        return this != CHANNEL && !isVelocity();
    }

    @Override
    public List<String> spellings() {
        return spellings;
    }

    public String symbol() {
        return spellings.get(0);
    }
}
