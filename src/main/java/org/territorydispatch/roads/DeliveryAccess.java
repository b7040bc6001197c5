package org.territorydispatch.roads;

import com.graphhopper.reader.ReaderWay;
import com.graphhopper.routing.ev.EdgeIntAccess;
import com.graphhopper.routing.ev.EnumEncodedValue;
import com.graphhopper.routing.ev.RoadAccess;
import com.graphhopper.routing.util.OSMParsers;
import com.graphhopper.storage.IntsRef;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads OpenStreetMap's access tags for a delivery van. A way or barrier that lets the van in, but is not for through
 * traffic, is shown to GraphHopper's car parsers as {@code motorcar=destination}. Its edges, and no others, get
 * {@link RoadAccess#DESTINATION}.
 */
final class DeliveryAccess extends OSMParsers {
    /** The most specific first: the first one present decides for a car. */
    private static final List<String> CAR_KEYS = List.of("motorcar", "motor_vehicle", "vehicle", "access");
    /** These make an exception for a van, whatever holds for cars. */
    private static final List<String> VAN_KEYS = List.of("goods", "delivery");

    private static final Set<String> FOR_WALKERS = Set.of("pedestrian", "footway", "path", "cycleway");
    private static final Set<String> OPEN = Set.of("yes", "permissive", "designated", "official");
    private static final Set<String> LOCAL = Set.of("delivery", "destination", "customers");

    /** Such as {@code delivery @ (06:00-11:00)} or {@code yes @ delivery}. */
    private static final Pattern LOCAL_AT_TIMES =
            Pattern.compile("\\b(delivery|destination) *@|\\byes *@[ (]*(delivery|destination)");

    private static final Pattern OPEN_AT_TIMES = Pattern.compile("\\byes *@");
    private static final String NODE_TAGS = "node_tags";

    private final EnumEncodedValue<RoadAccess> roadAccess;

    DeliveryAccess(OSMParsers car, EnumEncodedValue<RoadAccess> roadAccess) {
        super(
                car.getIgnoredHighways(),
                car.getWayTagParsers(),
                car.getRelationTagParsers(),
                car.getRestrictionTagParsers());
        this.roadAccess = roadAccess;
    }

    @Override
    public boolean acceptWay(ReaderWay way) {
        return way.hasTag("highway", FOR_WALKERS) ? walkwayAdmitsVans(way.getTags()) : super.acceptWay(way);
    }

    @Override
    public void handleWayTags(int edge, EdgeIntAccess edges, ReaderWay way, IntsRef relationFlags) {
        // All edges of a way share its object, so the tags are changed on a copy.
        var seen = new ReaderWay(way.getId());
        seen.setTags(way.getTags());
        seen.getNodes().addAll(way.getNodes());
        boolean walkway = way.hasTag("highway", FOR_WALKERS);
        boolean local = walkway || (way.hasTag("highway") && forLocalTraffic(way.getTags(), true));
        if (walkway) {
            seen.setTag("highway", "pedestrian");
        }
        if (local) {
            seen.setTag("motorcar", "destination");
        }
        List<Map<String, Object>> nodes = way.getTag(NODE_TAGS, List.of());
        if (way.hasTag("gh:barrier_edge") && forLocalTraffic(nodes.get(0), false)) {
            Map<String, Object> barrier = new HashMap<>(nodes.get(0));
            barrier.put("motorcar", "destination");
            seen.setTag(NODE_TAGS, List.of(barrier, barrier));
            local = true;
        }
        super.handleWayTags(edge, edges, seen, relationFlags);
        roadAccess.setEnum(false, edge, edges, local ? RoadAccess.DESTINATION : RoadAccess.YES);
    }

    /** @param openIfUntagged true for a street; a barrier without a tag for cars may well stop them */
    private static boolean forLocalTraffic(Map<String, Object> tags, boolean openIfUntagged) {
        String key = decidingKey(tags);
        if (tags.containsKey(key) ? has(tags, key, OPEN) : openIfUntagged) {
            return false;
        }
        return has(tags, key, LOCAL) || exceptsVans(tags) || atTimes(tags, "access", LOCAL_AT_TIMES);
    }

    /** A plain {@code access} tag on a way for walkers mostly speaks of walkers, so it counts for less. */
    private static boolean walkwayAdmitsVans(Map<String, Object> tags) {
        String key = decidingKey(tags);
        boolean street = "pedestrian".equals(tags.get("highway"));
        boolean byTag = key.equals("access")
                ? has(tags, key, street ? Set.of("delivery", "destination") : Set.of("delivery"))
                : has(tags, key, OPEN) || has(tags, key, LOCAL);
        return byTag
                || exceptsVans(tags)
                || atTimes(tags, "access", LOCAL_AT_TIMES)
                || atTimes(tags, "vehicle", OPEN_AT_TIMES);
    }

    private static boolean exceptsVans(Map<String, Object> tags) {
        return has(tags, "hgv", Set.of("delivery"))
                || VAN_KEYS.stream()
                        .anyMatch(key -> has(tags, key, OPEN)
                                || has(tags, key, LOCAL)
                                || conditional(tags, key, LOCAL_AT_TIMES)
                                || conditional(tags, key, OPEN_AT_TIMES));
    }

    /** Whether a conditional tag matches that is at least as specific as both the deciding key and {@code broadest}. */
    private static boolean atTimes(Map<String, Object> tags, String broadest, Pattern opening) {
        int last = Math.min(CAR_KEYS.indexOf(decidingKey(tags)), CAR_KEYS.indexOf(broadest));
        return CAR_KEYS.subList(0, last + 1).stream().anyMatch(key -> conditional(tags, key, opening));
    }

    private static boolean conditional(Map<String, Object> tags, String key, Pattern opening) {
        return tags.get(key + ":conditional") instanceof String value
                && opening.matcher(value).find();
    }

    private static String decidingKey(Map<String, Object> tags) {
        return CAR_KEYS.stream().filter(tags::containsKey).findFirst().orElse("access");
    }

    private static boolean has(Map<String, Object> tags, String key, Set<String> wanted) {
        return tags.get(key) instanceof String values
                && Arrays.stream(values.split(";")).map(String::strip).anyMatch(wanted::contains);
    }
}
