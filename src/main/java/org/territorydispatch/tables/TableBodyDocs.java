package org.territorydispatch.tables;

import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.core.converter.ResolvedSchema;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.BinarySchema;
import io.swagger.v3.oas.models.media.BooleanSchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.springdoc.core.customizers.GlobalOpenApiCustomizer;
import org.springdoc.core.customizers.GlobalOperationCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;
import tools.jackson.databind.json.JsonMapper;

/** Writes what {@link TableBody} says into the OpenAPI document. */
@Component
class TableBodyDocs implements GlobalOperationCustomizer, GlobalOpenApiCustomizer {
    /** Met while operations are described, and added to the document's components afterwards. */
    private final Map<String, Schema<?>> rowSchemas = new ConcurrentSkipListMap<>();

    @Override
    public Operation customize(Operation operation, HandlerMethod method) {
        TableBody table = method.getMethodAnnotation(TableBody.class);
        if (table == null) {
            return operation;
        }
        RequestBody body = operation.getRequestBody() == null ? new RequestBody() : operation.getRequestBody();
        Content content = forms(table);
        if (body.getContent() != null) {
            content.putAll(body.getContent());
        }
        operation.requestBody(body.content(content).required(true));
        addOption(
                operation, "dryRun", new BooleanSchema(), "Only report how the file is understood, and store nothing");
        addOption(
                operation,
                "dateOrder",
                new StringSchema()._enum(List.of("dmy", "mdy")),
                "How to read 03/04/2025, where no date in the file tells");
        addOption(
                operation,
                "decimal",
                new StringSchema()._enum(List.of("point", "comma")),
                "The decimal mark, where no number in the file tells");
        addOption(operation, "charset", new StringSchema(), "The encoding, if it is neither Unicode nor Windows-1252");
        addOption(operation, "sheet", new StringSchema(), "The workbook's sheet, or * for all that have the columns");
        addOption(operation, "ignoreColumns", new StringSchema(), "Headers to pass over, separated by commas");
        addOption(
                operation,
                "column",
                new ArraySchema().items(new StringSchema()),
                "Says which header is which field, as in lat:dst_lat. Repeat it for each. It outranks the depot's kept columns");
        if (table.keepsColumns()) {
            addOption(operation, "keepColumns", new BooleanSchema(), "Put unknown columns into each stop's extra");
        }
        if (table.skipsRows()) {
            addOption(
                    operation,
                    "skipBadRows",
                    new BooleanSchema(),
                    "Store the sound rows, and list the others under skipped");
        }
        if (table.adds()) {
            addOption(
                    operation,
                    "add",
                    new BooleanSchema(),
                    "Add and replace by id, and keep all that the upload leaves out");
        }
        if (table.checksDates()) {
            addOption(
                    operation,
                    "otherDates",
                    new StringSchema()._enum(List.of("keep", "skip")),
                    "What becomes of rows dated for another day. By default they are kept, with the warning other-dates");
        }
        return operation;
    }

    @Override
    public void customise(OpenAPI document) {
        rowSchemas.forEach((name, schema) -> {
            if (document.getComponents().getSchemas() == null
                    || !document.getComponents().getSchemas().containsKey(name)) {
                document.getComponents().addSchemas(name, schema);
            }
        });
    }

    private Content forms(TableBody table) {
        Object example = JsonMapper.shared().readValue(table.json(), Object.class);
        Schema<?> row = schemaOf(table.row());
        Schema<?> whole = example instanceof List ? new ArraySchema().items(row) : row;
        Schema<?> form = new ObjectSchema().addProperty("file", new BinarySchema());
        return new Content()
                .addMediaType("application/json", new MediaType().schema(whole).example(example))
                .addMediaType(
                        "text/csv", new MediaType().schema(new StringSchema()).example(table.csv()))
                .addMediaType(Download.XLSX.toString(), new MediaType().schema(new BinarySchema()))
                .addMediaType("multipart/form-data", new MediaType().schema(form));
    }

    private Schema<?> schemaOf(Class<?> row) {
        if (row == Object.class) {
            return new ObjectSchema();
        }
        ResolvedSchema resolved =
                ModelConverters.getInstance(true).resolveAsResolvedSchema(new AnnotatedType(row).resolveAsRef(true));
        resolved.referencedSchemas.forEach(rowSchemas::put);
        return resolved.schema;
    }

    private static void addOption(Operation operation, String name, Schema<?> schema, String description) {
        if (operation.getParameters() == null
                || operation.getParameters().stream().noneMatch(given -> name.equals(given.getName()))) {
            operation.addParametersItem(
                    new QueryParameter().name(name).schema(schema).description(description));
        }
    }
}
