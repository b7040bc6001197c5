package org.territorydispatch.roads;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * For drives from one neighbourhood to another, the nearby hub by which they leave and the one by which they arrive:
 * those that cost the members the least detour. Each is an index into {@link Neighbourhoods#adjoining}.
 */
final class Gateways {
    private final int[][] adjoining;
    private final short[][] exits;
    private final short[][] entries;

    /** All in minutes; {@code toHubs} and {@code fromHubs} are by place and adjoining neighbourhood. */
    Gateways(Neighbourhoods groups, float[][] amongHubs, float[][] toHubs, float[][] fromHubs) {
        int count = groups.count();
        adjoining = IntStream.range(0, count).mapToObj(groups::adjoining).toArray(int[][]::new);
        exits = new short[count][count];
        entries = new short[count][count];
        double[][] leaving = means(groups, toHubs);
        double[][] arriving = means(groups, fromHubs);
        IntStream.range(0, count)
                .forEach(start -> IntStream.range(0, count).forEach(end -> {
                    exits[start][end] =
                            cheapest(start, exit -> leaving[start][exit] + amongHubs[group(start, exit)][end]);
                    float[] onward = amongHubs[group(start, exits[start][end])];
                    entries[start][end] = cheapest(end, entry -> onward[group(end, entry)] + arriving[end][entry]);
                }));
    }

    int exit(int start, int end) {
        return exits[start][end];
    }

    int entry(int start, int end) {
        return entries[start][end];
    }

    /** The neighbourhood that is this gateway of another. */
    int group(int of, int gateway) {
        return adjoining[of][gateway];
    }

    private double[][] means(Neighbourhoods groups, float[][] byPlace) {
        double[][] means = new double[groups.count()][];
        Arrays.setAll(
                means,
                group -> IntStream.range(0, adjoining[group].length)
                        .mapToDouble(gateway -> Arrays.stream(groups.members(group))
                                .mapToDouble(place -> byPlace[place][gateway])
                                .average()
                                .orElseThrow())
                        .toArray());
        return means;
    }

    private short cheapest(int group, IntToDoubleFunction minutesBy) {
        short best = 0;
        for (short gateway = 1; gateway < adjoining[group].length; gateway++) {
            if (minutesBy.applyAsDouble(gateway) < minutesBy.applyAsDouble(best)) {
                best = gateway;
            }
        }
        return best;
    }
}
