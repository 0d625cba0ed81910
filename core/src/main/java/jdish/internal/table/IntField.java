package jdish.internal.table;

/** Whole-number columns. Indices count from 0. */
public enum IntField implements Field {
    SCAN("SCANNO", 0),
    CYCLE("CYCLENO", 0),
    ANTENNA("ANTENNA", 0),
    BEAM("BEAMNO", 0),
    IF("IFNO", 0),
    POL("POLNO", 0),
    /** The beam that is on the source in multibeam (MX) data, else -1. */
    REFERENCE_BEAM("REFBEAMNO", -1),
    /** A {@link SourceType} code. */
    SOURCE_TYPE("SRCTYPE", 0),
    ROW_FLAG("FLAGROW", 0),
    /** 1 while the noise diode is on. */
    DIODE("DIODE", 0),
    /** 1 in the reference phase of frequency switching. */
    REFERENCE_PHASE("REFPHASE", 0),
    /** 1 once the feed's angle on the sky needs no further correction. */
    PARALLACTIFIED("PARALLACTIFY", 0),
    /** 1 for a {@link Quantity#FRACTION}. */
    FRACTION("FRACTION", 0),
    /** 1 once divided by a reference with the operator, which leaves a temperature in units of Tsys. */
    OVER_REFERENCE("OVERREF", 0),
    /** 1 for a Stokes I that we made by adding two feeds, whose Tsys is still that of one. */
    SUMMED("SUMMED", 0),
    /** 1 if each feed is on the scale of the whole flux density, so that Stokes I is their mean and not their sum. */
    WHOLE_FLUX("WHOLEFLUX", 0);

    private final String columnName;
    private final int absent;

    IntField(String columnName, int absent) {
        this.columnName = columnName;
        this.absent = absent;
    }

    @Override
    public String columnName() {
        return columnName;
    }

    @Override
    public Column absent() {
        return new Column.Ints(new long[] {absent});
    }
}
