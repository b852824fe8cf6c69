package dev.termin.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/**
 * HTTP/1.1 to a port on loopback, byte by byte: for what a library will not send, and for load that
 * costs its sender little. Like the plainest clients, it sends everything before it listens.
 */
public final class RawConnection implements AutoCloseable {
  /** The status and headers of an answer, by lower-case names. Its body is thrown away. */
  public record Reply(int status, Map<String, String> headers) {
    public boolean closes() {
      return "close".equals(headers.get("connection"));
    }
  }

  private static final int PATIENCE_MILLIS = 60_000;
  private static final int CHUNK = 32 << 10;

  private final Socket socket;
  private final InputStream in;
  private final OutputStream out;

  public RawConnection(int port) throws IOException {
    socket = new Socket(InetAddress.getLoopbackAddress(), port);
    socket.setSoTimeout(PATIENCE_MILLIS);
    socket.setTcpNoDelay(true);
    in = new BufferedInputStream(socket.getInputStream());
    out = new BufferedOutputStream(socket.getOutputStream());
  }

  public Reply get(String path) throws IOException {
    return send("GET " + path + " HTTP/1.1\r\nHost: localhost\r\n\r\n").reply();
  }

  public Reply post(String path, byte[] body, boolean chunked) throws IOException {
    write("POST " + path + " HTTP/1.1\r\nHost: localhost\r\n");
    if (!chunked) {
      write("Content-Length: " + body.length + "\r\n\r\n");
      out.write(body);
      return send("").reply();
    }
    write("Transfer-Encoding: chunked\r\n\r\n");
    for (int from = 0; from < body.length; from += CHUNK) {
      int length = Math.min(CHUNK, body.length - from);
      write(Integer.toHexString(length) + "\r\n");
      out.write(body, from, length);
      write("\r\n");
    }
    return send("0\r\n\r\n").reply();
  }

  public RawConnection send(String text) throws IOException {
    write(text);
    out.flush();
    return this;
  }

  public boolean hasReply() throws IOException {
    return in.available() > 0;
  }

  public Reply reply() throws IOException {
    int status = Integer.parseInt(line().substring(9, 12));
    Map<String, String> headers = new HashMap<>();
    for (String line = line(); !line.isEmpty(); line = line()) {
      String[] sides = line.split(":", 2);
      headers.put(sides[0].toLowerCase(Locale.ROOT), sides[1].strip());
    }
    if (headers.containsKey("transfer-encoding")) {
      int length;
      do {
        length = Integer.parseInt(line(), 16);
        in.skipNBytes(length + 2L);
      } while (length > 0);
    } else {
      in.skipNBytes(Long.parseLong(headers.getOrDefault("content-length", "0")));
    }
    return new Reply(status, headers);
  }

  @Override
  public void close() throws IOException {
    socket.close();
  }

  private void write(String text) throws IOException {
    out.write(text.getBytes(ISO_8859_1));
  }

  private String line() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int next = in.read(); next != '\n'; next = in.read()) {
      if (next < 0) {
        throw new EOFException("The connection closed before the answer was whole");
      }
      line.append((char) next);
    }
    return line.toString().strip();
  }
}
