package dev.termin.web;

import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.ObjectSchema;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** What a {@code BodyOrFile} argument takes: its content types, query parameters and errors. */
final class BodyDescription {
  private static final String UPLOAD = "FileUpload";

  private final Operation route;
  private final Components components;
  private final String request;

  BodyDescription(Operation route, Components components, Class<?> type) {
    this.route = route;
    this.components = components;
    this.request = type.getSimpleName();
    ApiDescription.addSchemas(components, type);
  }

  void ofCheck(Examples examples) {
    describe(
        "A request, and a schedule for it.",
        new Content().addMediaType("application/json", json(examples)));
  }

  void ofTable() {
    describe(
        "A table or a workbook.",
        withFiles(new Content(), new MediaType().schema(new StringSchema()), true));
  }

  void ofRequest(Examples examples, List<String> formats, boolean filesOnly) {
    describe("The request, or a file that stands for it.", content(examples, filesOnly));
    List<Parameter> parameters = new ArrayList<>();
    parameters.add(
        new QueryParameter()
            .name("format")
            .description("The body's format, if it cannot be told from the content.")
            .schema(new StringSchema()._enum(formats)));
    addFields(request, "", parameters);
    // Generated clients take the parameters in this order.
    parameters.addAll(Objects.requireNonNullElse(route.getParameters(), List.of()));
    route.parameters(parameters);
  }

  private void describe(String description, Content content) {
    route.requestBody(new RequestBody().required(true).description(description).content(content));
    route
        .getResponses()
        .addApiResponse("400", ApiDescription.error("The body cannot be read."))
        .addApiResponse("413", ApiDescription.error("The body is past a size limit."))
        .addApiResponse("415", ApiDescription.error("The route does not take this content type."))
        .addApiResponse(
            "422", ApiDescription.error("The request is wrong; `errors` has all its faults."))
        .addApiResponse("429", ApiDescription.tryLater("The service is full."));
  }

  private Content content(Examples examples, boolean filesOnly) {
    MediaType text = new MediaType().schema(new StringSchema());
    examples
        .textFiles()
        .forEach((name, value) -> text.addExamples(name, new Example().value(value)));
    if (text.getExamples() == null) {
      text.example(examples.shortestRequest());
    }
    // Swagger UI and client generators go by the first type.
    Content content = new Content();
    if (!filesOnly) {
      content.addMediaType("application/json", json(examples));
    }
    return withFiles(content, text, filesOnly);
  }

  private Content withFiles(Content content, MediaType text, boolean filesOnly) {
    components.addSchemas(UPLOAD, upload());
    MediaType upload = new MediaType().schema(ApiDescription.reference(UPLOAD));
    content.addMediaType("text/plain", text).addMediaType("multipart/form-data", upload);
    if (filesOnly) {
      // openapi-generator imports the upload's class, but writes none for a schema that it finds
      // only under the bare form type. Its Java clients would not compile.
      content.addMediaType("multipart/form-data; charset=utf-8", upload);
    }
    return content;
  }

  private MediaType json(Examples examples) {
    MediaType json = new MediaType().schema(ApiDescription.reference(request));
    examples
        .requests()
        .forEach((name, value) -> json.addExamples(name, new Example().value(value)));
    return json;
  }

  private static Schema<?> upload() {
    return new ObjectSchema()
        .description("A form with one file.")
        .addProperty(
            "file",
            new StringSchema().format("binary").description("A file in any of the formats."))
        .addRequiredItem("file");
  }

  private void addFields(String schemaName, String prefix, List<Parameter> parameters) {
    Schema<?> owner = Objects.requireNonNull(components.getSchemas().get(schemaName));
    for (String name : owner.getProperties().keySet()) {
      Schema<?> field = Objects.requireNonNull(owner.getProperties().get(name));
      if (name.equals("options") || name.equals("timeline")) {
        String part = field.get$ref().substring(Components.COMPONENTS_SCHEMAS_REF.length());
        addFields(part, name.equals("options") ? "" : name + ".", parameters);
      } else if (field.get$ref() == null
          && field.getItems() == null
          && field.getAdditionalProperties() == null) {
        parameters.add(
            new QueryParameter()
                .name(prefix + name)
                .description("Replaces the body's `" + prefix + name + "`.")
                .schema(field));
      }
    }
  }
}
