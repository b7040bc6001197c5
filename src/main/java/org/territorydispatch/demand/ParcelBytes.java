package org.territorydispatch.demand;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.travel.Point;

/** A row of a history as {@link ParcelSpool} holds it: before it has been placed in a cell, and without its date. */
final class ParcelBytes {
    private static final int NO_TIME = -1;
    private static final long NO_INSTANT = Long.MIN_VALUE;

    private ParcelBytes() {}

    static void write(Parcel parcel, DataOutput out) throws IOException {
        StopRow stop = parcel.stop();
        Instant servedAt = stop.delivery().servedAt();
        out.writeUTF(parcel.where());
        out.writeUTF(stop.id());
        out.writeDouble(stop.place().lat());
        out.writeDouble(stop.place().lon());
        writeText(stop.membership().named(), out);
        out.writeDouble(Objects.requireNonNullElse(stop.serviceMinutes(), Double.NaN));
        out.writeDouble(stop.size());
        writeTime(stop.windowStart(), out);
        writeTime(stop.windowEnd(), out);
        out.writeInt(stop.priority());
        writeText(stop.delivery().driver(), out);
        out.writeLong(servedAt == null ? NO_INSTANT : servedAt.toEpochMilli());
    }

    static Parcel read(LocalDate date, DataInput in) throws IOException {
        return new Parcel(
                date,
                in.readUTF(),
                new StopRow(
                        in.readUTF(),
                        new Point(in.readDouble(), in.readDouble()),
                        StopRow.Membership.naming(readText(in)),
                        readMinutes(in),
                        in.readDouble(),
                        readTime(in),
                        readTime(in),
                        in.readInt(),
                        new StopRow.Delivery(readText(in), readInstant(in), false)));
    }

    private static void writeText(@Nullable String text, DataOutput out) throws IOException {
        out.writeBoolean(text != null);
        if (text != null) {
            out.writeUTF(text);
        }
    }

    private static void writeTime(@Nullable LocalTime time, DataOutput out) throws IOException {
        out.writeInt(time == null ? NO_TIME : time.toSecondOfDay());
    }

    private static @Nullable String readText(DataInput in) throws IOException {
        return in.readBoolean() ? in.readUTF() : null;
    }

    private static @Nullable Double readMinutes(DataInput in) throws IOException {
        double minutes = in.readDouble();
        return Double.isNaN(minutes) ? null : minutes;
    }

    private static @Nullable LocalTime readTime(DataInput in) throws IOException {
        int second = in.readInt();
        return second == NO_TIME ? null : LocalTime.ofSecondOfDay(second);
    }

    private static @Nullable Instant readInstant(DataInput in) throws IOException {
        long millis = in.readLong();
        return millis == NO_INSTANT ? null : Instant.ofEpochMilli(millis);
    }
}
