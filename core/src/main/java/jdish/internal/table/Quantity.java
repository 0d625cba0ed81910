package jdish.internal.table;

/** What kind of thing a row's values are, which decides what may be done to them. */
public enum Quantity {
    /** A power, a temperature or a flux density. */
    FLUX("fluxes"),
    /** A position angle in degrees, which repeats every 180. */
    ANGLE("position angles"),
    /** One signal over another, such as Plinear / I, in which any scale has cancelled. */
    FRACTION("fractions");

    private final String plural;

    Quantity(String plural) {
        this.plural = plural;
    }

    public String plural() {
        return plural;
    }
}
