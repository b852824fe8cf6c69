package dev.termin.web;

import static dev.termin.web.ApiDescription.error;
import static dev.termin.web.ApiDescription.tryLater;

import dev.termin.web.jobs.JobDesk;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.headers.Header;
import io.swagger.v3.oas.models.media.StringSchema;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.responses.ApiResponses;
import java.util.Objects;

/** The headers and errors of the jobs routes, for {@link ApiDescription}. */
final class JobsDescription {
  private JobsDescription() {}

  static void describeSubmission(Operation route) {
    route.addParametersItem(
        new HeaderParameter()
            .name(JobDesk.IDEMPOTENCY_KEY)
            .description(
                "Makes a retry safe: the same key and request give the first job again. With another request it is a 422.")
            .schema(new StringSchema().minLength(1).maxLength(255)));
    ApiResponses answers = route.getResponses();
    Objects.requireNonNull(answers.get("202"))
        .addHeaderObject(
            "Location", new Header().description("The job's path.").schema(new StringSchema()));
    answers.addApiResponse("429", tryLater("The queue or the service is full."));
    addOutage(route);
  }

  static Operation describeResult(OpenAPI api, String problem) {
    String path = ProblemController.API + problem + "/jobs/{id}/result";
    Operation route = Objects.requireNonNull(api.getPaths().get(path)).getGet();
    route.operationId(ApiDescription.operationId("getResultOf", problem));
    addMissingJob(route);
    route
        .getResponses()
        .addApiResponse("409", error("The job has no result yet."))
        .addApiResponse("429", tryLater("The service is full."));
    addOutage(route);
    return route;
  }

  static void describeSharedRoutes(OpenAPI api) {
    for (var path : api.getPaths().entrySet()) {
      if (path.getKey().startsWith(ProblemController.API + "jobs")) {
        path.getValue().readOperations().forEach(route -> describeShared(path.getKey(), route));
      }
    }
  }

  private static void describeShared(String path, Operation route) {
    if (path.contains("{id}")) {
      addMissingJob(route);
    } else {
      route.getResponses().addApiResponse("400", error("A parameter is wrong."));
    }
    if (path.endsWith("/events")) {
      route.getResponses().addApiResponse("429", tryLater("Too many streams are open."));
    }
    addOutage(route);
  }

  private static void addMissingJob(Operation route) {
    route.getParameters().get(0).description("The job's id.");
    route.getResponses().addApiResponse("404", error("You have no such job."));
  }

  private static void addOutage(Operation route) {
    route.getResponses().addApiResponse("503", tryLater("The job database is away."));
  }
}
