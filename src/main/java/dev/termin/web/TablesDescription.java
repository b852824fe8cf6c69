package dev.termin.web;

import dev.termin.files.table.DateOrder;
import dev.termin.files.table.DecimalMark;
import dev.termin.files.table.XlsxPackage;
import dev.termin.web.table.TableLayout;
import dev.termin.web.table.TableParameters;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.media.ArraySchema;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds to the OpenAPI document how a problem takes tables, and its template. */
final class TablesDescription {
  private TablesDescription() {}

  static void describe(OpenAPI api, String problem, @Nullable TableLayout layout) {
    String path = ProblemController.API + problem + "/";
    if (layout == null) {
      api.getPaths().remove(path + "template");
      api.getPaths().remove(path + "columns");
      return;
    }
    Objects.requireNonNull(api.getPaths().get(path + "template"))
        .getGet()
        .operationId(ApiDescription.operationId("template", problem))
        .getResponses()
        .addApiResponse(
            "200", new ApiResponse().description("The table.").content(tables(new Content())));
    for (String verb : List.of("convert", "solve", "jobs", "columns")) {
      Operation route = Objects.requireNonNull(api.getPaths().get(path + verb)).getPost();
      Objects.requireNonNull(tables(route.getRequestBody().getContent()).get("text/csv"))
          .addExamples("template", new Example().value(layout.template()));
      if (layout.otherFormat().isPresent()) {
        route
            .getRequestBody()
            .getContent()
            .addMediaType(
                "application/xml",
                new MediaType().schema(new StringSchema().description("MS Project's XML.")));
      }
      addParameters(route);
      layout.parameters().forEach((name, description) -> add(route, name, description));
      // Last, since generated clients take the parameters in this order.
      route.addParametersItem(
          new QueryParameter()
              .name(TableParameters.COLUMN)
              .description(
                  "For a table: what a column is, as `heading:field`. `heading:` ignores it, and `sheet!heading:field` is for one sheet.")
              .schema(new ArraySchema().items(new StringSchema())));
    }
  }

  private static Content tables(Content content) {
    return content
        .addMediaType("text/csv", new MediaType().schema(new StringSchema()))
        .addMediaType(
            XlsxPackage.MEDIA_TYPE, new MediaType().schema(new StringSchema().format("binary")));
  }

  private static void addParameters(Operation route) {
    add(route, TableParameters.DATE_ORDER, "how to read 03/04/2027.", DateOrder.values());
    add(route, TableParameters.DECIMAL, "its decimal mark.", DecimalMark.values());
    add(route, TableParameters.ENCODING, "its code page, such as `windows-1250`.");
    add(route, TableParameters.SHEET, "the name of the workbook's sheet.");
  }

  private static void add(Operation route, String name, String description, Enum<?>... choices) {
    StringSchema schema = new StringSchema();
    Stream.of(choices).map(Enum::name).forEach(schema::addEnumItem);
    route.addParametersItem(
        new QueryParameter().name(name).description("For a table: " + description).schema(schema));
  }
}
