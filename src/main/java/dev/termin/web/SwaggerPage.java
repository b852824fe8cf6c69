package dev.termin.web;

import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.springdoc.core.properties.SwaggerUiConfigProperties;
import org.springdoc.core.properties.SwaggerUiOAuthProperties;
import org.springdoc.core.providers.ObjectMapperProvider;
import org.springdoc.webmvc.ui.SwaggerIndexPageTransformer;
import org.springdoc.webmvc.ui.SwaggerWelcomeCommon;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.core.io.ClassPathResource;
import org.springframework.core.io.Resource;
import org.springframework.stereotype.Component;
import org.springframework.web.servlet.resource.ResourceTransformerChain;
import org.springframework.web.servlet.resource.TransformedResource;

/** Adds Termin's plugin to the script that starts Swagger UI. springdoc has no setting for that. */
@Component
@ConditionalOnBooleanProperty({"springdoc.api-docs.enabled", "springdoc.swagger-ui.enabled"})
class SwaggerPage extends SwaggerIndexPageTransformer {
  private static final Resource PLUGIN = new ClassPathResource("swagger/plugin.js");

  SwaggerPage(
      SwaggerUiConfigProperties settings,
      SwaggerUiOAuthProperties oauth,
      SwaggerWelcomeCommon welcome,
      ObjectMapperProvider json) {
    super(settings, oauth, welcome, json);
  }

  @Override
  public Resource transform(HttpServletRequest http, Resource file, ResourceTransformerChain chain)
      throws IOException {
    Resource served = super.transform(http, file, chain);
    if (!"swagger-initializer.js".equals(file.getFilename())) {
      return served;
    }
    String script =
        PLUGIN.getContentAsString(StandardCharsets.UTF_8)
            + served
                .getContentAsString(StandardCharsets.UTF_8)
                .replace("plugins: [", "plugins: [TerminPlugin,");
    return new TransformedResource(file, script.getBytes(StandardCharsets.UTF_8));
  }
}
