package jdish;

import jdish.internal.maths.Reals;

/**
 * Angles are in radians. A function of a number gives a number, and of an array or a list gives a new array.
 *
 * @subject Trigonometry
 */
public final class Trigonometry {
    private Trigonometry() {}

    /**
     * The sine. NaN gives NaN.
     *
     * @usage sin(x)
     * @arg x an angle in radians, or an array or a list of them
     * @example sin(radians(30))
     */
    public static double sin(Number x) {
        return Math.sin(x.doubleValue());
    }

    public static double[] sin(Object x) {
        return Reals.map("sin", x, Math::sin);
    }

    /**
     * The cosine. NaN gives NaN.
     *
     * @usage cos(x)
     * @arg x an angle in radians, or an array or a list of them
     * @example cos([0, 0.5, 1])
     */
    public static double cos(Number x) {
        return Math.cos(x.doubleValue());
    }

    public static double[] cos(Object x) {
        return Reals.map("cos", x, Math::cos);
    }

    /**
     * The tangent. NaN gives NaN.
     *
     * @usage tan(x)
     * @arg x an angle in radians, or an array or a list of them
     * @example tan(radians(45))
     */
    public static double tan(Number x) {
        return Math.tan(x.doubleValue());
    }

    public static double[] tan(Object x) {
        return Reals.map("tan", x, Math::tan);
    }

    /**
     * The angle, from -pi/2 to pi/2, that has this sine. NaN, and a value beyond -1 or 1, give NaN.
     *
     * @usage arcsin(x)
     * @alias asin
     * @arg x a number, an array or a list
     * @example degrees(arcsin(0.5))
     */
    public static double arcsin(Number x) {
        return Math.asin(x.doubleValue());
    }

    public static double[] arcsin(Object x) {
        return Reals.map("arcsin", x, Math::asin);
    }

    /**
     * The angle, from 0 to pi, that has this cosine. NaN, and a value beyond -1 or 1, give NaN.
     *
     * @usage arccos(x)
     * @alias acos
     * @arg x a number, an array or a list
     * @example degrees(arccos(0.5))
     */
    public static double arccos(Number x) {
        return Math.acos(x.doubleValue());
    }

    public static double[] arccos(Object x) {
        return Reals.map("arccos", x, Math::acos);
    }

    /**
     * The angle, from -pi/2 to pi/2, that has this tangent. NaN gives NaN.
     *
     * @usage arctan(x)
     * @alias atan
     * @arg x a number, an array or a list
     * @example arctan(1)
     */
    public static double arctan(Number x) {
        return Math.atan(x.doubleValue());
    }

    public static double[] arctan(Object x) {
        return Reals.map("arctan", x, Math::atan);
    }

    /**
     * The angle, from -pi to pi, of the point (x, y). NaN gives NaN.
     *
     * @usage arctan2(y, x)
     * @alias atan2
     * @arg y a number, an array or a list
     * @arg x a number, or one for each item
     * @example degrees(arctan2(1, -1))
     */
    public static double arctan2(Number y, Number x) {
        return Math.atan2(y.doubleValue(), x.doubleValue());
    }

    public static double[] arctan2(Object y, Object x) {
        return Reals.map("arctan2", y, x, Math::atan2);
    }

    /**
     * The distance of the point (x, y) from the origin. NaN gives NaN, unless the other is infinite.
     *
     * @usage hypot(x, y)
     * @arg x a number, an array or a list
     * @arg y a number, or one for each item
     * @example hypot(3, 4)
     */
    public static double hypot(Number x, Number y) {
        return Math.hypot(x.doubleValue(), y.doubleValue());
    }

    public static double[] hypot(Object x, Object y) {
        return Reals.map("hypot", x, y, Math::hypot);
    }

    /**
     * Degrees from radians. NaN gives NaN.
     *
     * @usage degrees(x)
     * @alias rad2deg
     * @arg x an angle in radians, or an array or a list of them
     * @example degrees(1)
     */
    public static double degrees(Number x) {
        return Math.toDegrees(x.doubleValue());
    }

    public static double[] degrees(Object x) {
        return Reals.map("degrees", x, Math::toDegrees);
    }

    /**
     * Radians from degrees. NaN gives NaN.
     *
     * @usage radians(x)
     * @alias deg2rad
     * @arg x an angle in degrees, or an array or a list of them
     * @example radians([30, 60])
     */
    public static double radians(Number x) {
        return Math.toRadians(x.doubleValue());
    }

    public static double[] radians(Object x) {
        return Reals.map("radians", x, Math::toRadians);
    }
}
