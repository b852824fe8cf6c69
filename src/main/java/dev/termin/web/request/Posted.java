package dev.termin.web.request;

import dev.termin.files.UserText;
import dev.termin.files.table.XlsxPackage;
import dev.termin.web.error.RefusedRequestException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;

/**
 * What a POST carried, whether as its body or as the multipart part {@code file}.
 *
 * @param parameters those of the query, and the other parts of a multipart body
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never compared.
record Posted(byte[] content, MediaType type, Map<String, List<String>> parameters) {

  private static final List<MediaType> TABLE_TYPES =
      MediaType.parseMediaTypes(
          "text/csv, application/csv, text/tab-separated-values, application/vnd.ms-excel, "
              + XlsxPackage.MEDIA_TYPE);

  /** Leaves out the query parameters that are meant for someone else. */
  static Posted from(HttpServletRequest http, Set<String> foreign, Admission.Ticket ticket) {
    MediaType type = typeOf(http);
    Map<String, List<String>> parameters = Query.of(http);
    parameters.keySet().removeAll(foreign);
    ticket.expect(http.getContentLengthLong());
    if (MediaType.MULTIPART_FORM_DATA.includes(type)) {
      return new Posted(
          Multipart.read(http, ticket, parameters), MediaType.APPLICATION_OCTET_STREAM, parameters);
    }
    try {
      return new Posted(ticket.read(http.getInputStream()), type, parameters);
    } catch (IOException cutOff) {
      throw new RefusedRequestException(HttpStatus.BAD_REQUEST, "The body did not arrive whole.");
    }
  }

  /** Whether the content begins as JSON does, in any encoding. */
  boolean looksLikeJson() {
    for (byte next : content) {
      // As signed bytes, those of byte-order marks lie below white space.
      if (next > ' ') {
        return next == '{' || next == '[';
      }
    }
    return false;
  }

  boolean claimsJson() {
    return type.getSubtype().equals("json") || "json".equals(type.getSubtypeSuffix());
  }

  /** Windows calls a CSV file an Excel file. */
  boolean claimsTable() {
    return TABLE_TYPES.stream().anyMatch(type::equalsTypeAndSubtype);
  }

  boolean claimsXml() {
    return type.getSubtype().equals("xml") || "xml".equals(type.getSubtypeSuffix());
  }

  /** Whether the type is one that clients send when they are told none. */
  boolean hasVagueType() {
    return Stream.of(
            MediaType.TEXT_PLAIN,
            MediaType.APPLICATION_OCTET_STREAM,
            MediaType.APPLICATION_FORM_URLENCODED)
        .anyMatch(type::equalsTypeAndSubtype);
  }

  private static MediaType typeOf(HttpServletRequest http) {
    String header = http.getContentType();
    try {
      return header == null || header.isBlank()
          ? MediaType.APPLICATION_OCTET_STREAM
          : MediaType.parseMediaType(header);
    } catch (InvalidMediaTypeException invalid) {
      throw new RefusedRequestException(
          HttpStatus.UNSUPPORTED_MEDIA_TYPE,
          UserText.quoted(String.valueOf(header)) + " is not a content type.");
    }
  }
}
