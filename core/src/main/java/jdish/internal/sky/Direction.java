package jdish.internal.sky;

/** A point on the sphere, in radians: a J2000 position unless its holder says otherwise. */
public record Direction(double longitudeRad, double latitudeRad) {
    public static Direction ofDegrees(double longitudeDeg, double latitudeDeg) {
        return new Direction(Math.toRadians(longitudeDeg), Math.toRadians(latitudeDeg));
    }

    /** The direction of a vector, with its longitude from 0 to 2 pi. */
    static Direction of(double[] vector) {
        double longitude = Math.atan2(vector[1], vector[0]);
        return new Direction(
                longitude < 0 ? longitude + 2 * Math.PI : longitude,
                Math.atan2(vector[2], Math.hypot(vector[0], vector[1])));
    }

    public boolean isKnown() {
        return Double.isFinite(longitudeRad) && Double.isFinite(latitudeRad);
    }

    double[] unitVector() {
        double cos = Math.cos(latitudeRad);
        return new double[] {cos * Math.cos(longitudeRad), cos * Math.sin(longitudeRad), Math.sin(latitudeRad)};
    }

    /** The angle to another direction, by the haversine formula. */
    public double separationRad(Direction other) {
        double across = Math.sin((other.latitudeRad - latitudeRad) / 2);
        double along = Math.sin((other.longitudeRad - longitudeRad) / 2);
        double haversine = across * across + Math.cos(latitudeRad) * Math.cos(other.latitudeRad) * along * along;
        return 2 * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
