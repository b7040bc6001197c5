package org.territorydispatch.bench.cases;

import java.util.List;
import org.apache.commons.math3.random.MersenneTwister;

/** The stream of Python's {@code random.Random(seed)}: the reference figures were taken on days drawn from it. */
final class PythonRandom {
    private final MersenneTwister twister;
    private double spareNormal = Double.NaN;

    PythonRandom(int seed) {
        twister = new MersenneTwister(new int[] {Math.abs(seed)});
    }

    double random() {
        long high = twister.nextInt() >>> 5;
        long low = twister.nextInt() >>> 6;
        return (high << 26 | low) * 0x1p-53;
    }

    double uniform(double low, double high) {
        return low + (high - low) * random();
    }

    double gauss(double mean, double deviation) {
        double normal = spareNormal;
        spareNormal = Double.NaN;
        if (Double.isNaN(normal)) {
            double angle = random() * (2 * Math.PI);
            double radius = Math.sqrt(-2 * StrictMath.log(1 - random()));
            normal = StrictMath.cos(angle) * radius;
            spareNormal = StrictMath.sin(angle) * radius;
        }
        return mean + normal * deviation;
    }

    <T> T choice(List<T> options) {
        int index;
        do {
            index = twister.nextInt() >>> Integer.numberOfLeadingZeros(options.size());
        } while (index >= options.size());
        return options.get(index);
    }
}
