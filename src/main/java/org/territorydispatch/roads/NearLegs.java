package org.territorydispatch.roads;

import com.carrotsearch.hppc.LongIntHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.engine.travel.Travel;

/**
 * Road travel for a day too large for a whole matrix. Legs of the depot, and within and between adjoining
 * {@link Neighbourhoods}, are exact. Until it is settled, any other is priced as the real drive by way of two
 * {@link Gateways}. That knows rivers and ridges, and errs on the long side. It must: a search seeks out every leg that
 * is priced too low, and its routes then outgrow their shifts when they are settled.
 */
final class NearLegs implements Travel {
    private static final int FAR = -1;
    private static final int SETTLED_TOGETHER = 50;

    private final RoadSource.Legs legs;
    /** By place, its number in {@code legs}. */
    private final int[] addresses;

    private final int[] groupOf;
    private final int[] rankInGroup;
    /** By two groups, where the second's members start in the rows of the first's; or {@link #FAR}. */
    private final int[][] firstColumn;

    private final Gateways gateways;
    private final Measure minutes;
    private final Measure kilometres;
    /** By leg, its index in each measure's settled values. */
    private final LongIntHashMap settled = new LongIntHashMap();

    /** @param out the legs from the depot to all of {@code points}; {@code back} holds their reverses */
    NearLegs(RoadSource.Legs legs, List<Point> points, int[] addresses, Block out, Block back, Progress progress) {
        this.legs = legs;
        this.addresses = addresses;
        var groups = new Neighbourhoods(
                Arrays.stream(addresses).mapToObj(points::get).toList());
        groupOf = new int[addresses.length];
        rankInGroup = new int[addresses.length];
        firstColumn = new int[groups.count()][groups.count()];
        List<Block> blocks = new ArrayList<>();
        for (int group = 0; group < groups.count(); group++) {
            blocks.add(layOut(groups, group));
        }
        int[] hubs = IntStream.range(0, groups.count()).map(groups::hub).toArray();
        var amongHubs = new Block(addressesOf(hubs), addressesOf(hubs));
        blocks.add(amongHubs);
        legs.fill(blocks, progress);
        minutes = new Measure(Block::minutes, groups, blocks, hubs, out, back);
        kilometres = new Measure(Block::kilometres, groups, blocks, hubs, out, back);
        gateways = new Gateways(groups, amongHubs.minutes(), minutes.toHubs, minutes.fromHubs);
    }

    @Override
    public double minutes(int from, int to) {
        return minutes.of(from, to);
    }

    @Override
    public double kilometres(int from, int to) {
        return kilometres.of(from, to);
    }

    @Override
    public boolean settle(List<int[]> paths) {
        long[] open = paths.stream()
                .flatMapToLong(path -> IntStream.range(1, path.length)
                        .filter(at -> estimated(path[at - 1], path[at]))
                        .mapToLong(at -> key(path[at - 1], path[at])))
                .distinct()
                .toArray();
        // Only each block's diagonal is wanted; one table still costs a source far less than a request for each leg.
        List<Block> blocks = new ArrayList<>();
        for (int first = 0; first < open.length; first += SETTLED_TOGETHER) {
            long[] some = Arrays.copyOfRange(open, first, Math.min(open.length, first + SETTLED_TOGETHER));
            blocks.add(new Block(
                    Arrays.stream(some)
                            .mapToInt(leg -> addresses[(int) (leg >> 32)])
                            .toArray(),
                    Arrays.stream(some).mapToInt(leg -> addresses[(int) leg]).toArray()));
        }
        legs.fill(blocks, Progress.NONE);
        minutes.addDiagonals(blocks, open.length);
        kilometres.addDiagonals(blocks, open.length);
        for (long leg : open) {
            settled.put(leg, settled.size());
        }
        return open.length > 0;
    }

    private Block layOut(Neighbourhoods groups, int group) {
        int[] members = groups.members(group);
        for (int rank = 0; rank < members.length; rank++) {
            groupOf[members[rank]] = group;
            rankInGroup[members[rank]] = rank;
        }
        Arrays.fill(firstColumn[group], FAR);
        int columns = 0;
        for (int other : groups.adjoining(group)) {
            firstColumn[group][other] = columns;
            columns += groups.members(other).length;
        }
        int[] near = Arrays.stream(groups.adjoining(group))
                .flatMap(other -> Arrays.stream(groups.members(other)))
                .toArray();
        return new Block(addressesOf(members), addressesOf(near));
    }

    private int[] addressesOf(int[] places) {
        return Arrays.stream(places).map(place -> addresses[place]).toArray();
    }

    private boolean estimated(int from, int to) {
        return from != 0
                && to != 0
                && firstColumn[groupOf[from]][groupOf[to]] == FAR
                && !settled.containsKey(key(from, to));
    }

    private static long key(int from, int to) {
        return (long) from << 32 | to;
    }

    private interface Quantity {
        float[][] in(Block block);
    }

    /** Minutes or kilometres. */
    private final class Measure {
        private final Quantity quantity;
        private final float[][] near = new float[addresses.length][];
        private final float[] fromDepot = new float[addresses.length];
        private final float[] toDepot = new float[addresses.length];
        /** By place and adjoining group, the leg to that group's hub. */
        private final float[][] toHubs = new float[addresses.length][];
        /** Likewise, the leg from it. */
        private final float[][] fromHubs = new float[addresses.length][];

        private final float[][] amongHubs;
        private float[] settledValues = {};

        /** @param blocks one for each group, then the one among hubs */
        Measure(Quantity quantity, Neighbourhoods groups, List<Block> blocks, int[] hubs, Block out, Block back) {
            this.quantity = quantity;
            amongHubs = quantity.in(blocks.get(hubs.length));
            for (int place = 0; place < addresses.length; place++) {
                near[place] = quantity.in(blocks.get(groupOf[place]))[rankInGroup[place]];
                fromDepot[place] = quantity.in(out)[0][addresses[place]];
                toDepot[place] = quantity.in(back)[addresses[place]][0];
            }
            for (int place = 0; place < addresses.length; place++) {
                int[] adjoining = groups.adjoining(groupOf[place]);
                toHubs[place] = new float[adjoining.length];
                fromHubs[place] = new float[adjoining.length];
                for (int at = 0; at < adjoining.length; at++) {
                    int other = hubs[adjoining[at]];
                    toHubs[place][at] = (float) of(place, other);
                    fromHubs[place][at] = (float) of(other, place);
                }
            }
        }

        double of(int from, int to) {
            int column = firstColumn[groupOf[from]][groupOf[to]];
            if (column != FAR) {
                return near[from][column + rankInGroup[to]];
            }
            if (from == 0 || to == 0) {
                return from == 0 ? fromDepot[to] : toDepot[from];
            }
            int index = settled.isEmpty() ? -1 : settled.getOrDefault(key(from, to), -1);
            return index >= 0 ? settledValues[index] : estimate(from, to);
        }

        private double estimate(int from, int to) {
            int start = groupOf[from];
            int end = groupOf[to];
            int exit = gateways.exit(start, end);
            int entry = gateways.entry(start, end);
            return toHubs[from][exit]
                    + amongHubs[gateways.group(start, exit)][gateways.group(end, entry)]
                    + fromHubs[to][entry];
        }

        void addDiagonals(List<Block> blocks, int count) {
            int next = settledValues.length;
            settledValues = Arrays.copyOf(settledValues, next + count);
            for (Block block : blocks) {
                for (int leg = 0; leg < block.from().length; leg++) {
                    settledValues[next++] = quantity.in(block)[leg][leg];
                }
            }
        }
    }
}
