package org.territorydispatch.roads;

import com.graphhopper.GraphHopper;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;
import org.territorydispatch.platform.Problem;

/** The operator's OpenStreetMap file: imported once into a cache, and again whenever its content changes. */
final class OsmSource implements RoadSource {
    private static final Logger LOG = LoggerFactory.getLogger(OsmSource.class);
    private static final String MAP_PREFIX = "map-";

    private final Path file;
    private final Path cache;
    private final double snapMetres;

    private Stamp stamp = Stamp.NO_FILE;
    private @Nullable CompletableFuture<OsmMap> map;

    private record Stamp(long bytes, long modified) {
        static final Stamp NO_FILE = new Stamp(0, 0);
    }

    OsmSource(Path file, Path cache, double snapMetres) {
        this.file = file;
        this.cache = cache;
        this.snapMetres = snapMetres;
    }

    @Override
    public int fullMatrixPlaces() {
        return 3_000;
    }

    @Override
    public Legs locate(List<Point> places, Progress progress) {
        return new OsmLegs(Waiting.on(map(), progress, 0), places);
    }

    @Override
    public List<Point> line(List<Point> places) {
        return Waiting.on(map(), Progress.NONE, 0).line(places);
    }

    /**
     * The map of the file as it is now, loaded in the background. A file that has gone leaves the last map in use. No
     * map is ever closed, since a job may still read it and unmapping under it would crash the process.
     */
    synchronized CompletableFuture<OsmMap> map() {
        var now = new Stamp(file.toFile().length(), file.toFile().lastModified());
        boolean changed = !now.equals(stamp) && !now.equals(Stamp.NO_FILE);
        if (map == null || map.isCompletedExceptionally() || (changed && map.isDone())) {
            stamp = now;
            map = CompletableFuture.supplyAsync(this::load, work -> {
                var thread = new Thread(work, "osm-import");
                thread.setDaemon(true);
                thread.start();
            });
        }
        return map;
    }

    private OsmMap load() {
        // Instances may share a home, so they take turns. Closing the channel releases the lock.
        try (var turn = FileChannel.open(cache.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            turn.lock();
            Path folder = cache.resolve(MAP_PREFIX + CarProfile.REVISION + "-" + digest());
            var loaded = new OsmMap(openOrImport(folder), snapMetres);
            removeAllBut(folder);
            return loaded;
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            LOG.error("The map {} could not be imported", file, e);
            throw Problem.unavailable("The map in DISPATCH_OSM_FILE could not be imported, so there are no road times."
                    + " The operator finds the cause in the service's log.");
        }
    }

    private GraphHopper openOrImport(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            try {
                return CarProfile.open(folder);
            } catch (RuntimeException e) {
                LOG.warn("The cached map {} is unusable, and is imported again: {}", folder, e.toString());
                FileSystemUtils.deleteRecursively(folder);
            }
        }
        // A folder gets its name only when it is whole, so an import that was killed leaves nothing to trust.
        Path unfinished = cache.resolve(MAP_PREFIX + "unfinished");
        FileSystemUtils.deleteRecursively(unfinished);
        LOG.info("Importing the map {}", file);
        CarProfile.importInto(unfinished, file);
        Files.move(unfinished, folder, StandardCopyOption.ATOMIC_MOVE);
        LOG.info("Imported the map into {}", folder);
        return CarProfile.open(folder);
    }

    private void removeAllBut(Path kept) {
        try (Stream<Path> entries = Files.list(cache)) {
            for (Path entry : entries.toList()) {
                if (entry.getFileName().toString().startsWith(MAP_PREFIX) && !entry.equals(kept)) {
                    FileSystemUtils.deleteRecursively(entry);
                }
            }
        } catch (IOException e) {
            LOG.warn("An old map in {} is left until the next start: {}", cache, e.toString());
        }
    }

    private String digest() throws IOException {
        try (InputStream bytes = Files.newInputStream(file)) {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            new DigestInputStream(bytes, digest).transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(digest.digest(), 0, 12);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
