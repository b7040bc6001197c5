package org.territorydispatch.tables;

import jakarta.servlet.http.HttpServletRequest;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Component;
import org.springframework.web.multipart.MultipartFile;
import org.springframework.web.multipart.MultipartHttpServletRequest;
import org.springframework.web.servlet.HandlerMapping;
import org.springframework.web.util.WebUtils;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;

/** Takes in a table: a request's raw body, or its multipart part {@code file}. */
@Component
public class TableReader {
    private final Limits limits;
    private final KeptColumns kept;

    /** A reader that knows of no depot's own headers. */
    public TableReader(Limits limits) {
        this(limits, depot -> Map.of());
    }

    @Autowired
    TableReader(Limits limits, KeptColumns kept) {
        this.kept = kept;
        this.limits = limits;
    }

    /** Reads the whole body before it returns, so that a slow client holds no transaction open. */
    public Upload receive(HttpServletRequest request) {
        var form = WebUtils.getNativeRequest(request, MultipartHttpServletRequest.class);
        ReadOptions options = ReadOptions.parse(request.getQueryString(), keptColumns(request));
        try {
            if (form == null) {
                return receive(request.getInputStream(), request.getContentType(), options, "");
            }
            MultipartFile part = onlyFile(form);
            try (InputStream in = part.getInputStream()) {
                return receive(in, part.getContentType(), options, "");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /**
     * Takes a JSON list that came inside a larger body. It has no options, and all its rows must be sound.
     *
     * @param field where the list stood, which errors name
     */
    public Upload receiveJson(byte[] list, String field) {
        ReadOptions options = ReadOptions.parse(null, Map.of()).withoutSkipping();
        try {
            return receive(new ByteArrayInputStream(list), MediaType.APPLICATION_JSON_VALUE, options, field);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Map<String, String> keptColumns(HttpServletRequest request) {
        return request.getAttribute(HandlerMapping.URI_TEMPLATE_VARIABLES_ATTRIBUTE) instanceof Map<?, ?> path
                        && path.get("depot") instanceof String depot
                ? kept.of(depot)
                : Map.of();
    }

    /** @param query the options, as a URL's query would give them */
    Upload receive(InputStream body, @Nullable String contentType, @Nullable String query) throws IOException {
        return receive(body, contentType, ReadOptions.parse(query, Map.of()), "");
    }

    private Upload receive(InputStream body, @Nullable String contentType, ReadOptions options, String listName)
            throws IOException {
        Path file = Files.createTempFile("territory-dispatch-", ".upload");
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                copy(body, out);
            }
            return new Upload(file, label(contentType), options, limits, listName);
        } catch (IOException | RuntimeException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    private static MultipartFile onlyFile(MultipartHttpServletRequest form) {
        List<MultipartFile> files =
                form.getMultiFileMap().values().stream().flatMap(List::stream).toList();
        if (files.size() != 1) {
            throw Problem.unreadable(
                    "file", "The form holds %d files. Send one, in a part named file.".formatted(files.size()));
        }
        // An option sent as a field would go unnoticed, and a dry run would then store the file.
        String query = form.getQueryString() == null ? "" : form.getQueryString();
        for (String field : form.getParameterMap().keySet()) {
            if (ReadOptions.isOption(field) && !query.contains(field)) {
                throw Problem.invalid(field, "This option is in the form. Put it in the address, after the ?.");
            }
        }
        return files.get(0);
    }

    private void copy(InputStream body, OutputStream out) throws IOException {
        var buffer = new byte[1 << 16];
        long size = 0;
        for (int count = fill(body, buffer); count > 0; count = fill(body, buffer)) {
            size += count;
            if (size > limits.of(Limit.BODY_BYTES)) {
                throw limits.exceeded(Limit.BODY_BYTES, "body");
            }
            out.write(buffer, 0, count);
        }
    }

    private static int fill(InputStream body, byte[] buffer) {
        try {
            return body.readNBytes(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw Problem.unreadable("body", "The upload broke off before its end. Send it again.");
        }
    }

    private static @Nullable MediaType label(@Nullable String contentType) {
        try {
            return contentType == null ? null : MediaType.parseMediaType(contentType);
        } catch (InvalidMediaTypeException e) {
            return null;
        }
    }
}
