package dev.termin.web.result;

import dev.termin.files.UserText;
import dev.termin.files.export.CsvStyle;
import dev.termin.files.gantt.GanttDrawing;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Pointer;
import dev.termin.web.request.Query;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;

/**
 * How the caller wants a result: by {@code Accept}, and by the query parameters of the forms.
 *
 * @param width of a chart, in pixels; null to let the chart decide
 */
public record ResponseFormat(ResultForm form, CsvStyle csvStyle, @Nullable Integer width) {
  public static final String WIDTH = "width";
  public static final String CSV_STYLE = "csvStyle";
  public static final Set<String> PARAMETERS = Set.of(WIDTH, CSV_STYLE);

  /** A faulty parameter is added to the faults, and takes its default. */
  public static ResponseFormat of(HttpServletRequest http, Faults faults) {
    List<MediaType> accepted =
        MediaType.parseMediaTypes(Collections.list(http.getHeaders(HttpHeaders.ACCEPT)));
    return new ResponseFormat(
        ResultForm.bestFor(accepted),
        csvStyle(parameter(http, CSV_STYLE, faults), faults),
        width(parameter(http, WIDTH, faults), faults));
  }

  private static @Nullable String parameter(HttpServletRequest http, String name, Faults faults) {
    List<String> given = Query.of(http).getOrDefault(name, List.of());
    if (given.size() > 1) {
      faults.add(Pointer.ROOT, "The query parameter '" + name + "' is given twice.");
    }
    return given.isEmpty() ? null : given.get(0);
  }

  private static CsvStyle csvStyle(@Nullable String text, Faults faults) {
    for (CsvStyle style : CsvStyle.values()) {
      if (style.name().equalsIgnoreCase(text)) {
        return style;
      }
    }
    if (text != null) {
      refuse(CSV_STYLE, "COMMA or SEMICOLON", text, faults);
    }
    return CsvStyle.COMMA;
  }

  private static @Nullable Integer width(@Nullable String text, Faults faults) {
    if (text == null) {
      return null;
    }
    int width = text.matches("[0-9]{1,9}(\\.[0-9]+)?") ? (int) Double.parseDouble(text) : 0;
    if (width >= GanttDrawing.LEAST_WIDTH && width <= GanttDrawing.MAX_WIDTH) {
      return width;
    }
    String range = GanttDrawing.LEAST_WIDTH + " to " + GanttDrawing.MAX_WIDTH;
    refuse(WIDTH, "a number from " + range, text, faults);
    return null;
  }

  private static void refuse(String name, String expected, String text, Faults faults) {
    faults.add(
        Pointer.ROOT,
        "The query parameter '%s' must be %s, not %s."
            .formatted(name, expected, UserText.quoted(text)));
  }
}
