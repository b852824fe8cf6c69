package dev.termin.web.request;

import dev.termin.files.UserText;
import dev.termin.files.table.XlsxPackage;
import dev.termin.run.Footprint;
import dev.termin.web.error.RefusedRequestException;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.web.multipart.support.StandardMultipartHttpServletRequest;

/**
 * What a POST carried, whether as its body or as the multipart part {@code file}.
 *
 * @param parameters those of the query, and the other parts of a multipart body
 */
@SuppressWarnings("ArrayRecordComponent") // Too large to copy, and never compared.
record Posted(byte[] content, MediaType type, Map<String, List<String>> parameters) {
  private static final String FILE_PART = "file";
  private static final List<MediaType> TABLE_TYPES =
      MediaType.parseMediaTypes(
          "text/csv, application/csv, text/tab-separated-values, application/vnd.ms-excel, "
              + XlsxPackage.MEDIA_TYPE);
  private static final int PIECE_BYTES = 64 << 10;
  private static final int FIRST_PIECE_BYTES = 2 << 10;

  /** Tomcat puts files on disk, but holds so much of the other parts on the heap. */
  private static final long MAX_FIELD_BYTES = 2 << 20;

  /** Leaves out the query parameters that are meant for someone else. */
  static Posted from(HttpServletRequest http, Set<String> foreign, Admission.Ticket ticket) {
    MediaType type = typeOf(http);
    Map<String, List<String>> parameters = Query.of(http);
    parameters.keySet().removeAll(foreign);
    long length = http.getContentLengthLong();
    ticket.expect(length);
    try {
      if (!MediaType.MULTIPART_FORM_DATA.includes(type)) {
        return new Posted(read(http.getInputStream(), ticket), type, parameters);
      }
      long fieldBytes = length < 0 ? MAX_FIELD_BYTES : Math.min(length, MAX_FIELD_BYTES);
      ticket.hold(fieldBytes * Footprint.PER_BODY_BYTE);
      // Spring's wrapper parses the parts, and tells a large body from a broken one.
      Collection<Part> parts = new StandardMultipartHttpServletRequest(http).getParts();
      return new Posted(
          readParts(parts, ticket, parameters), MediaType.APPLICATION_OCTET_STREAM, parameters);
    } catch (IOException | ServletException cutOff) {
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

  private static byte[] readParts(
      Collection<Part> parts, Admission.Ticket ticket, Map<String, List<String>> parameters)
      throws IOException {
    List<Part> files = parts.stream().filter(part -> FILE_PART.equals(part.getName())).toList();
    if (files.size() != 1) {
      throw new RefusedRequestException(
          HttpStatus.BAD_REQUEST, "A multipart body needs exactly one part named 'file'.");
    }
    for (Part part : parts) {
      if (!FILE_PART.equals(part.getName())) {
        Query.add(
            parameters, part.getName(), new String(read(part, ticket), StandardCharsets.UTF_8));
      }
    }
    return read(files.get(0), ticket);
  }

  private static byte[] read(Part part, Admission.Ticket ticket) throws IOException {
    try (InputStream stream = part.getInputStream()) {
      return read(stream, ticket);
    }
  }

  /** Claims heap piece by piece, so that a body holds only what it has really sent. */
  private static byte[] read(InputStream stream, Admission.Ticket ticket) throws IOException {
    List<byte[]> pieces = new ArrayList<>();
    int length = 0;
    for (int wanted = FIRST_PIECE_BYTES; ; wanted = Math.min(2 * wanted, PIECE_BYTES)) {
      byte[] piece = new byte[wanted];
      int count = stream.readNBytes(piece, 0, wanted);
      ticket.receive(count);
      pieces.add(piece);
      length += count;
      if (count < wanted) {
        break;
      }
    }
    ByteBuffer whole = ByteBuffer.allocate(length);
    pieces.forEach(piece -> whole.put(piece, 0, Math.min(piece.length, whole.remaining())));
    return whole.array();
  }
}
