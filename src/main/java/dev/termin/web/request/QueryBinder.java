package dev.termin.web.request;

import dev.termin.files.UserText;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Hints;
import dev.termin.web.error.Pointer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Sets a request's single-valued fields, and those of its options, from query parameters. */
final class QueryBinder {
  /** The one parameter that is about the body rather than a field of the request. */
  static final String FORMAT = "format";

  private static final String OPTIONS = "options";

  private final Shape.RecordShape request;
  private final Shape.RecordShape.Field optionsField;
  private final Shape.RecordShape options;
  private final List<String> names = new ArrayList<>(List.of(FORMAT));

  QueryBinder(Shape.RecordShape request) {
    this.request = request;
    this.optionsField = Objects.requireNonNull(request.fields().get(OPTIONS));
    this.options = (Shape.RecordShape) optionsField.shape();
    for (Shape.RecordShape owner : List.of(request, options)) {
      owner
          .fields()
          .forEach(
              (name, field) -> {
                if (field.shape() instanceof Shape.Scalar
                    || field.shape() instanceof Shape.Choice) {
                  names.add(name);
                }
              });
    }
  }

  /** A copy of the request in which the parameters replace what the body said. */
  Object bind(Object body, Map<String, List<String>> parameters, Faults faults) {
    Object bound = body;
    for (var parameter : parameters.entrySet()) {
      String name = parameter.getKey();
      List<String> values = parameter.getValue();
      if (!names.contains(name)) {
        faults.add(
            Pointer.ROOT,
            () ->
                "Unknown query parameter "
                    + UserText.quoted(name)
                    + ". "
                    + Hints.forUnknown(name, names));
      } else if (values.size() > 1) {
        faults.add(Pointer.ROOT, "The query parameter '" + name + "' is given twice.");
      } else if (request.fields().containsKey(name)) {
        bound = set(request, bound, Pointer.ROOT, name, values.get(0), faults);
      } else if (options.fields().containsKey(name)) {
        Object old =
            Objects.requireNonNullElseGet(
                Shape.RecordShape.valueOf(bound, optionsField), options::blank);
        bound =
            request.with(
                bound,
                optionsField,
                set(options, old, Pointer.to(OPTIONS), name, values.get(0), faults));
      }
    }
    return bound;
  }

  private static Object set(
      Shape.RecordShape shape, Object record, Pointer at, String name, String text, Faults faults) {
    Shape.RecordShape.Field field = Objects.requireNonNull(shape.fields().get(name));
    Object value = Scalars.parse(text, field.shape());
    if (value == null) {
      faults.add(
          at.at(name),
          "The query parameter '%s' must be %s, not %s."
              .formatted(name, field.shape().expected(), UserText.quoted(text)));
    }
    return shape.with(record, field, value);
  }
}
