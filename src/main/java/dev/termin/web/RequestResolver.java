package dev.termin.web;

import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.BodyOrFile;
import dev.termin.web.request.RequestReaders;
import dev.termin.web.result.ResponseFormat;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.validation.ConstraintViolation;
import jakarta.validation.Valid;
import jakarta.validation.Validator;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.stereotype.Component;
import org.springframework.web.bind.support.WebDataBinderFactory;
import org.springframework.web.context.request.NativeWebRequest;
import org.springframework.web.method.support.HandlerMethodArgumentResolver;
import org.springframework.web.method.support.ModelAndViewContainer;

/**
 * Supplies the arguments that a caller can get wrong: the {@link ResponseFormat}, the {@link
 * BodyOrFile} request, and after them the {@link Faults} of both.
 */
@Component
final class RequestResolver implements HandlerMethodArgumentResolver {
  private static final String FAULTS = Faults.class.getName();

  private final RequestReaders readers;
  private final Validator validator;

  RequestResolver(RequestReaders readers, Validator validator) {
    this.readers = readers;
    this.validator = validator;
  }

  @Override
  public boolean supportsParameter(MethodParameter parameter) {
    Class<?> type = parameter.getParameterType();
    return parameter.hasParameterAnnotation(BodyOrFile.class)
        || type == ResponseFormat.class
        || type == Faults.class;
  }

  @Override
  public Object resolveArgument(
      MethodParameter parameter,
      @Nullable ModelAndViewContainer model,
      NativeWebRequest web,
      @Nullable WebDataBinderFactory binders) {
    HttpServletRequest http =
        Objects.requireNonNull(web.getNativeRequest(HttpServletRequest.class));
    Faults faults = http.getAttribute(FAULTS) instanceof Faults earlier ? earlier : new Faults();
    Class<?> type = parameter.getParameterType();
    if (type == Faults.class) {
      // They can hold a whole table, which must not stay on the heap while the solve runs.
      http.removeAttribute(FAULTS);
      return faults;
    }
    List<Class<?>> signature = List.of(parameter.getExecutable().getParameterTypes());
    Object argument;
    if (type == ResponseFormat.class) {
      argument = ResponseFormat.of(http, faults);
    } else {
      Set<String> ofRoute =
          signature.contains(ResponseFormat.class) ? ResponseFormat.PARAMETERS : Set.of();
      argument = readers.of(type).read(http, ofRoute, faults);
    }
    if (parameter.hasParameterAnnotation(Valid.class)) {
      faults.addNewsFrom(brokenAnnotations(argument));
    }
    if (signature.indexOf(Faults.class) > parameter.getParameterIndex()) {
      http.setAttribute(FAULTS, faults);
    } else {
      faults.throwIfAny();
    }
    return argument;
  }

  Faults brokenAnnotations(Object request) {
    Faults faults = new Faults();
    validator.validate(request).stream()
        .sorted(Comparator.comparing(violation -> violation.getPropertyPath().toString()))
        .forEach(violation -> faults.add(pointerTo(violation), violation.getMessage()));
    return faults;
  }

  private static Pointer pointerTo(ConstraintViolation<?> violation) {
    Pointer at = Pointer.ROOT;
    for (var node : violation.getPropertyPath()) {
      at = (node.getIndex() == null ? at : at.at(node.getIndex())).at(node.getName());
    }
    return at;
  }
}
