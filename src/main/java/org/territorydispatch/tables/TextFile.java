package org.territorydispatch.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.platform.Problem;

/**
 * A file with its encoding, in which all of it is known to decode.
 *
 * @param markBytes the length of its byte-order mark
 * @param assumed whether nothing but the lack of an alternative speaks for the encoding
 */
record TextFile(Path path, Charset charset, int markBytes, boolean assumed) {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    /** UTF-32 goes first, since its little-endian mark starts with that of UTF-16. */
    private static final List<Charset> MARKED = List.of(
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_8,
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    private static final int BUFFER = 1 << 16;

    /** Western words seldom have this many accented letters in a row; other scripts have nothing else. */
    private static final int LONG_RUN = 3;

    /**
     * How a whole file decodes.
     *
     * @param wide the characters beyond ASCII
     * @param inLongRuns those of them that stand in long runs
     * @param broken the sequences that do not decode
     */
    private record Trial(long wide, long inLongRuns, long broken, long firstBrokenLine) {}

    /**
     * A byte-order mark outranks the user's word. The content type's charset comes last, because clients send one
     * without looking at the file.
     */
    static TextFile of(Path path, byte[] head, @Nullable Charset asked, @Nullable Charset labelled) throws IOException {
        for (Charset charset : MARKED) {
            byte[] mark = "\uFEFF".getBytes(charset);
            if (head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length)) {
                return new TextFile(path, charset, mark.length, false).checked();
            }
        }
        Charset known = asked != null ? asked : unmarkedUtf16(head);
        if (known != null) {
            return new TextFile(path, known, 0, false).checked();
        }
        var utf8 = new TextFile(path, StandardCharsets.UTF_8, 0, false);
        Trial trial = utf8.decodeAll();
        if (trial.broken() == 0) {
            return utf8;
        }
        if (labelled != null && !labelled.name().matches("UTF.*|US-ASCII|ISO-8859-1")) {
            return new TextFile(path, labelled, 0, false).checked();
        }
        // Western text almost never forms valid UTF-8 by chance, so this is UTF-8 with something else pasted in.
        if (trial.wide() >= trial.broken()) {
            throw utf8.undecodable(trial);
        }
        var western = new TextFile(path, WINDOWS_1252, 0, true);
        Trial guess = western.decodeAll();
        if (guess.broken() > 0 || 2 * guess.inLongRuns() > guess.wide()) {
            throw Problem.unreadable(
                    "line " + trial.firstBrokenLine(),
                    "The text is neither UTF-8 nor Western European. Save the file as UTF-8, or name its encoding, as"
                            + " in ?charset=windows-1251.");
        }
        return western;
    }

    Reader open() throws IOException {
        InputStream in = Files.newInputStream(path);
        in.skipNBytes(markBytes);
        return new InputStreamReader(in, charset);
    }

    /** The first few thousand characters. */
    String start() throws IOException {
        try (Reader reader = open()) {
            CharBuffer start = CharBuffer.allocate(4096);
            reader.read(start);
            return start.flip().toString();
        }
    }

    /** Digits and delimiters in UTF-16 have a zero in every other byte. */
    private static @Nullable Charset unmarkedUtf16(byte[] head) {
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.abs(zeros[0] - zeros[1]) * 4 <= head.length) {
            return null;
        }
        return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }

    private TextFile checked() throws IOException {
        Trial trial = decodeAll();
        if (trial.broken() > 0) {
            throw undecodable(trial);
        }
        return this;
    }

    private Problem undecodable(Trial trial) {
        return Problem.unreadable(
                "line " + trial.firstBrokenLine(),
                "This line holds bytes that are not %s text. Save the file as UTF-8, or name its encoding in ?charset=."
                        .formatted(charset));
    }

    private Trial decodeAll() throws IOException {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
        CharBuffer chars = CharBuffer.allocate(BUFFER);
        long wide = 0;
        long run = 0;
        long inLongRuns = 0;
        long broken = 0;
        long line = 1;
        try (FileChannel in = FileChannel.open(path)) {
            in.position(markBytes);
            for (boolean ended = false; !ended; bytes.compact()) {
                ended = in.read(bytes) < 0;
                bytes.flip();
                CoderResult result;
                do {
                    result = decoder.decode(bytes, chars.clear(), ended);
                    for (int i = 0; i < chars.position(); i++) {
                        run = chars.get(i) > 127 ? run + 1 : 0;
                        wide += Math.min(run, 1);
                        inLongRuns += run < LONG_RUN ? 0 : run == LONG_RUN ? LONG_RUN : 1;
                        line += chars.get(i) == '\n' && broken == 0 ? 1 : 0;
                    }
                    if (result.isError()) {
                        broken++;
                        bytes.position(bytes.position() + result.length());
                    }
                } while (!result.isUnderflow());
            }
        }
        return new Trial(wide, inLongRuns, broken, line);
    }
}
