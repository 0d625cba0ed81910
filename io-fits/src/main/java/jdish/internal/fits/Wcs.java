package jdish.internal.fits;

import java.util.function.ToDoubleFunction;
import jdish.internal.base.JdishException;
import jdish.internal.base.Words;
import jdish.internal.sky.Direction;
import jdish.internal.sky.DirectionFrame;
import jdish.internal.sky.Doppler;
import jdish.internal.sky.Observatory;
import jdish.internal.sky.Pointing;
import jdish.internal.sky.RestFrame;
import jdish.internal.sky.Site;
import jdish.internal.table.Axis;
import jdish.internal.table.AxisUnit;
import jdish.internal.table.Row;

/** What the names of FITS axes and frames mean. */
public final class Wcs {
    private Wcs() {}

    public static boolean isSpectral(String type) {
        return type.matches("(?i)(FREQ|VELO|VRAD|VOPT|FELO).*");
    }

    public static boolean isLongitude(String type) {
        return type.matches("(?i)(RA|GLON|AZ|HA|ELON|OLON)(-.*)?");
    }

    public static boolean isLatitude(String type) {
        return type.matches("(?i)(DEC|GLAT|EL|ELAT|OLAT)(-.*)?");
    }

    /** From SPECSYS, or else from the ending of the axis's type, as in FREQ-LSR. With neither it is topocentric. */
    public static RestFrame frame(String specsys, String type) {
        String word = !specsys.isBlank() ? specsys : type.length() > 5 ? type.substring(5) : "TOPO";
        return Words.find(RestFrame.class, word)
                .orElseThrow(() -> new JdishException("the rest frame '" + word + "' is not one that jdish knows"));
    }

    /** An axis in Hz from one in frequency or in radio velocity. Its reference pixel counts from 1, as in FITS. */
    public static Axis axis(String type, String unit, double pixel, double value, double step, double restHz) {
        double scale = unit.isBlank()
                ? 1
                : Words.parse(AxisUnit.class, "unit of the spectral axis", unit).inSi();
        if (type.regionMatches(true, 0, "FREQ", 0, 4)) {
            return new Axis(pixel - 1, value * scale, step * scale);
        } else if (!type.matches("(?i)(VRAD|VELO-).*") || !(restHz > 0)) {
            throw new JdishException("a spectral axis of type " + type
                    + " cannot be read; it must be frequency, or radio velocity with a rest frequency");
        }
        return new Axis(
                pixel - 1, Doppler.RADIO.hertz(value * scale, restHz), -step * scale / Doppler.LIGHT_MPS * restHz);
    }

    /**
     * The J2000 direction of a longitude and latitude in degrees; unknown if they are in a frame that we cannot
     * convert.
     */
    public static Direction direction(String longitudeType, Direction own, double equinox, Row row) {
        String type = Words.upper(longitudeType);
        if (own.isKnown() && type.startsWith("GLON")) {
            return DirectionFrame.GALACTIC.toJ2000(own);
        } else if (own.isKnown() && type.startsWith("AZ") && row.site().isKnown() && Double.isFinite(row.timeMjd())) {
            return Pointing.fromHorizon(row.site(), row.timeMjd(), own.longitudeRad(), own.latitudeRad());
        } else if (own.isKnown() && type.startsWith("RA") && equinox == 1950) {
            return DirectionFrame.B1950.toJ2000(own);
        }
        return type.startsWith("RA") && !(equinox > 0 && equinox != 2000) ? own : new Direction(Double.NaN, Double.NaN);
    }

    /** The usual spelling of a unit of brightness. */
    public static String fluxUnit(String unit) {
        return switch (Words.upper(unit)) {
            case "K", "KELVIN", "TA" -> "K";
            case "JY", "JANSKY" -> "Jy";
            default -> unit;
        };
    }

    /** From OBSGEO, or else from longitude, latitude and height, or else from the telescope's name. */
    public static Site site(ToDoubleFunction<String> item, String telescope) {
        Site site = new Site(
                item.applyAsDouble("OBSGEO-X"), item.applyAsDouble("OBSGEO-Y"), item.applyAsDouble("OBSGEO-Z"));
        double latitudeDeg = item.applyAsDouble("SITELAT");
        double heightM = item.applyAsDouble("SITEELEV");
        if (!site.isKnown() && latitudeDeg != 0) {
            site = Site.geodetic(item.applyAsDouble("SITELONG"), latitudeDeg, Double.isNaN(heightM) ? 0 : heightM);
        }
        return site.isKnown()
                ? site
                : Observatory.named(telescope).map(Observatory::site).orElse(Site.UNKNOWN);
    }
}
