package org.territorydispatch.demand;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.territorydispatch.engine.travel.Point;

class ParcelSpoolTest {
    @Test
    void eachDateGetsItsRowsBackInOrderHoweverOftenTheySpill() {
        for (int heldBytes : new int[] {1, 500, 1 << 20}) {
            var random = new SplittableRandom(heldBytes);
            List<Parcel> parcels =
                    IntStream.range(0, 200).mapToObj(row -> parcel(row, random)).toList();
            try (var spool = new ParcelSpool(heldBytes)) {
                parcels.forEach(spool::add);
                parcels.stream().collect(Collectors.groupingBy(Parcel::date)).forEach((date, expected) -> {
                    List<Parcel> read = new ArrayList<>();
                    spool.forEachOf(date, read::add);
                    assertThat(read).as("holding %d bytes", heldBytes).isEqualTo(expected);
                });
            }
        }
    }

    private static Parcel parcel(int row, SplittableRandom random) {
        return new Parcel(
                LocalDate.ofEpochDay(random.nextInt(7)),
                "row " + row,
                new StopRow(
                                "Zoë " + row,
                                orNull(new Point(random.nextDouble(), -random.nextDouble()), random),
                                StopRow.Membership.naming(orNull("A" + row, random)),
                                orNull(random.nextDouble(), random),
                                random.nextDouble(),
                                orNull(LocalTime.ofSecondOfDay(row), random),
                                orNull(LocalTime.NOON, random),
                                random.nextInt(100),
                                new StopRow.Delivery(
                                        orNull("d" + row, random), orNull(Instant.ofEpochMilli(-row), random), false))
                        .with(new StopDetails(
                                orNull("Zoë", random),
                                orNull("", random),
                                orNull("007", random),
                                orNull("a\n\"b", random),
                                random.nextBoolean() ? Map.of() : Map.of("long", "語".repeat(row == 7 ? 30_000 : 3)))));
    }

    private static <T> T orNull(T value, SplittableRandom random) {
        return random.nextBoolean() ? value : null;
    }
}
