package dev.termin.web.request;

import dev.termin.files.Upload;
import dev.termin.files.UserText;
import dev.termin.run.Footprint;
import dev.termin.web.error.Faults;
import dev.termin.web.error.Hints;
import dev.termin.web.error.RefusedRequestException;
import dev.termin.web.table.TableFile;
import dev.termin.web.table.TableLayout;
import jakarta.servlet.http.HttpServletRequest;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.springframework.core.ResolvableType;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;

/**
 * Reads one problem's requests from HTTP: JSON or a file, and then the query parameters.
 *
 * @param <Q> the request: a record of records, lists, maps, enums, strings and boxed values
 */
public final class RequestReader<Q> {
  private static final String JSON = "json";

  private final Class<Q> type;
  private final List<FileFormat<Q>> formats;
  private final @Nullable TableLayout layout;
  private final Admission admission;
  private final Shape.RecordShape shape;
  private final QueryBinder query;

  /** A reader that takes tables too, if there is a layout. */
  RequestReader(
      Class<Q> type,
      List<FileFormat<Q>> formats,
      @Nullable TableLayout layout,
      Admission admission) {
    this.layout = layout;
    this.type = type;
    this.formats = List.copyOf(formats);
    this.admission = admission;
    this.shape = Shape.RecordShape.of(ResolvableType.forClass(type));
    this.query = new QueryBinder(shape);
  }

  /** What {@code ?format=} may be. */
  public List<String> formatNames() {
    List<String> names = new ArrayList<>(List.of(JSON));
    formats.forEach(format -> names.add(format.name()));
    names.addAll(layout == null ? List.of() : TableFile.formatsOf(layout));
    return names;
  }

  /**
   * The request, without the values that are faulty. Throws only if it cannot be read at all, or
   * has no room. The caller ends the turn of its {@link Admission.Ticket} once the model is built.
   *
   * @param ofRoute the query parameters that the route reads itself
   */
  public Q read(HttpServletRequest http, Set<String> ofRoute, Faults faults) {
    Admission.Ticket ticket = admission.ticketOf(http);
    Posted posted = Posted.from(http, ofRoute, ticket);
    if (layout != null && isTable(posted, layout)) {
      return readTable(posted, layout, ticket, faults);
    }
    ticket.beginTurn(footprintOf(posted));
    return type.cast(query.bind(readContent(posted, faults), posted.parameters(), faults));
  }

  /** The request in JSON that the service itself supplies, and that needs no admission. */
  public Q readJson(byte[] json, Faults faults) {
    return type.cast(JsonBinder.bind(json, shape, faults));
  }

  private static boolean isTable(Posted posted, TableLayout layout) {
    List<String> asked = posted.parameters().get(QueryBinder.FORMAT);
    if (asked != null) {
      return TableFile.formatsOf(layout).contains(asked.get(0).toLowerCase(Locale.ROOT));
    }
    return posted.claimsTable()
        || ((posted.hasVagueType()
                || posted.claimsJson()
                || (posted.claimsXml() && layout.otherFormat().isPresent()))
            && !posted.looksLikeJson()
            && TableFile.recognises(posted.content(), layout));
  }

  private Q readTable(Posted posted, TableLayout layout, Admission.Ticket ticket, Faults faults) {
    PostedTable table = new PostedTable(posted, ticket);
    TableFile file = table.open(layout);
    Object request = JsonBinder.bind(table.toJson(file, faults), shape, faults);
    return type.cast(query.bind(request, file.otherParameters(), faults));
  }

  private static Footprint footprintOf(Posted posted) {
    List<String> asked = posted.parameters().getOrDefault(QueryBinder.FORMAT, List.of(JSON));
    return posted.looksLikeJson() && asked.get(0).equalsIgnoreCase(JSON)
        ? Footprint.ofJson(posted.content(), posted.parameters().containsKey("timeline.start"))
        : Footprint.ofText(posted.content());
  }

  private Object readContent(Posted posted, Faults faults) {
    if (!posted.claimsJson() && !posted.hasVagueType()) {
      throw new RefusedRequestException(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE,
          "Send application/json, "
              + (layout == null ? "" : "text/csv, XLSX, ")
              + "text/plain or multipart/form-data, not "
              + UserText.quoted(posted.type().toString())
              + ".");
    }
    if (posted.content().length == 0) {
      throw new RefusedRequestException(HttpStatus.BAD_REQUEST, "The body is empty.");
    }
    Upload file = new Upload(posted.content());
    List<String> asked = posted.parameters().get(QueryBinder.FORMAT);
    String name = asked == null ? recognise(posted, file) : asked.get(0);
    if (name.equalsIgnoreCase(JSON)) {
      return JsonBinder.bind(posted.content(), shape, faults);
    }
    for (FileFormat<Q> format : formats) {
      if (format.name().equalsIgnoreCase(name)) {
        return format.read(file);
      }
    }
    throw new RefusedRequestException(
        HttpStatus.BAD_REQUEST,
        "Unknown format " + UserText.quoted(name) + ". " + Hints.forUnknown(name, formatNames()));
  }

  private String recognise(Posted posted, Upload file) {
    if (posted.looksLikeJson()) {
      return JSON;
    }
    List<String> fitting =
        formats.stream().filter(format -> format.recognises(file)).map(FileFormat::name).toList();
    if (fitting.size() == 1) {
      return fitting.get(0);
    }
    if (fitting.isEmpty() && posted.claimsJson()) {
      return JSON;
    }
    String advice =
        file.lines().size() <= 1 && MediaType.APPLICATION_FORM_URLENCODED.includes(posted.type())
            ? " curl -d drops a file's line ends: use --data-binary."
            : "";
    throw new RefusedRequestException(
        HttpStatus.BAD_REQUEST,
        "The body's format is not clear. Name it with ?format= as one of %s.%s"
            .formatted(String.join(", ", fitting.isEmpty() ? formatNames() : fitting), advice));
  }
}
