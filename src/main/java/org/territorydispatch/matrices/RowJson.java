package org.territorydispatch.matrices;

import java.util.List;
import java.util.stream.DoubleStream;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueDeserializer;
import tools.jackson.databind.ValueSerializer;
import tools.jackson.databind.exc.InvalidFormatException;
import tools.jackson.databind.exc.MismatchedInputException;

/** A matrix row as plain doubles, with JSON's null as NaN: millions of boxed numbers would not fit the heap. */
final class RowJson {
    private RowJson() {}

    static final class Reader extends ValueDeserializer<double[]> {
        @Override
        public double[] deserialize(JsonParser parser, DeserializationContext context) {
            if (!parser.isExpectedStartArrayToken()) {
                throw MismatchedInputException.from(parser, List.class, "Not a row");
            }
            DoubleStream.Builder row = DoubleStream.builder();
            for (int column = 0; parser.nextToken() != JsonToken.END_ARRAY; column++) {
                if (parser.hasToken(JsonToken.VALUE_NULL)) {
                    row.add(Double.NaN);
                } else if (parser.currentToken().isNumeric()) {
                    row.add(parser.getDoubleValue());
                } else {
                    throw InvalidFormatException.from(parser, "Not a number", parser.getString(), Double.class)
                            .prependPath(row, column);
                }
            }
            return row.build().toArray();
        }
    }

    static final class Writer extends ValueSerializer<double[]> {
        @Override
        public void serialize(double[] row, JsonGenerator json, SerializationContext context) {
            json.writeStartArray();
            for (double leg : row) {
                if (Double.isNaN(leg)) {
                    json.writeNull();
                } else {
                    json.writeNumber(leg);
                }
            }
            json.writeEndArray();
        }
    }
}
