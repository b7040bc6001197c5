package org.territorydispatch.platform.web;

import java.io.IOException;
import java.lang.reflect.Type;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpInputMessage;
import org.springframework.http.HttpOutputMessage;
import org.springframework.http.MediaType;
import org.springframework.http.converter.AbstractGenericHttpMessageConverter;
import org.territorydispatch.platform.Limit;

/** Reads each {@code @RequestBody} with {@link StrictJson}, whatever content type the client gave it. */
final class StrictJsonConverter extends AbstractGenericHttpMessageConverter<Object> {
    private final StrictJson json;

    StrictJsonConverter(StrictJson json) {
        super(MediaType.ALL);
        this.json = json;
    }

    @Override
    public boolean canRead(Type type, @Nullable Class<?> context, @Nullable MediaType mediaType) {
        return type != byte[].class && type != String.class;
    }

    @Override
    public Object read(Type type, @Nullable Class<?> context, HttpInputMessage message) throws IOException {
        json.limits()
                .check(Limit.JSON_BYTES, "body", (double) message.getHeaders().getContentLength());
        return json.readAs(message.getBody(), type);
    }

    @Override
    protected Object readInternal(Class<?> type, HttpInputMessage message) throws IOException {
        return read(type, null, message);
    }

    @Override
    protected boolean canWrite(@Nullable MediaType mediaType) {
        return false;
    }

    @Override
    protected void writeInternal(Object value, @Nullable Type type, HttpOutputMessage message) {
        throw new UnsupportedOperationException("This converter only reads");
    }
}
