package org.territorydispatch.engine.travel;

/** A place in WGS84 degrees. */
public record Point(double lat, double lon) {
    public static final double EARTH_RADIUS_KM = 6371.0088;

    public Point {
        if (!(Math.abs(lat) <= 90 && Math.abs(lon) <= 180)) {
            throw new IllegalArgumentException(
                    "A point needs lat within ±90 and lon within ±180, got %s, %s".formatted(lat, lon));
        }
    }

    /** The haversine distance. */
    public double kilometresTo(Point other) {
        double halfLat = StrictMath.sin(Math.toRadians(other.lat - lat) / 2);
        double halfLon = StrictMath.sin(Math.toRadians(other.lon - lon) / 2);
        double cosines = StrictMath.cos(Math.toRadians(lat)) * StrictMath.cos(Math.toRadians(other.lat));
        double halfChord = Math.sqrt(halfLat * halfLat + cosines * halfLon * halfLon);
        return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.min(1, halfChord));
    }

    /** The point on the unit sphere as x, y, z: a form with no seam at the date line or the poles. */
    public double[] unitVector() {
        double phi = Math.toRadians(lat);
        double lambda = Math.toRadians(lon);
        double ring = StrictMath.cos(phi);
        return new double[] {ring * StrictMath.cos(lambda), ring * StrictMath.sin(lambda), StrictMath.sin(phi)};
    }

    /** The point in the direction of a vector of any length, such as a weighted sum of unit vectors. */
    public static Point toward(double x, double y, double z) {
        return new Point(
                Math.toDegrees(StrictMath.atan2(z, StrictMath.hypot(x, y))), Math.toDegrees(StrictMath.atan2(y, x)));
    }
}
