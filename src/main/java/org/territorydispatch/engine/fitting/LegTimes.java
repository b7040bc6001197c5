package org.territorydispatch.engine.fitting;

import java.util.List;
import org.territorydispatch.engine.travel.StraightLine;
import org.territorydispatch.engine.travel.Travel;
import org.territorydispatch.engine.travel.TravelModel;

/**
 * Turns a travel model's minutes into real ones. Like income under tax brackets, the part of a leg that falls in each
 * band takes that band's factor, so a longer leg never takes less time.
 *
 * @param bands by rising {@code fromMinutes}; the first starts at 0, and the last has no end
 */
public record LegTimes(List<Band> bands) {
    /** The model's own times. */
    public static final LegTimes UNCHANGED = new LegTimes(List.of(new Band(0, 1)));

    /** @param factor above zero */
    public record Band(double fromMinutes, double factor) {}

    public LegTimes {
        bands = List.copyOf(bands);
    }

    /** The real minutes of a leg that takes this long in the model. */
    public double minutes(double modelMinutes) {
        double minutes = 0;
        for (int band = 0; band < bands.size(); band++) {
            minutes += bands.get(band).factor() * partIn(band, modelMinutes);
        }
        return minutes;
    }

    /** How many of a leg's model minutes fall in this band. */
    double partIn(int band, double modelMinutes) {
        double end = band + 1 < bands.size() ? bands.get(band + 1).fromMinutes() : Double.POSITIVE_INFINITY;
        return Math.max(0, Math.min(modelMinutes, end) - bands.get(band).fromMinutes());
    }

    /** The same real times, from a model whose legs all take {@code scale} times as long. */
    public LegTimes forModelScaledBy(double scale) {
        return new LegTimes(bands.stream()
                .map(band -> new Band(band.fromMinutes() * scale, band.factor() / scale))
                .toList());
    }

    public Travel applyTo(Travel travel) {
        return equals(UNCHANGED) ? travel : new Fitted(travel, this);
    }

    public TravelModel applyTo(TravelModel model) {
        if (bands.size() == 1 && model instanceof StraightLine line) {
            return new StraightLine(line.speedKmh() / bands.get(0).factor(), line.detourFactor());
        }
        return equals(UNCHANGED) ? model : places -> applyTo(model.between(places));
    }

    /** The bands as arrays, because {@link Travel#minutes} is hot. */
    private static final class Fitted implements Travel {
        private final Travel source;
        private final double[] from;
        private final double[] factor;
        private final double[] minutesAtStart;

        Fitted(Travel source, LegTimes legs) {
            this.source = source;
            from = legs.bands.stream().mapToDouble(Band::fromMinutes).toArray();
            factor = legs.bands.stream().mapToDouble(Band::factor).toArray();
            minutesAtStart = legs.bands.stream()
                    .mapToDouble(band -> legs.minutes(band.fromMinutes()))
                    .toArray();
        }

        @Override
        public double minutes(int start, int end) {
            double minutes = source.minutes(start, end);
            int band = from.length - 1;
            while (band > 0 && minutes < from[band]) {
                band--;
            }
            return minutesAtStart[band] + factor[band] * (minutes - from[band]);
        }

        @Override
        public double kilometres(int start, int end) {
            return source.kilometres(start, end);
        }

        @Override
        public boolean symmetric() {
            return source.symmetric();
        }

        @Override
        public double metresFromRoad(int place) {
            return source.metresFromRoad(place);
        }

        @Override
        public boolean settle(List<int[]> paths) {
            return source.settle(paths);
        }
    }
}
