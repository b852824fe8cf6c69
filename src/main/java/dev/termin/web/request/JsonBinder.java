package dev.termin.web.request;

import dev.termin.files.UserText;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Hints;
import dev.termin.web.error.Pointer;
import dev.termin.web.error.RefusedRequestException;
import dev.termin.web.error.Remark;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.TokenStreamLocation;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.core.exc.UnexpectedEndOfInputException;
import tools.jackson.core.json.JsonFactory;

/**
 * Fills a request's records from Jackson's tokens in one pass.
 *
 * <p>Jackson's own binding stops at the first fault. This notes the fault, leaves the field absent
 * and reads on, so that the problem's own checks can still run. Lists never hold null.
 */
final class JsonBinder {
  private static final int MAX_ITEMS = 1_000_000;
  private static final int MAX_DEPTH = 32;
  private static final int MAX_STRING = 10_000;
  private static final int MAX_NAME = 1_000;
  private static final int MAX_NUMBER = 100;

  private static final JsonFactory JSON =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(MAX_DEPTH)
                  .maxStringLength(MAX_STRING)
                  .maxNameLength(MAX_NAME)
                  .maxNumberLength(MAX_NUMBER)
                  .build())
          .build();
  private static final int MAX_PARSER_MESSAGE = 200;

  private final JsonParser json;
  private final Faults faults;
  private int items;

  private JsonBinder(JsonParser json, Faults faults) {
    this.json = json;
    this.faults = faults;
  }

  /** The record that the bytes describe. Throws only if they are not one JSON object. */
  static Object bind(byte[] bytes, Shape.RecordShape shape, Faults faults) {
    try (JsonParser json = JSON.createParser(ObjectReadContext.empty(), bytes)) {
      if (json.nextToken() != JsonToken.START_OBJECT) {
        throw new RefusedRequestException(
            HttpStatus.BAD_REQUEST, "The body must be a JSON object.");
      }
      Object request = new JsonBinder(json, faults).readRequest(shape);
      if (json.nextToken() != null) {
        throw notJson(json.currentTokenLocation(), "More follows the end of the object");
      }
      return request;
    } catch (UnexpectedEndOfInputException cutOff) {
      throw notJson(cutOff.getLocation(), "It ends too soon");
    } catch (JacksonException broken) {
      // Jackson's advice on its own settings is of no use to the caller.
      String reason =
          String.valueOf(broken.getOriginalMessage())
              .replaceAll(
                  "(?s)(: enable `| \\(not recognized as one| \\(for \\w+ starting at).*", "");
      throw notJson(broken.getLocation(), UserText.shortened(reason, MAX_PARSER_MESSAGE));
    }
  }

  private static RefusedRequestException notJson(
      @Nullable TokenStreamLocation where, String reason) {
    String place =
        where == null || where.getLineNr() < 1
            ? ""
            : " at line " + where.getLineNr() + ", column " + where.getColumnNr();
    return new RefusedRequestException(
        HttpStatus.BAD_REQUEST, "The JSON cannot be read" + place + ". " + reason + ".");
  }

  private Object readRequest(Shape.RecordShape shape) {
    try {
      return readRecord(shape, Pointer.ROOT);
    } catch (StreamConstraintsException extreme) {
      TokenStreamLocation where = json.currentLocation();
      throw new RefusedRequestException(
          HttpStatus.CONTENT_TOO_LARGE,
          "At line %d, column %d, the JSON is nested too deeply or a value is too long. The limits are %d levels, %d characters in a string, %d in a name and %d digits in a number."
              .formatted(
                  where.getLineNr(),
                  where.getColumnNr(),
                  MAX_DEPTH,
                  MAX_STRING,
                  MAX_NAME,
                  MAX_NUMBER));
    }
  }

  private Object readRecord(Shape.RecordShape shape, Pointer at) {
    @Nullable Object[] values = new Object[shape.fields().size()];
    boolean[] seen = new boolean[values.length];
    for (String name = json.nextName(); name != null; name = json.nextName()) {
      JsonToken token = json.nextToken();
      Shape.RecordShape.Field field = shape.fields().get(name);
      if (field == null) {
        String unknown = name;
        skip(
            at.at(name),
            () -> "Unknown field. " + Hints.forUnknown(unknown, shape.fields().keySet()));
      } else if (seen[field.index()]) {
        skipRepeated(at.at(name));
      } else {
        seen[field.index()] = true;
        values[field.index()] =
            token == JsonToken.VALUE_NULL ? null : read(field.shape(), at.at(name));
      }
    }
    return shape.create(values);
  }

  private List<Object> readList(Shape item, Pointer at) {
    List<Object> list = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      list.add(readItem(item, at.at(list.size())));
    }
    return Collections.unmodifiableList(list);
  }

  private Map<String, Object> readMap(Shape value, Pointer at) {
    Map<String, Object> map = new LinkedHashMap<>();
    for (String key = json.nextName(); key != null; key = json.nextName()) {
      json.nextToken();
      if (map.containsKey(key)) {
        skipRepeated(at.at(key));
      } else {
        map.put(key, readItem(value, at.at(key)));
      }
    }
    return Collections.unmodifiableMap(map);
  }

  private Object readItem(Shape shape, Pointer at) {
    if (++items > MAX_ITEMS) {
      throw new RefusedRequestException(
          HttpStatus.CONTENT_TOO_LARGE,
          Remark.at(at, "A request's lists may hold " + MAX_ITEMS + " items in all."));
    }
    Object item = read(shape, at);
    return item == null ? shape.blank() : item;
  }

  private @Nullable Object read(Shape shape, Pointer at) {
    JsonToken token = json.currentToken();
    if (token == JsonToken.START_OBJECT && shape instanceof Shape.RecordShape record) {
      return readRecord(record, at);
    }
    if (token == JsonToken.START_OBJECT && shape instanceof Shape.MapOf map) {
      return readMap(map.value(), at);
    }
    if (token == JsonToken.START_ARRAY && shape instanceof Shape.ListOf list) {
      return readList(list.item(), at);
    }
    Object value = Scalars.read(json, shape);
    if (value == null) {
      skip(at, () -> "Must be " + shape.expected() + ", not " + found(shape) + ".");
    }
    return value;
  }

  private String found(Shape wanted) {
    return switch (json.currentToken()) {
      case START_OBJECT -> "an object";
      case START_ARRAY -> "an array";
      case VALUE_STRING ->
          (wanted instanceof Shape.Choice ? "" : "the string ") + UserText.quoted(json.getString());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT ->
          wanted == Shape.Scalar.NUMBER
              ? "one so large"
              : "the number " + UserText.shortened(json.getString(), 30);
      default -> json.getString();
    };
  }

  private void skipRepeated(Pointer at) {
    skip(at, () -> "Is given twice.");
  }

  private void skip(Pointer at, Supplier<String> fault) {
    faults.add(at, fault);
    json.skipChildren();
  }
}
