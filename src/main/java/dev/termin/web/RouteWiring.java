package dev.termin.web;

import dev.termin.run.Problem;
import dev.termin.run.SolveExecutor;
import dev.termin.web.error.Faults;
import dev.termin.web.jobs.Caller;
import dev.termin.web.request.Admission;
import dev.termin.web.request.BodyOrFile;
import dev.termin.web.request.CallerWatch;
import dev.termin.web.request.PostedTable;
import dev.termin.web.request.RequestReaders;
import dev.termin.web.result.ResponseFormat;
import dev.termin.web.result.ResultAnswer;
import dev.termin.web.result.ResultConverter;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.springdoc.core.utils.SpringDocUtils;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.MethodParameter;
import org.springframework.http.HttpMethod;
import org.springframework.http.converter.HttpMessageConverters;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import tools.jackson.databind.json.JsonMapper;

/** Teaches Spring MVC the types in the routes' signatures. */
@Configuration(proxyBeanMethods = false)
class RouteWiring implements WebMvcConfigurer {
  static {
    // RouteDescription says what these mean to a caller.
    SpringDocUtils.getConfig()
        .addAnnotationsToIgnore(BodyOrFile.class)
        .addRequestWrapperToIgnore(
            ResponseFormat.class,
            Faults.class,
            Admission.Ticket.class,
            Caller.class,
            CallerWatch.class,
            PostedTable.class)
        .addResponseWrapperToIgnore(ResultAnswer.class);
  }

  private final RequestResolver requests;
  private final RequestReaders readers;
  private final Admission admission;
  private final SolveExecutor executor;
  private final List<Problem<?, ?>> problems;
  private final JsonMapper json;

  RouteWiring(
      RequestResolver requests,
      RequestReaders readers,
      Admission admission,
      SolveExecutor executor,
      List<Problem<?, ?>> problems,
      JsonMapper json) {
    this.requests = requests;
    this.readers = readers;
    this.admission = admission;
    this.executor = executor;
    this.problems = problems;
    this.json = json;
  }

  @Override
  public void addArgumentResolvers(List<HandlerMethodArgumentResolver> resolvers) {
    resolvers.add(requests);
    resolvers.add(new ByType<>(Admission.Ticket.class, admission::ticketOf));
    resolvers.add(new ByType<>(Caller.class, Caller::of));
    resolvers.add(new ByType<>(PostedTable.class, readers::postedTable));
    resolvers.add(new ByType<>(CallerWatch.class, CallerWatch::on));
  }

  @Override
  public void configureMessageConverters(HttpMessageConverters.ServerBuilder converters) {
    converters.addCustomConverter(new ResultConverter(json));
  }

  @Override
  public void addInterceptors(InterceptorRegistry registry) {
    for (Problem<?, ?> problem : problems) {
      registry
          .addInterceptor(new EarlyRefusal(executor, problem.name()))
          .addPathPatterns(ProblemController.API + problem.name() + ProblemController.SOLVE);
    }
  }

  /** Spares a full service the parsing of a request that it would refuse. */
  private record EarlyRefusal(SolveExecutor executor, String problem)
      implements HandlerInterceptor {
    @Override
    public boolean preHandle(HttpServletRequest http, HttpServletResponse answer, Object route) {
      if (http.getDispatcherType() == DispatcherType.REQUEST
          && HttpMethod.POST.matches(http.getMethod())) {
        executor.requireRoom(problem);
      }
      return true;
    }
  }

  private record ByType<T>(Class<T> type, Function<HttpServletRequest, T> source)
      implements HandlerMethodArgumentResolver {
    @Override
    public boolean supportsParameter(MethodParameter parameter) {
      return parameter.getParameterType() == type;
    }

    @Override
    public T resolveArgument(
        MethodParameter parameter,
        @Nullable ModelAndViewContainer model,
        NativeWebRequest web,
        @Nullable WebDataBinderFactory binders) {
      return source.apply(Objects.requireNonNull(web.getNativeRequest(HttpServletRequest.class)));
    }
  }
}
