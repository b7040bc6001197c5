package org.territorydispatch.engine.travel;

/**
 * A flat map in kilometres east and north of an origin (azimuthal equidistant). It holds across the date line and at
 * high latitudes, and within 200 km of the origin it distorts lengths by under 0.02%.
 */
public final class Plane {
    private final double[] up;
    private final double[] east;
    private final double[] north;

    /** Kilometres from the origin. */
    public record Offset(double eastKm, double northKm) {}

    public Plane(Point origin) {
        double lambda = Math.toRadians(origin.lon());
        up = origin.unitVector();
        east = new double[] {-StrictMath.sin(lambda), StrictMath.cos(lambda), 0};
        north = new double[] {-up[2] * east[1], up[2] * east[0], up[0] * east[1] - up[1] * east[0]};
    }

    public Offset offsetOf(Point point) {
        double[] vector = point.unitVector();
        double x = dot(vector, east);
        double y = dot(vector, north);
        double sine = Math.sqrt(x * x + y * y);
        double km = StrictMath.atan2(sine, dot(vector, up)) * Point.EARTH_RADIUS_KM;
        return sine == 0 ? new Offset(km, 0) : new Offset(km * x / sine, km * y / sine);
    }

    public Point pointAt(double eastKm, double northKm) {
        double km = Math.sqrt(eastKm * eastKm + northKm * northKm);
        double along = km == 0 ? 0 : StrictMath.sin(km / Point.EARTH_RADIUS_KM) / km;
        double height = StrictMath.cos(km / Point.EARTH_RADIUS_KM);
        double[] vector = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            vector[axis] = height * up[axis] + along * (eastKm * east[axis] + northKm * north[axis]);
        }
        return Point.toward(vector[0], vector[1], vector[2]);
    }

    private static double dot(double[] a, double[] b) {
        return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    }
}
