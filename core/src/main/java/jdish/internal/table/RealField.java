package jdish.internal.table;

/** Floating-point columns. NaN means unknown. */
public enum RealField implements Field {
    /** UTC at the middle of the integration. */
    TIME_MJD("TIME"),
    INTERVAL_S("INTERVAL"),
    /** In the row's flux unit. */
    TSYS("TSYS"),
    /** What the row has been multiplied by since its table's Tsys spectra were measured; NaN for nothing. */
    TSYS_SCALE("TSYSSCALE"),
    RA_RAD("RA"),
    DEC_RAD("DEC"),
    AZIMUTH_RAD("AZIMUTH"),
    ELEVATION_RAD("ELEVATION"),
    PARALLACTIC_RAD("PARANGLE"),
    FEED_ROTATION_RAD("ROTATION"),
    REFERENCE_CHANNEL("REFPIX"),
    REFERENCE_HZ("REFVAL"),
    STEP_HZ("INCREMENT"),
    REST_HZ("RESTFREQUENCY"),
    /** The telescope's own figure for its speed away from the source, in {@link TextField#TRACKED_FRAME}. */
    TRACKED_MPS("TRACKVEL"),
    SITE_X_M("SITE_X"),
    SITE_Y_M("SITE_Y"),
    SITE_Z_M("SITE_Z"),
    TEMPERATURE_K("TEMPERATURE"),
    PRESSURE_PA("PRESSURE"),
    /** A fraction of 1. */
    HUMIDITY("HUMIDITY"),
    WIND_MPS("WINDSPEED"),
    WIND_AZIMUTH_RAD("WINDAZ");

    private final String columnName;

    RealField(String columnName) {
        this.columnName = columnName;
    }

    @Override
    public String columnName() {
        return columnName;
    }

    @Override
    public Column absent() {
        return new Column.Reals(new double[] {Double.NaN});
    }
}
