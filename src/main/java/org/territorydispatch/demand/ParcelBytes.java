package org.territorydispatch.demand;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A row of a history as {@link ParcelSpool} holds it: the values of {@link StopCodec}, without the row's date. */
final class ParcelBytes {
    private ParcelBytes() {}

    static void write(Parcel parcel, DataOutput out) throws IOException {
        out.writeUTF(parcel.where());
        for (Object value : StopCodec.values(parcel.stop())) {
            out.writeBoolean(value != null);
            if (value != null) {
                writeValue(value, out);
            }
        }
    }

    static Parcel read(LocalDate date, DataInput in) throws IOException {
        return new Parcel(date, in.readUTF(), StopCodec.read(new StopCodec.Values<IOException>() {
            @Override
            public <T> @Nullable T next(Class<T> type) throws IOException {
                return in.readBoolean() ? type.cast(readValue(type, in)) : null;
            }
        }));
    }

    private static void writeValue(Object value, DataOutput out) throws IOException {
        if (value instanceof String text) {
            // Not writeUTF, whose 64 kB are too few for a full extra.
            byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
            out.writeInt(bytes.length);
            out.write(bytes);
        } else if (value instanceof Double number) {
            out.writeDouble(number);
        } else if (value instanceof Integer whole) {
            out.writeInt(whole);
        } else if (value instanceof Boolean flag) {
            out.writeBoolean(flag);
        } else {
            out.writeLong(((Instant) value).toEpochMilli());
        }
    }

    private static Object readValue(Class<?> type, DataInput in) throws IOException {
        if (type == String.class) {
            var bytes = new byte[in.readInt()];
            in.readFully(bytes);
            return new String(bytes, StandardCharsets.UTF_8);
        } else if (type == Double.class) {
            return in.readDouble();
        } else if (type == Integer.class) {
            return in.readInt();
        } else if (type == Boolean.class) {
            return in.readBoolean();
        }
        return Instant.ofEpochMilli(in.readLong());
    }
}
