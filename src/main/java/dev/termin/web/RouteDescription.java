package dev.termin.web;

import dev.termin.run.Problem;
import dev.termin.web.jobs.Caller;
import dev.termin.web.request.BodyOrFile;
import dev.termin.web.request.CheckRequest;
import dev.termin.web.request.PostedTable;
import dev.termin.web.request.RequestReaders;
import dev.termin.web.result.ResponseFormat;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.Operation;
import java.util.List;
import org.springdoc.core.customizers.GlobalOperationComponentsCustomizer;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.method.HandlerMethod;

/** Reads from a route's signature what springdoc cannot, since the types are Termin's own. */
@Component
class RouteDescription implements GlobalOperationComponentsCustomizer {
  private final RequestReaders readers;
  private final List<ProblemController<?, ?>> controllers;

  RouteDescription(RequestReaders readers, List<ProblemController<?, ?>> controllers) {
    this.readers = readers;
    this.controllers = controllers;
  }

  @Override
  public Operation customize(Operation route, Components components, HandlerMethod method) {
    for (ProblemController<?, ?> controller : controllers) {
      if (method.getBeanType().isInstance(controller)) {
        describe(route, components, method, controller);
      }
    }
    if (takes(method, Caller.class)) {
      JobsDescription.describe(route, method.getMethod().getName());
    }
    return route;
  }

  /** springdoc calls only the other one. */
  @Override
  public Operation customize(Operation route, HandlerMethod method) {
    return route;
  }

  private void describe(
      Operation route,
      Components components,
      HandlerMethod method,
      ProblemController<?, ?> controller) {
    Problem<?, ?> problem = controller.problem();
    route.operationId(ApiDescription.operationId(method.getMethod().getName(), problem.name()));
    for (MethodParameter parameter : method.getMethodParameters()) {
      if (parameter.hasParameterAnnotation(BodyOrFile.class)) {
        Class<?> type = parameter.getParameterType();
        BodyDescription body = new BodyDescription(route, components, type);
        if (CheckRequest.class.isAssignableFrom(type)) {
          body.ofCheck(new Examples(problem.name() + "/check"));
        } else {
          boolean converts = method.getReturnType().getParameterType() == type;
          body.ofRequest(new Examples(problem.name()), readers.of(type).formatNames(), converts);
        }
      }
    }
    if (takes(method, PostedTable.class)) {
      new BodyDescription(route, components, problem.requestType()).ofTable();
    }
    if (takes(method, ResponseFormat.class)) {
      FormsDescription.describe(
          components, route, problem.resultType(), controller.offersMsProject());
    }
  }

  private static boolean takes(HandlerMethod method, Class<?> type) {
    return List.of(method.getMethod().getParameterTypes()).contains(type);
  }
}
