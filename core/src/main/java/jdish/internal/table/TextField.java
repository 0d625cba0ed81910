package jdish.internal.table;

/** Text columns. */
public enum TextField implements Field {
    SOURCE("SRCNAME", ""),
    /** The source's name as the telescope recorded it, with any {@code _S} ending. */
    RECORDED_NAME("FIELDNAME", ""),
    TELESCOPE("TELESCOPE", ""),
    /** The name that goes with {@link IntField#ANTENNA}, if the telescope has several. */
    ANTENNA_NAME("ANTENNANAME", ""),
    OBSERVER("OBSERVER", ""),
    PROJECT("PROJECT", ""),
    OBSERVING_MODE("OBSMODE", ""),
    FLUX_UNIT("FLUXUNIT", ""),
    /** The name of a {@link Product}. */
    PRODUCT("POLTYPE", "UNKNOWN"),
    /** The name of the rest frame that the stored axis is in. */
    FRAME("BASEFRAME", "TOPO"),
    /** The name of the rest frame that the telescope tracked, if it recorded its speed there. */
    TRACKED_FRAME("TRACKFRAME", "TOPO"),
    /** The transition that the rest frequency belongs to. */
    LINE_NAME("MOLECULE", ""),
    /** Stored fits, one on each line. */
    FITS("FITS", ""),
    /** How the noise is correlated, and the baselines that were taken out. Empty for channels as they were recorded. */
    NOISE("NOISEMODEL", "");

    private final String columnName;
    private final String absent;

    TextField(String columnName, String absent) {
        this.columnName = columnName;
        this.absent = absent;
    }

    @Override
    public String columnName() {
        return columnName;
    }

    @Override
    public Column absent() {
        return new Column.Texts(new String[] {absent});
    }
}
