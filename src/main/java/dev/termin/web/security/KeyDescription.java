package dev.termin.web.security;

import dev.termin.web.error.ProblemDetails;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.media.Schema;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import org.springdoc.core.customizers.OpenApiCustomizer;
import org.springframework.stereotype.Component;

/** Adds the API key to the OpenAPI document, which gives Swagger UI its Authorize button. */
@Component
class KeyDescription implements OpenApiCustomizer {
  private static final String SCHEME = "apiKey";

  @Override
  public void customise(OpenAPI api) {
    api.getComponents()
        .addSecuritySchemes(
            SCHEME,
            new SecurityScheme()
                .type(SecurityScheme.Type.HTTP)
                .scheme("bearer")
                .description("A key from the operator. A service without keys needs none."));
    api.addSecurityItem(new SecurityRequirement().addList(SCHEME));
    MediaType problem =
        new MediaType().schema(new Schema<>().$ref(ProblemDetails.class.getSimpleName()));
    ApiResponse refusal =
        new ApiResponse()
            .description("No valid key was sent.")
            .content(new Content().addMediaType("application/problem+json", problem));
    api.getPaths().values().stream()
        .flatMap(path -> path.readOperations().stream())
        .forEach(route -> route.getResponses().addApiResponse("401", refusal));
  }
}
