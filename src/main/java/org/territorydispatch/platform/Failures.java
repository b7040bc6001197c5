package org.territorydispatch.platform;

import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.CannotCreateTransactionException;

/** Reads an exception for what it means to the user, however frameworks have wrapped it. */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);
    private static final int DEEPEST_CAUSE = 20;

    private Failures() {}

    /** The problem to show. A failure that nobody foresaw is logged, and becomes a 500 that gives nothing away. */
    public static Problem explain(Throwable failure) {
        Optional<Problem> stated = cause(failure, Problem.class);
        if (stated.isPresent()) {
            return stated.get();
        }
        if (databaseAway(failure)) {
            return Problem.unavailable("The database cannot be reached. Try again in a few seconds.");
        }
        if (collided(failure)) {
            return Problem.conflict("Another request changed the same data at the same moment. Try again.");
        }
        String reference = UUID.randomUUID().toString();
        LOG.error("Unexpected failure, reference {}", reference, failure);
        if (cause(failure, OutOfMemoryError.class).isPresent()) {
            return Problem.unavailable("The service ran out of memory. Send less at once, or give it a larger heap.");
        }
        return Problem.of(
                HttpStatus.INTERNAL_SERVER_ERROR,
                "The service failed. Its log has the cause, under the reference %s.".formatted(reference));
    }

    public static boolean databaseAway(Throwable failure) {
        // 08: the connection failed. 57P: the server is stopping or starting. 53: it is out of connections or disk.
        return hasState(failure, "08", "57P", "53")
                || cause(failure, SQLTransientConnectionException.class).isPresent()
                || cause(failure, CannotCreateTransactionException.class).isPresent()
                // What the pool says, with no state, to the rollback that follows a broken connection.
                || causes(failure)
                        .anyMatch(cause ->
                                cause instanceof SQLException && "Connection is closed".equals(cause.getMessage()));
    }

    /** Whether the transaction lost a deadlock or a serialisation conflict, and may simply be run again. */
    public static boolean collided(Throwable failure) {
        return hasState(failure, "40");
    }

    public static <T extends Throwable> Optional<T> cause(Throwable failure, Class<T> type) {
        return causes(failure).filter(type::isInstance).map(type::cast).findFirst();
    }

    private static boolean hasState(Throwable failure, String... prefixes) {
        return causes(failure)
                .map(cause -> cause instanceof SQLException sql ? String.valueOf(sql.getSQLState()) : "")
                .anyMatch(state -> Arrays.stream(prefixes).anyMatch(state::startsWith));
    }

    private static Stream<Throwable> causes(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause).limit(DEEPEST_CAUSE);
    }
}
