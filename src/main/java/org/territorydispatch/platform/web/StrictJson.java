package org.territorydispatch.platform.web;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Writer;
import java.lang.reflect.Type;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.springframework.stereotype.Component;
import org.territorydispatch.platform.Limit;
import org.territorydispatch.platform.Limits;
import org.territorydispatch.platform.Problem;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.MapperFeature;
import tools.jackson.databind.cfg.EnumFeature;
import tools.jackson.databind.json.JsonMapper;

/** Reads a user's JSON document whole. It guesses at nothing but the encoding, and refuses with the field's path. */
@Component
public final class StrictJson {
    /** Each token becomes an object, so their number bounds memory where the size alone would not. */
    private static final int BYTES_PER_TOKEN = 12;

    private static final long FEWEST_TOKENS = 100_000;

    private final Limits limits;
    private final JsonMapper mapper;

    public StrictJson(Limits limits) {
        this.limits = limits;
        var constraints = StreamReadConstraints.builder()
                .maxNestingDepth((int) Math.min(limits.of(Limit.JSON_DEPTH), 500))
                .maxTokenCount(Math.max(FEWEST_TOKENS, limits.of(Limit.JSON_BYTES) / BYTES_PER_TOKEN));
        this.mapper = JsonMapper.builder(JsonFactory.builder()
                        .streamReadConstraints(constraints.build())
                        .build())
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
                .disable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .enable(EnumFeature.FAIL_ON_NUMBERS_FOR_ENUMS)
                .disable(MapperFeature.ALLOW_COERCION_OF_SCALARS)
                .changeDefaultNullHandling(nulls -> JsonSetter.Value.forContentNulls(Nulls.FAIL))
                .addModule(StrictScalars.module())
                .build();
    }

    public <T> T read(InputStream body, Class<T> type) throws IOException {
        return type.cast(readAs(body, type));
    }

    Limits limits() {
        return limits;
    }

    Object readAs(InputStream body, Type type) throws IOException {
        long most = limits.of(Limit.JSON_BYTES);
        byte[] bytes = body.readNBytes((int) Math.min(most + 1, Integer.MAX_VALUE - 8));
        if (bytes.length > most) {
            throw limits.exceeded(Limit.JSON_BYTES, "body");
        }
        var javaType = mapper.constructType(type);
        try (JsonParser parser = parser(bytes)) {
            JsonToken first = parser.nextToken();
            if (first == null || !first.isStructStart()) {
                throw JsonFaults.wrongDocument(javaType.getRawClass());
            }
            Object value = mapper.readValue(parser, javaType);
            if (parser.nextToken() != null) {
                throw Problem.unreadable("body", "More follows the end of the JSON document. Send one document.");
            }
            return value;
        } catch (JacksonException e) {
            throw JsonFaults.explain(e, limits);
        }
    }

    /** Jackson knows the Unicode encodings and their marks. What is none of them comes from Windows. */
    private JsonParser parser(byte[] bytes) throws IOException {
        for (int index = 0; index < Math.min(4, bytes.length); index++) {
            if (bytes[index] == 0) {
                return mapper.createParser(bytes);
            }
        }
        try (var text = new InputStreamReader(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8.newDecoder())) {
            text.transferTo(Writer.nullWriter());
            return mapper.createParser(bytes);
        } catch (CharacterCodingException notUtf8) {
            return mapper.createParser(new String(bytes, Charset.forName("windows-1252")));
        }
    }
}
