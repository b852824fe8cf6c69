package dev.termin.web.request;

import dev.termin.web.error.RefusedRequestException;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.tomcat.util.http.fileupload.FileItemIterator;
import org.apache.tomcat.util.http.fileupload.FileItemStream;
import org.apache.tomcat.util.http.fileupload.FileUpload;
import org.apache.tomcat.util.http.fileupload.InvalidFileNameException;
import org.apache.tomcat.util.http.fileupload.impl.SizeException;
import org.apache.tomcat.util.http.fileupload.servlet.ServletRequestContext;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.http.HttpStatus;

/**
 * Reads a multipart body as it arrives, under the same claim of heap as a plain one. The servlet
 * API would first copy every upload to a temporary file, with no bound on all of them together.
 */
final class Multipart {
  private static final String FILE_PART = "file";
  private static final int MAX_PARTS = 50;
  private static final long MAX_FIELD_BYTES = 2 << 20;

  private Multipart() {}

  /** The content of the part {@code file}. The other parts are added to the parameters. */
  static byte[] read(
      HttpServletRequest http, Admission.Ticket ticket, Map<String, List<String>> parameters) {
    FileUpload parser = new FileUpload();
    parser.setSizeMax(ticket.maxBodyBytes());
    try {
      return readParts(parser.getItemIterator(new ServletRequestContext(http)), ticket, parameters);
    } catch (IOException | InvalidFileNameException broken) {
      if (NestedExceptionUtils.getMostSpecificCause(broken) instanceof SizeException) {
        throw tooLarge();
      }
      throw new RefusedRequestException(
          HttpStatus.BAD_REQUEST,
          "The multipart body cannot be read. With curl, use -F file=@name and set no Content-Type.");
    }
  }

  private static byte[] readParts(
      FileItemIterator parts, Admission.Ticket ticket, Map<String, List<String>> parameters)
      throws IOException {
    List<byte[]> files = new ArrayList<>();
    long fieldBytes = 0;
    for (int count = 1; parts.hasNext(); count++) {
      FileItemStream part = parts.next();
      byte[] content = ticket.read(part.openStream());
      fieldBytes += part.isFormField() ? content.length : 0;
      if (count > MAX_PARTS || fieldBytes > MAX_FIELD_BYTES) {
        throw tooLarge();
      }
      if (FILE_PART.equals(part.getFieldName())) {
        files.add(content);
      } else {
        Query.add(parameters, part.getFieldName(), new String(content, StandardCharsets.UTF_8));
      }
    }
    if (files.size() != 1) {
      throw new RefusedRequestException(
          HttpStatus.BAD_REQUEST, "A multipart body needs exactly one part named 'file'.");
    }
    return files.get(0);
  }

  private static RefusedRequestException tooLarge() {
    return new RefusedRequestException(
        HttpStatus.CONTENT_TOO_LARGE, "The upload is past the size limit.");
  }
}
