package org.territorydispatch.tables;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipOutputStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.output.CloseShieldOutputStream;

/**
 * Rewrites the two things of ECMA-376 that the workbook library cannot read: the strict namespace of a sheet's
 * reference, and cells of type {@code d}, which hold a date as ISO 8601 text. The result is fit only for that library.
 */
final class WorkbookRewriter {
    static final String STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    private static final String TRANSITIONAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private static final Pattern DATE_AND_TIME =
            Pattern.compile("(?:(\\d{4}-\\d\\d-\\d\\d)T|T)?(\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d{1,9})?)?)\\d*Z?");
    /** A time of day alone is written on one of the days from which spreadsheets count. */
    private static final LocalDate LAST_DAY_ZERO = LocalDate.of(1904, 1, 2);

    private WorkbookRewriter() {}

    static void rewrite(Path file) throws IOException {
        Path copy = Files.createTempFile("territory-dispatch-", ".upload");
        try {
            try (ZipFile from = ZipFile.builder().setPath(file).get();
                    var to = new ZipOutputStream(Files.newOutputStream(copy))) {
                to.setLevel(Deflater.BEST_SPEED);
                for (ZipArchiveEntry entry : Collections.list(from.getEntries())) {
                    to.putNextEntry(new ZipEntry(entry.getName()));
                    try (InputStream in = from.getInputStream(entry);
                            var out = new BufferedOutputStream(CloseShieldOutputStream.wrap(to))) {
                        if (entry.getName().matches("(?i).*(workbook[^/]*|sheet[^/]*|worksheets/[^/]+)\\.xml")) {
                            rewrite(in, out);
                        } else {
                            in.transferTo(out);
                        }
                    }
                }
            } catch (XMLStreamException | ZipException e) {
                throw Containers.damagedWorkbook();
            }
            Files.move(copy, file, StandardCopyOption.REPLACE_EXISTING);
        } finally {
            Files.deleteIfExists(copy);
        }
    }

    private static void rewrite(InputStream in, OutputStream out) throws XMLStreamException {
        XMLInputFactory inputs = XMLInputFactory.newDefaultFactory();
        inputs.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        XMLStreamReader reader = inputs.createXMLStreamReader(in);
        XMLStreamWriter writer = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out, "UTF-8");
        boolean inDate = false;
        while (reader.hasNext()) {
            switch (reader.next()) {
                case XMLStreamConstants.START_ELEMENT -> {
                    if (reader.getLocalName().equals("c")) {
                        inDate = "d".equals(reader.getAttributeValue(null, "t"));
                    }
                    copyStart(reader, writer, inDate);
                    if (inDate && reader.getLocalName().equals("v")) {
                        writer.writeCharacters(shown(reader.getElementText().strip()));
                        writer.writeEndElement();
                    }
                }
                case XMLStreamConstants.END_ELEMENT -> writer.writeEndElement();
                case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA ->
                    writer.writeCharacters(reader.getText());
                default -> {
                    // Comments and instructions mean nothing to a table.
                }
            }
        }
        writer.flush();
    }

    /** The library goes by local names, apart from a sheet's reference, so no other namespace is kept. */
    private static void copyStart(XMLStreamReader reader, XMLStreamWriter writer, boolean inDate)
            throws XMLStreamException {
        writer.writeStartElement(reader.getLocalName());
        for (int i = 0; i < reader.getAttributeCount(); i++) {
            String namespace = Objects.toString(reader.getAttributeNamespace(i), "");
            String name = reader.getAttributeLocalName(i);
            if (namespace.isEmpty()) {
                writer.writeAttribute(name, inDate && name.equals("t") ? "str" : reader.getAttributeValue(i));
            } else if (name.equals("id") && (namespace.equals(STRICT) || namespace.equals(TRANSITIONAL))) {
                writer.writeNamespace("r", TRANSITIONAL);
                writer.writeAttribute("r", TRANSITIONAL, name, reader.getAttributeValue(i));
            }
        }
    }

    /** A spreadsheet shows its dates without a zone, and 08:59:59.9999 as 09:00. */
    private static String shown(String iso) {
        Matcher match = DATE_AND_TIME.matcher(iso);
        if (!match.matches()) {
            return iso;
        }
        try {
            LocalDate date = match.group(1) == null ? LocalDate.MIN : LocalDate.parse(match.group(1));
            LocalDateTime moment = date.atTime(LocalTime.parse(match.group(2)))
                    .plusNanos(500_000_000)
                    .truncatedTo(ChronoUnit.SECONDS);
            return date.isAfter(LAST_DAY_ZERO)
                    ? moment.toString()
                    : moment.toLocalTime().toString();
        } catch (DateTimeParseException e) {
            return iso;
        }
    }
}
