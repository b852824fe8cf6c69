package dev.termin.web;

import static dev.termin.web.ApiDescription.error;
import static dev.termin.web.ApiDescription.tryLater;

import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.Objects;

/** The headers and errors of the jobs routes, for {@link RouteDescription}. */
final class JobsDescription {
  private JobsDescription() {}

  static void describe(Operation route, String method) {
    ApiResponses answers = route.getResponses();
    for (var parameter : route.getParameters()) {
      if (parameter.getIn().equals("path")) {
        parameter.description("The job's id.");
        answers.addApiResponse("404", error("You have no such job."));
      }
    }
    switch (method) {
      case "submit" -> {
        Objects.requireNonNull(answers.get("202"))
            .addHeaderObject(
                "Location", new Header().description("The job's path.").schema(new StringSchema()));
        answers.addApiResponse("429", tryLater("The queue or the service is full."));
      }
      case "getResultOf" ->
          answers
              .addApiResponse("409", error("The job has no result yet."))
              .addApiResponse("429", tryLater("The service is full."));
      case "listJobs" -> answers.addApiResponse("400", error("A parameter is wrong."));
      case "followJob" -> answers.addApiResponse("429", tryLater("Too many streams are open."));
      default -> {}
    }
    answers.addApiResponse("503", tryLater("The job database is away."));
  }
}
