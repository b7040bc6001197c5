package org.territorydispatch.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.engine.support.Progress;
import org.territorydispatch.engine.travel.Point;

/** Legs from OSRM's /table, asked for in pieces that keep within a server's default limits. */
final class OsrmLegs implements RoadSource.Legs {
    private static final int TABLE_SIDE = 100;
    private static final int REQUESTS_AT_ONCE = 4;
    private static final Pattern COORDINATE_INDEX = Pattern.compile("coordinate (\\d{1,4})\\b");

    private final OsrmSource source;
    private final List<Point> places;
    /** Those for which a server with a snapping radius of its own found no road. */
    private final Set<Integer> offRoad = ConcurrentHashMap.newKeySet();

    private final Map<Integer, Double> metresFromRoad = new ConcurrentHashMap<>();

    /** Some rows and columns of a block. */
    private record Piece(Block block, int[] rows, int[] columns) {
        List<Piece> halves() {
            return rows.length >= columns.length
                    ? cut(block, rows, (rows.length + 1) / 2, columns, columns.length)
                    : cut(block, rows, rows.length, columns, (columns.length + 1) / 2);
        }
    }

    OsrmLegs(OsrmSource source, List<Point> places) {
        this.source = source;
        this.places = places;
    }

    @Override
    public void fill(List<Block> blocks, Progress progress) {
        ExecutorService pool = Executors.newFixedThreadPool(REQUESTS_AT_ONCE);
        try {
            List<Future<?>> requests = new ArrayList<>();
            for (Block block : blocks) {
                Arrays.stream(block.minutes()).forEach(row -> Arrays.fill(row, Block.NO_LEG));
                Arrays.stream(block.kilometres()).forEach(row -> Arrays.fill(row, Block.NO_LEG));
                piecesOf(block).forEach(piece -> requests.add(pool.submit(() -> fetch(piece))));
            }
            for (int done = 0; done < requests.size(); done++) {
                Waiting.on(requests.get(done), progress, (double) done / requests.size());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Override
    public double metresFromRoad(int place) {
        return metresFromRoad.getOrDefault(place, 0.0);
    }

    private static List<Piece> piecesOf(Block block) {
        int height = Math.min(block.from().length, TABLE_SIDE);
        int width = Math.min(TABLE_SIDE * TABLE_SIDE / height, OsrmClient.MAX_COORDINATES - 1 - height);
        int[] rows = IntStream.range(0, block.from().length).toArray();
        return cut(block, rows, height, IntStream.range(0, block.to().length).toArray(), width);
    }

    private static List<Piece> cut(Block block, int[] rows, int height, int[] columns, int width) {
        List<Piece> pieces = new ArrayList<>();
        for (int top = 0; top < rows.length; top += height) {
            for (int left = 0; left < columns.length; left += width) {
                pieces.add(new Piece(
                        block,
                        Arrays.copyOfRange(rows, top, Math.min(rows.length, top + height)),
                        Arrays.copyOfRange(columns, left, Math.min(columns.length, left + width))));
            }
        }
        return pieces;
    }

    private void fetch(Piece whole) {
        Block block = whole.block();
        var piece = new Piece(block, onRoad(whole.rows(), block.from()), onRoad(whole.columns(), block.to()));
        if (offRoad.contains(0) || piece.rows().length == 0 || piece.columns().length == 0) {
            return;
        }
        int[] from = Arrays.stream(piece.rows()).map(row -> block.from()[row]).toArray();
        int[] to =
                Arrays.stream(piece.columns()).map(column -> block.to()[column]).toArray();
        // The depot is in every request. Without it, places that share a road island would snap there in one piece
        // and to the mainland in another. It also makes up the two coordinates that a table needs.
        int[] distinctFrom = Arrays.stream(from).distinct().toArray();
        int[] distinctTo = Arrays.stream(to).distinct().toArray();
        List<Integer> asked = new ArrayList<>(List.of(0));
        IntStream.concat(Arrays.stream(distinctFrom), Arrays.stream(distinctTo))
                .distinct()
                .filter(place -> place != 0)
                .forEach(asked::add);
        if (asked.size() == 1) {
            asked.add(0);
        }
        String options = "sources=%s&destinations=%s&annotations=duration,distance"
                .formatted(indexes(distinctFrom, asked), indexes(distinctTo, asked));
        OsrmReply reply =
                source.client().get("table", asked.stream().map(places::get).toList(), options);
        if (reply.is("Ok")) {
            copy(reply, piece, distinctFrom, distinctTo);
        } else if (reply.is("TooBig") && from.length * to.length > 1) {
            piece.halves().forEach(this::fetch);
        } else if (reply.is("NoSegment")) {
            offRoad.add(placeNamedIn(reply, asked));
            fetch(piece);
        } else {
            throw OsrmClient.refused(reply);
        }
    }

    private void copy(OsrmReply reply, Piece piece, int[] from, int[] to) {
        var origins = OsrmClient.required(reply.sources(), from.length, "sources");
        var destinations = OsrmClient.required(reply.destinations(), to.length, "destinations");
        var durations = OsrmClient.required(reply.durations(), from.length, "durations");
        var distances = OsrmClient.required(reply.distances(), from.length, "distances");
        for (int at = 0; at < from.length; at++) {
            metresFromRoad.put(from[at], OsrmSource.metresFromRoad(origins.get(at)));
        }
        Block block = piece.block();
        int[] replyColumns = Arrays.stream(piece.columns())
                .map(column -> indexOf(block.to()[column], to))
                .toArray();
        for (int row : piece.rows()) {
            int origin = indexOf(block.from()[row], from);
            List<@Nullable Double> seconds = OsrmClient.required(durations.get(origin), to.length, "durations");
            List<@Nullable Double> metres = OsrmClient.required(distances.get(origin), to.length, "distances");
            for (int at = 0; at < replyColumns.length && source.nearRoad(origins.get(origin)); at++) {
                Double time = seconds.get(replyColumns[at]);
                Double length = metres.get(replyColumns[at]);
                if (time != null && length != null && source.nearRoad(destinations.get(replyColumns[at]))) {
                    block.minutes()[row][piece.columns()[at]] = (float) (Math.max(0, time) / 60);
                    block.kilometres()[row][piece.columns()[at]] = (float) (Math.max(0, length) / 1000);
                }
            }
        }
    }

    private int[] onRoad(int[] lines, int[] placeByLine) {
        return Arrays.stream(lines)
                .filter(line -> !offRoad.contains(placeByLine[line]))
                .toArray();
    }

    private static int placeNamedIn(OsrmReply reply, List<Integer> asked) {
        Matcher index = COORDINATE_INDEX.matcher(String.valueOf(reply.message()));
        if (!index.find() || Integer.parseInt(index.group(1)) >= asked.size()) {
            throw OsrmClient.refused(reply);
        }
        return asked.get(Integer.parseInt(index.group(1)));
    }

    private static String indexes(int[] wanted, List<Integer> asked) {
        return Arrays.stream(wanted)
                .mapToObj(place -> Integer.toString(asked.indexOf(place)))
                .collect(Collectors.joining(";"));
    }

    private static int indexOf(int place, int[] among) {
        int index = 0;
        while (among[index] != place) {
            index++;
        }
        return index;
    }
}
