package org.territorydispatch.tables;

import java.nio.charset.StandardCharsets;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;

/** A response that a browser saves as a file. */
public final class Download {
    public static final MediaType CSV = new MediaType("text", "csv", StandardCharsets.UTF_8);
    public static final MediaType XLSX =
            new MediaType("application", "vnd.openxmlformats-officedocument.spreadsheetml.sheet");
    public static final MediaType GEOJSON = new MediaType("application", "geo+json");
    public static final MediaType GPX = new MediaType("application", "gpx+xml");

    private Download() {}

    /** Characters that a header or a file system might mind become underscores in the name. */
    public static ResponseEntity<byte[]> of(String fileName, MediaType type, byte[] content) {
        ContentDisposition attachment = ContentDisposition.attachment()
                .filename(fileName.replaceAll("[^A-Za-z0-9._-]", "_"))
                .build();
        return ResponseEntity.ok()
                .contentType(type)
                .header(HttpHeaders.CONTENT_DISPOSITION, attachment.toString())
                .body(content);
    }
}
