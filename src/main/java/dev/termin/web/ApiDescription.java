package dev.termin.web;

import dev.termin.web.error.ProblemDetails;
import dev.termin.web.result.Outcome;
import io.swagger.v3.core.converter.AnnotatedType;
import io.swagger.v3.core.converter.ModelConverters;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.IntegerSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.servers.Server;
import io.swagger.v3.oas.models.tags.Tag;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;
import org.springframework.util.StringUtils;
import org.springframework.web.servlet.support.ServletUriComponentsBuilder;

/** What the OpenAPI document says as a whole, and the parts that its routes share. */
@Component
class ApiDescription implements OpenApiCustomizer {
  /** The tags that a newcomer should meet first. The others follow by name. */
  private static final List<String> FIRST_TAGS = List.of("job-shop", "projects", "quotes", "jobs");

  private final List<ProblemController<?, ?>> controllers;

  ApiDescription(List<ProblemController<?, ?>> controllers) {
    this.controllers = controllers;
  }

  @Override
  public void customise(OpenAPI api) {
    api.info(
        new Info()
            .title("Termin")
            .version("1")
            .description(
                "Schedules work and assigns due dates. To try it, open a `solve` route, pick an example and press *Execute*."));
    api.servers(List.of(new CallersServer()));
    api.getTags()
        .sort(
            Comparator.comparing(
                Tag::getName,
                Comparator.comparingInt(ApiDescription::rank)
                    .thenComparing(Comparator.naturalOrder())));
    addSchemas(api.getComponents(), ProblemDetails.class);
    // Its fields stand in the results themselves.
    api.getComponents().getSchemas().remove(Outcome.class.getSimpleName());
    for (ProblemController<?, ?> controller : controllers) {
      TablesDescription.describe(api, controller.problem().name(), controller.table());
    }
  }

  /**
   * Only the path prefix, which holds under any host name. It is read as the document is written,
   * since springdoc shares one document among all callers.
   */
  private static final class CallersServer extends Server {
    @Override
    public String getUrl() {
      String prefix = ServletUriComponentsBuilder.fromCurrentContextPath().build().getPath();
      return StringUtils.hasLength(prefix) ? prefix : "/";
    }
  }

  private static int rank(String tag) {
    return FIRST_TAGS.contains(tag) ? FIRST_TAGS.indexOf(tag) : FIRST_TAGS.size();
  }

  /** Adds a type and those of its fields, unless springdoc has met them. */
  static void addSchemas(Components components, Class<?> type) {
    ModelConverters.getInstance(true)
        .readAll(new AnnotatedType(type))
        .forEach(
            (name, schema) -> {
              if (components.getSchemas() == null || !components.getSchemas().containsKey(name)) {
                components.addSchemas(name, schema);
              }
            });
  }

  static String operationId(String verb, String problem) {
    return verb
        + Arrays.stream(problem.split("[-/]"))
            .map(StringUtils::capitalize)
            .collect(Collectors.joining());
  }

  static ApiResponse tryLater(String description) {
    return error(description)
        .addHeaderObject(
            "Retry-After",
            new Header().description("Seconds to wait.").schema(new IntegerSchema()));
  }

  static ApiResponse error(String description) {
    MediaType problem = new MediaType().schema(reference(ProblemDetails.class.getSimpleName()));
    return new ApiResponse()
        .description(description)
        .content(new Content().addMediaType("application/problem+json", problem));
  }

  static Schema<?> reference(String name) {
    return new Schema<>().$ref(Components.COMPONENTS_SCHEMAS_REF + name);
  }
}
