package org.territorydispatch.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/** Tells binary files by their first bytes, and vets a workbook before any of it is held in memory. */
final class Containers {
    private static final String ZIP = "504b0304";
    private static final Pattern RECALCULATES = Pattern.compile("fullCalcOnLoad\\s*=\\s*[\"'](1|true)");
    private static final Map<String, String> NOT_TABLES = Map.of(
            "d0cf11e0", "an old .xls workbook, or one with a password",
            "25504446", "a PDF document",
            "1f8b08", "a gzip archive",
            "377abcaf", "a 7-Zip archive",
            "89504e47", "a picture",
            "ffd8ff", "a picture");
    /** Sheets are streamed, but the other parts are held whole, at several times their size. */
    private static final long LARGEST_HELD_PARTS = Runtime.getRuntime().maxMemory() / 6;

    private Containers() {}

    static boolean isZip(byte[] head) {
        return signature(head).startsWith(ZIP);
    }

    static void refuseKnownBinary(byte[] head) {
        NOT_TABLES.forEach((signature, what) -> {
            if (signature(head).startsWith(signature)) {
                throw notATable(what);
            }
        });
    }

    /** Unpacks everything once, since the sizes that an archive states need not be true. */
    static WorkbookTraits checkWorkbook(Path file, Limits limits) {
        // The workbook library's own archive reader, so that both see the same parts.
        try (ZipFile zip = ZipFile.builder().setPath(file).get()) {
            if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null) {
                throw notATable("a zip archive, or a workbook in another format such as .ods");
            }
            long unpacked = 0;
            long held = 0;
            var scan = new PartScan();
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                long size = unpackedSize(zip, entry, scan, limits.of(Limit.WORKBOOK_BYTES) - unpacked);
                unpacked += size;
                held += entry.getName().matches("(?i).*(sharedStrings|styles|workbook)[^/]*") ? size : 0;
                if (unpacked > limits.of(Limit.WORKBOOK_BYTES)) {
                    throw limits.exceeded(Limit.WORKBOOK_BYTES, "body");
                }
            }
            if (held > LARGEST_HELD_PARTS) {
                throw Problem.tooLarge(
                        "body",
                        "The workbook's texts and styles take %d MB, and this service's memory allows %d. Save it as CSV."
                                .formatted(held >> 20, LARGEST_HELD_PARTS >> 20));
            }
            return traits(zip, scan.sawDateCell);
        } catch (IOException | IllegalArgumentException e) {
            throw damagedWorkbook();
        }
    }

    private static WorkbookTraits traits(ZipFile zip, boolean hasDateCells) throws IOException {
        boolean hasStyles = false;
        var settings = new StringBuilder();
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            hasStyles |= entry.getName().matches("(?i).*styles[^/]*\\.xml");
            if (entry.getName().matches("(?i).*workbook[^/]*\\.xml")) {
                try (InputStream in = zip.getInputStream(entry)) {
                    settings.append(new String(in.readAllBytes(), StandardCharsets.ISO_8859_1));
                }
            }
        }
        return new WorkbookTraits(
                hasStyles,
                RECALCULATES.matcher(settings).find(),
                hasDateCells || settings.indexOf(WorkbookRewriter.STRICT) >= 0);
    }

    /** Stops soon after {@code most} bytes. */
    private static long unpackedSize(ZipFile zip, ZipArchiveEntry entry, PartScan scan, long most) throws IOException {
        if (entry.getSize() > most) {
            return entry.getSize();
        }
        var buffer = new byte[1 << 16];
        var checksum = new CRC32();
        long size = 0;
        try (InputStream in = zip.getInputStream(entry)) {
            for (int read = in.read(buffer); read > 0 && size <= most; read = in.read(buffer)) {
                checksum.update(buffer, 0, read);
                size += read;
                scan.pass(buffer, read);
            }
        }
        if (size <= most && checksum.getValue() != entry.getCrc()) {
            throw damagedWorkbook();
        }
        return size;
    }

    /** Watches the bytes of a workbook's parts for damaged cell addresses, and for cells of type {@code d}. */
    private static final class PartScan {
        private static final String CELL_OPENING = "<c r=\"";
        private static final long DATE_TYPE = packed(" t=\"d\"");
        private static final long DATE_TYPE_IN_APOSTROPHES = packed(" t='d'");
        private static final long SIX_BYTES = (1L << 48) - 1;

        /** How much of a cell's opening the bytes so far end in. */
        private int matched;

        private long lastBytes;
        private boolean sawDateCell;

        private static long packed(String text) {
            return text.chars().asLongStream().reduce(0, (bytes, next) -> bytes << 8 | next);
        }

        /**
         * The library makes room for every column up to a cell's, which takes gigabytes if its address is damaged. A
         * sheet's last column is XFD, so no address has four letters.
         */
        void pass(byte[] bytes, int count) {
            for (int i = 0; i < count; i++) {
                boolean goesOn = matched < CELL_OPENING.length()
                        ? bytes[i] == CELL_OPENING.charAt(matched)
                        : Character.isLetter(bytes[i]);
                matched = goesOn ? matched + 1 : 0;
                if (matched == CELL_OPENING.length() + 4) {
                    throw damagedWorkbook();
                }
                lastBytes = (lastBytes << 8 | bytes[i] & 0xFF) & SIX_BYTES;
                sawDateCell |= lastBytes == DATE_TYPE || lastBytes == DATE_TYPE_IN_APOSTROPHES;
            }
        }
    }

    static Problem damagedWorkbook() {
        return Problem.unreadable(
                "body",
                "The workbook is damaged or cut off. Save it again as .xlsx; with curl, send it by --data-binary.");
    }

    private static Problem notATable(String what) {
        return Problem.unreadable("body", "This is %s. Send the table itself, saved as CSV or .xlsx.".formatted(what));
    }

    private static String signature(byte[] head) {
        return HexFormat.of().formatHex(head, 0, Math.min(head.length, 4));
    }
}
