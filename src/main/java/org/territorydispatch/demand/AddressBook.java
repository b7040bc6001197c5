package org.territorydispatch.demand;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.stereotype.Repository;
import org.territorydispatch.demand.StopRow.Site;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.engine.travel.Point;

/**
 * What each depot knows of addresses. A dispatcher's correction outranks the coordinates of the latest stop that had
 * the address, and those outrank the geocoder's answer.
 */
@Repository
class AddressBook {
    /** After so many days an address that was not found is asked for again, since maps grow. */
    private static final int MISS_DAYS = 7;
    /** A text that one day gives to places farther apart, such as "unknown" or a town's name, is no address. */
    private static final double ONE_ADDRESS_KM = 0.5;

    // The depot's row is taken before any address, as a writer of stops does, so that the two cannot deadlock.
    private static final String UPSERT = """
            insert into address as old (depot_id, digest, lat, lon, geocode, dated)
            select depot.id, entry.*, ?, ?
            from (select id from depot where id = ? for key share) depot,
                unnest(?::uuid[], ?::float8[], ?::float8[]) entry
            on conflict (depot_id, digest) do update
            set lat = excluded.lat, lon = excluded.lon, geocode = excluded.geocode, dated = excluded.dated
            where\s""";

    private final JdbcTemplate jdbc;

    AddressBook(JdbcTemplate jdbc) {
        this.jdbc = jdbc;
    }

    /** The entries that still hold. An address that the geocoder did not find has one without a point. */
    Map<AddressKey, Site> find(Depot depot, Collection<AddressKey> keys) {
        Map<AddressKey, Site> found = new HashMap<>();
        RowCallbackHandler collect = result -> {
            Site site = StopCodec.site(
                    result.getObject(2, Double.class), result.getObject(3, Double.class), result.getString(4));
            if (site.point() == null || depot.reaches(site.point())) {
                found.put(new AddressKey(result.getObject(1, UUID.class)), site);
            }
        };
        if (!keys.isEmpty()) {
            jdbc.query("""
                    select digest, lat, lon, geocode from address
                    where depot_id = ? and digest = any (?) and (lat is not null or dated > ?)""", collect, depot.id(), digests(keys), today().minusDays(MISS_DAYS));
        }
        return found;
    }

    /**
     * Gives stops without a place the book's, and moves those that were looked up to a corrected one.
     *
     * @param otherwise the state of a stop whose address is still to be looked up
     */
    List<StopRow> locate(Depot depot, List<StopRow> rows, Geocode otherwise) {
        Map<String, AddressKey> keys = new HashMap<>();
        rows.stream().filter(row -> row.site().geocode() != null).forEach(row -> keys.put(row.id(), row.addressKey()));
        Map<AddressKey, Site> entries = find(depot, keys.values());
        return rows.stream()
                .map(row -> {
                    Site entry = entries.get(keys.get(row.id()));
                    if (entry == null) {
                        return row.site().awaitsGeocoder() ? row.with(new Site(null, otherwise)) : row;
                    }
                    return !row.located() || entry.geocode() == Geocode.CORRECTED ? row.with(entry) : row;
                })
                .toList();
    }

    /** Takes in the addresses of a stored day's stops that came with coordinates. */
    void learn(Depot depot, DayEntity day) {
        Map<AddressKey, Point> places = new HashMap<>();
        Set<AddressKey> ambiguous = new HashSet<>();
        RowCallbackHandler collect = result -> {
            var place = new Point(result.getDouble(2), result.getDouble(3));
            if (depot.reaches(place)) {
                AddressKey key = AddressKey.of(result.getString(1));
                Point first = places.putIfAbsent(key, place);
                if (first != null && first.kilometresTo(place) > ONE_ADDRESS_KM) {
                    ambiguous.add(key);
                }
            }
        };
        jdbc.query("""
                select address, lat, lon from stop
                where day_id = ? and address is not null and geocode is null order by position""", collect, day.id());
        places.keySet().removeAll(ambiguous);
        upsert(depot, places, Geocode.KNOWN, day.date(), """
                old.geocode <> 'CORRECTED' and (old.geocode <> 'KNOWN' or old.dated < excluded.dated
                    or old.dated = excluded.dated and (old.lat, old.lon) <> (excluded.lat, excluded.lon))""");
    }

    void correct(Depot depot, Map<AddressKey, Point> places) {
        upsert(depot, places, Geocode.CORRECTED, today(), "true");
    }

    /** Keeps the geocoder's answer, unless the depot has meanwhile given a place itself. */
    void cache(Depot depot, AddressKey key, @Nullable Point place, Geocode geocode) {
        Map<AddressKey, @Nullable Point> answer = new HashMap<>();
        answer.put(key, place);
        upsert(depot, answer, geocode, today(), "old.geocode not in ('CORRECTED', 'KNOWN')");
    }

    private void upsert(
            Depot depot,
            Map<AddressKey, ? extends @Nullable Point> places,
            Geocode geocode,
            LocalDate dated,
            String when) {
        if (!places.isEmpty()) {
            jdbc.update(
                    UPSERT + when,
                    geocode.name(),
                    dated,
                    depot.id(),
                    digests(places.keySet()),
                    degrees(places.values(), Point::lat),
                    degrees(places.values(), Point::lon));
        }
    }

    private static UUID[] digests(Collection<AddressKey> keys) {
        return keys.stream().map(AddressKey::digest).toArray(UUID[]::new);
    }

    private static Double[] degrees(Collection<? extends @Nullable Point> places, ToDoubleFunction<Point> axis) {
        return places.stream()
                .map(place -> place == null ? null : axis.applyAsDouble(place))
                .toArray(Double[]::new);
    }

    private static LocalDate today() {
        return LocalDate.now(ZoneOffset.UTC);
    }
}
