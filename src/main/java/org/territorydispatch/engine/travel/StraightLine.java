package org.territorydispatch.engine.travel;

import java.util.List;

/** The haversine distance times a detour factor, at one speed. Legs are computed when asked for, never stored. */
public record StraightLine(double speedKmh, double detourFactor) implements TravelModel {
    public StraightLine {
        if (!(speedKmh > 0 && detourFactor > 0)) {
            throw new IllegalArgumentException(
                    "Speed and detour factor must be positive, got %s and %s".formatted(speedKmh, detourFactor));
        }
    }

    public double minutes(Point from, Point to) {
        return from.kilometresTo(to) * detourFactor * 60 / speedKmh;
    }

    @Override
    public Travel between(List<Point> places) {
        double[] vectors = new double[3 * places.size()];
        int next = 0;
        for (Point place : places) {
            System.arraycopy(place.unitVector(), 0, vectors, next, 3);
            next += 3;
        }
        double kmPerRadian = Point.EARTH_RADIUS_KM * detourFactor;
        return new Arcs(vectors, kmPerRadian, kmPerRadian * 60 / speedKmh);
    }

    private record Arcs(double[] vectors, double kmPerRadian, double minutesPerRadian) implements Travel {
        /** Under this squared chord (200 km), three terms of the arcsine's series are exact to a micrometre. */
        private static final double SHORT = 1e-3;

        @Override
        public double minutes(int from, int to) {
            return radians(from, to) * minutesPerRadian;
        }

        @Override
        public double kilometres(int from, int to) {
            return radians(from, to) * kmPerRadian;
        }

        @Override
        public boolean symmetric() {
            return true;
        }

        private double radians(int from, int to) {
            double x = vectors[3 * from] - vectors[3 * to];
            double y = vectors[3 * from + 1] - vectors[3 * to + 1];
            double z = vectors[3 * from + 2] - vectors[3 * to + 2];
            double squared = x * x + y * y + z * z;
            double chord = Math.sqrt(squared);
            return squared < SHORT
                    ? chord * (1 + squared * (1.0 / 24 + squared * (3.0 / 640)))
                    : 2 * StrictMath.asin(Math.min(1, chord / 2));
        }
    }
}
