package dev.termin.cpsat;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Messages on a pipe that others write to as well, as native code and the JVM do to a child's
 * output. A message travels in marked packets that are small enough for a pipe to keep whole, so
 * stray text can only fall between them.
 */
final class Packets {
  /** POSIX keeps writes of up to 512 bytes together. */
  private static final int LARGEST_PACKET = 512;

  /** No UTF-8 text has any of these bytes. */
  private static final int MARK = 0xF5F8FBFE;

  private static final int HEADER = Integer.BYTES + Short.BYTES;
  private static final int FULL = LARGEST_PACKET - HEADER;
  private static final int MAX_STRAY_BYTES = 1_000;

  private final DataInputStream in;
  private final ByteArrayOutputStream stray = new ByteArrayOutputStream();

  /** A reader, for one thread. */
  Packets(InputStream in) {
    this.in = new DataInputStream(new BufferedInputStream(in));
  }

  /** Writes a message to an unbuffered stream. The first packet that is not full ends it. */
  static void write(byte[] message, OutputStream out) throws IOException {
    for (int from = 0; from <= message.length; from += FULL) {
      int length = Math.min(FULL, message.length - from);
      ByteBuffer packet = ByteBuffer.allocate(HEADER + length);
      out.write(packet.putInt(MARK).putShort((short) length).put(message, from, length).array());
    }
  }

  /** The next message. Throws at the end of the stream. */
  byte[] read() throws IOException {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    byte[] content;
    do {
      skipToMark();
      content = new byte[in.readUnsignedShort()];
      in.readFully(content);
      message.writeBytes(content);
    } while (content.length == FULL);
    stray.reset();
    return message.toByteArray();
  }

  /** How the text since the last message begins, on one line: the last words of a crash. */
  String strayText() {
    return stray.toString(StandardCharsets.US_ASCII).replaceAll("[^!-~]+", " ").strip();
  }

  private void skipToMark() throws IOException {
    for (int lastFour = 0; lastFour != MARK; ) {
      int next = in.readUnsignedByte();
      lastFour = (lastFour << Byte.SIZE) | next;
      if (stray.size() < MAX_STRAY_BYTES) {
        stray.write(next);
      }
    }
  }
}
