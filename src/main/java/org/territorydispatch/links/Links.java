package org.territorydispatch.links;

import java.security.SecureRandom;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Base64;
import java.util.List;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;
import org.territorydispatch.demand.Calendar;
import org.territorydispatch.depots.Depot;
import org.territorydispatch.depots.Depots;
import org.territorydispatch.depots.Rosters;
import org.territorydispatch.platform.Problem;

/** Makes, checks and revokes links. */
@Service
class Links {
    private static final int TOKEN_BYTES = 24;
    private static final int MOST_PER_DRIVER_AND_DAY = 100;

    /** A late driver, or a phone that had no signal, can still report for this long after the last shift. */
    private static final Duration GRACE = Duration.ofHours(4);

    private final SecureRandom random = new SecureRandom();
    private final LinkStore store;
    private final Depots depots;
    private final Rosters rosters;

    Links(LinkStore store, Depots depots, Rosters rosters) {
        this.store = store;
        this.depots = depots;
        this.rosters = rosters;
    }

    /** A new link, with the token that is known only this once. */
    record Made(Link link, String token) {
        @Override
        public String toString() {
            return link.toString();
        }
    }

    @Transactional
    Made make(String depotId, LocalDate date, String driverId) {
        Depot depot = depots.lock(depotId);
        Calendar.require("date", date);
        String driver = knownDriver(depotId, driverId);
        if (store.countUnrevoked(depotId, date, driver) >= MOST_PER_DRIVER_AND_DAY) {
            throw Problem.conflict("Driver %s has %d links for %s already. Use one of them, or revoke them first."
                    .formatted(Problem.quote(driver), MOST_PER_DRIVER_AND_DAY, date));
        }
        byte[] secret = new byte[TOKEN_BYTES];
        random.nextBytes(secret);
        String token = Base64.getUrlEncoder().withoutPadding().encodeToString(secret);
        return new Made(store.add(token, depotId, date, driver, end(depot, date)), token);
    }

    /** The depot's midnight, or later where shifts end late. */
    private static Instant end(Depot depot, LocalDate date) {
        Instant midnight = date.plusDays(1).atStartOfDay(depot.zone()).toInstant();
        Instant afterWork =
                depot.clock(date).timeAt(depot.hours().endMinute()).toInstant().plus(GRACE);
        return afterWork.isAfter(midnight) ? afterWork : midnight;
    }

    /** The token's link if it still works, and otherwise a refusal that a driver can read. */
    Link open(String token) {
        Link link = store.withToken(token)
                .orElseThrow(() -> Problem.of(
                        HttpStatus.UNAUTHORIZED,
                        "This link is incomplete or unknown. Scan it again, or ask your dispatcher for a new one."));
        if (link.revokedAt() != null) {
            throw Problem.of(HttpStatus.GONE, "This link has been revoked. Ask your dispatcher for a new one.");
        }
        if (link.hasRunOut()) {
            throw Problem.of(
                    HttpStatus.GONE,
                    "This link was for %s and has run out. Ask your dispatcher for today's.".formatted(link.date()));
        }
        return link;
    }

    List<Link> list(String depotId, LocalDate date) {
        return store.ofDay(depots.get(depotId).id(), date);
    }

    void revoke(String depotId, LocalDate date, UUID id) {
        if (!store.revoke(depots.get(depotId).id(), date, id)) {
            throw Problem.notFound(
                    "There is no link %s on %s. A GET of the day's links lists them.".formatted(id, date));
        }
    }

    void revokeAllOf(String depotId, LocalDate date, String driverId) {
        store.revokeAllOf(depots.get(depotId).id(), date, knownDriver(depotId, driverId));
    }

    private String knownDriver(String depotId, String id) {
        String driver = rosters.resolver(depotId).apply(id.strip());
        if (!rosters.names(depotId).containsKey(driver)) {
            throw Problem.invalid(
                    "driver",
                    "%s is no driver of depot %s. Give an id from its roster.".formatted(Problem.quote(id), depotId));
        }
        return driver;
    }
}
