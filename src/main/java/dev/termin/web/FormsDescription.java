package dev.termin.web;

import dev.termin.files.export.CsvStyle;
import dev.termin.files.gantt.GanttDrawing;
import dev.termin.web.result.ResponseFormat;
import dev.termin.web.result.ResultAnswer;
import dev.termin.web.result.ResultForm;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.responses.ApiResponse;
import java.math.BigDecimal;
import java.util.Arrays;

/** The forms of a result and their parameters, for {@link RouteDescription}. */
final class FormsDescription {
  private FormsDescription() {}

  /** Describes the 200 of a route that gives a result of that type. */
  static void describe(
      Components components, Operation route, Class<?> resultType, boolean offersMsProject) {
    ApiDescription.addSchemas(components, resultType);
    // Swagger UI and client generators go by the first type.
    Content forms =
        new Content()
            .addMediaType(
                "application/json",
                new MediaType().schema(ApiDescription.reference(resultType.getSimpleName())))
            .addMediaType(ResultForm.CSV_TYPE, file("The schedule's rows, in UTF-8."))
            .addMediaType(ResultForm.XLSX_TYPE, file("The schedule, a summary and details."))
            .addMediaType(ResultForm.SVG_TYPE, file("A Gantt chart."));
    if (offersMsProject) {
      forms.addMediaType(ResultForm.MSPDI_TYPE, file("MS Project's XML."));
    }
    route
        .getResponses()
        .addApiResponse(
            "200",
            new ApiResponse()
                .description(
                    "The result, in the form that `Accept` asks for. Without a schedule, each form gives the status and the conflict.")
                .content(forms)
                .addHeaderObject(ResultAnswer.STATUS_HEADER, header("The result's `status`."))
                .addHeaderObject("Content-Disposition", header("A file name, except for JSON.")))
        .addApiResponse("406", ApiDescription.error("`Accept` allows none of the forms."))
        .putIfAbsent("422", ApiDescription.error("A parameter is wrong."));
    addParameters(route);
  }

  private static void addParameters(Operation route) {
    route.addParametersItem(
        new QueryParameter()
            .name(ResponseFormat.CSV_STYLE)
            .description(
                "For a CSV result: `COMMA` (default) with decimal points, or `SEMICOLON` with decimal commas.")
            .schema(
                new StringSchema()
                    ._enum(Arrays.stream(CsvStyle.values()).map(CsvStyle::name).toList())));
    route.addParametersItem(
        new QueryParameter()
            .name(ResponseFormat.WIDTH)
            .description(
                "For an SVG result: its width in pixels. A wider chart has a finer axis and more labels. Default: 1200, or up to 4000 if it is crowded.")
            .schema(
                new IntegerSchema()
                    .minimum(BigDecimal.valueOf(GanttDrawing.LEAST_WIDTH))
                    .maximum(BigDecimal.valueOf(GanttDrawing.MAX_WIDTH))));
  }

  private static MediaType file(String description) {
    Schema<?> bytes = new StringSchema().format("binary").description(description);
    return new MediaType().schema(bytes);
  }

  private static Header header(String description) {
    return new Header().description(description).schema(new StringSchema());
  }
}
