package org.territorydispatch.demand;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Groups an upload's rows by date without sorting them or holding them all. Rows gather in memory by date; whenever
 * they pass a fixed size, each date's go to a temporary file as one block.
 */
final class ParcelSpool implements AutoCloseable {
    private static final int HELD_BYTES = 8 << 20;

    private record Block(long offset, int length) {}

    private final int mostHeldBytes;
    private final Map<LocalDate, ByteArrayOutputStream> held = new HashMap<>();
    private final Map<LocalDate, List<Block>> blocks = new HashMap<>();
    private final Path path;
    private final RandomAccessFile file;
    private long heldBytes;

    ParcelSpool() {
        this(HELD_BYTES);
    }

    ParcelSpool(int mostHeldBytes) {
        this.mostHeldBytes = mostHeldBytes;
        try {
            path = Files.createTempFile("territory-dispatch-", ".days");
            file = new RandomAccessFile(path.toFile(), "rw");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void add(Parcel parcel) {
        try {
            var out = new DataOutputStream(held.computeIfAbsent(parcel.date(), date -> new ByteArrayOutputStream()));
            ParcelBytes.write(parcel, out);
            heldBytes += out.size();
            if (heldBytes > mostHeldBytes) {
                spill();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Hands over a date's rows in the order they came. */
    void forEachOf(LocalDate date, Consumer<Parcel> sink) {
        try {
            for (Block block : blocks.getOrDefault(date, List.of())) {
                var bytes = new byte[block.length()];
                file.seek(block.offset());
                file.readFully(bytes);
                read(date, bytes, sink);
            }
            ByteArrayOutputStream rest = held.get(date);
            if (rest != null) {
                read(date, rest.toByteArray(), sink);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        try {
            file.close();
            Files.deleteIfExists(path);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void spill() throws IOException {
        long offset = file.length();
        file.seek(offset);
        for (Map.Entry<LocalDate, ByteArrayOutputStream> day : held.entrySet()) {
            byte[] bytes = day.getValue().toByteArray();
            file.write(bytes);
            blocks.computeIfAbsent(day.getKey(), date -> new ArrayList<>()).add(new Block(offset, bytes.length));
            offset += bytes.length;
        }
        held.clear();
        heldBytes = 0;
    }

    private static void read(LocalDate date, byte[] bytes, Consumer<Parcel> sink) throws IOException {
        var in = new DataInputStream(new ByteArrayInputStream(bytes));
        while (in.available() > 0) {
            sink.accept(ParcelBytes.read(date, in));
        }
    }
}
