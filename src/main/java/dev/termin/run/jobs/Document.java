package dev.termin.run.jobs;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.termin.run.Footprint;
import dev.termin.run.SolveRequest;
import dev.termin.run.SolveResult;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.security.DigestOutputStream;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import tools.jackson.databind.DeserializationFeature;
import tools.jackson.databind.ObjectReader;
import tools.jackson.databind.SerializationFeature;
import tools.jackson.databind.exc.UnrecognizedPropertyException;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/**
 * A request or a result as it is stored: gzipped JSON with a format version.
 *
 * <p>A new optional field needs no new version, since older documents simply lack it. To rename or
 * remove a field, or to change its meaning, add a step to {@link #UPGRADES}.
 */
final class Document {
  /** Rewrites a document in place, from one version to the next. */
  interface Upgrade {
    void apply(Class<?> type, ObjectNode json);
  }

  /** The step from version 1 to 2 comes first. */
  private static final List<Upgrade> UPGRADES = List.of();

  static final int CURRENT_VERSION = UPGRADES.size() + 1;

  /** Not the web's mapper: how answers are written may change, and what is stored may not. */
  private static final JsonMapper JSON =
      JsonMapper.builder()
          .changeDefaultPropertyInclusion(it -> it.withValueInclusion(JsonInclude.Include.NON_NULL))
          .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
          .disable(DeserializationFeature.FAIL_ON_NULL_FOR_PRIMITIVES)
          .build();

  private final int version;
  private final byte[] content;

  Document(int version, byte[] content) {
    this.version = version;
    this.content = content;
  }

  static Document of(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream zipped = new GZIPOutputStream(bytes)) {
      JSON.writeValue(zipped, value);
    } catch (IOException inMemory) {
      throw new UncheckedIOException(inMemory);
    }
    return new Document(CURRENT_VERSION, bytes.toByteArray());
  }

  int version() {
    return version;
  }

  byte[] content() {
    return content;
  }

  /** The length of the JSON, which gzip keeps in its last four bytes. */
  long jsonBytes() {
    int length =
        ByteBuffer.wrap(content)
            .order(ByteOrder.LITTLE_ENDIAN)
            .getInt(content.length - Integer.BYTES);
    return Integer.toUnsignedLong(length);
  }

  /** What it takes to solve this request. Finding out holds the JSON for a moment. */
  Footprint footprint() {
    try (InputStream json = open()) {
      return Footprint.ofJson(json.readAllBytes());
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  /** Equal for equal values, however the caller spelt them. */
  String fingerprint() {
    try (InputStream json = open()) {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      json.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException | GeneralSecurityException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /** Refuses an unknown field, which may be a constraint that a schedule would then break. */
  <Q extends SolveRequest> Q toRequest(Class<Q> type) {
    try {
      return read(type, JSON.reader().with(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES));
    } catch (UnrecognizedPropertyException unknown) {
      throw new NewerFormatException("the field " + unknown.getPropertyName());
    }
  }

  <R extends SolveResult> R toResult(Class<R> type) {
    return read(type, JSON.reader());
  }

  String toText() {
    return read(String.class, JSON.reader());
  }

  private <T> T read(Class<T> type, ObjectReader reader) {
    if (version > CURRENT_VERSION) {
      throw new NewerFormatException("format version " + version);
    }
    try (InputStream json = open()) {
      if (version == CURRENT_VERSION) {
        return reader.forType(type).readValue(json);
      }
      ObjectNode tree = JSON.readValue(json, ObjectNode.class);
      UPGRADES.subList(version - 1, UPGRADES.size()).forEach(step -> step.apply(type, tree));
      return reader.forType(type).readValue(tree);
    } catch (IOException damaged) {
      throw new UncheckedIOException(damaged);
    }
  }

  private InputStream open() throws IOException {
    return new GZIPInputStream(new ByteArrayInputStream(content));
  }
}
