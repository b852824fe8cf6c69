package dev.termin.cpsat;

import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverStatus;
import java.io.IOException;
import java.util.Arrays;

/**
 * What the service and a child say to each other.
 *
 * <p>The service writes commands of one byte. The child answers with {@link Report}s in {@link
 * Packets}. It ends each run with one {@link Kind#END}, and its start-up too.
 */
final class Protocol {
  /** Followed by the parameters and the model, as delimited protocol buffers. */
  static final int SOLVE = 'S';

  /** Ends the run, if it is still on. */
  static final int STOP = 'X';

  enum Kind {
    SOLUTION,
    BOUND,
    END
  }

  /** News of a run. The response has only the fields that its kind needs. */
  record Report(Kind kind, CpSolverResponse response) {
    /** Stands in for the end that a dead child cannot send. */
    static final Report DEATH =
        new Report(
            Kind.END,
            CpSolverResponse.newBuilder().setStatus(CpSolverStatus.MODEL_INVALID).build());

    @SuppressWarnings("EnumOrdinal") // Both ends run the same classes.
    byte[] toBytes() {
      byte[] bytes = Arrays.copyOf(response.toByteArray(), response.getSerializedSize() + 1);
      bytes[bytes.length - 1] = (byte) kind.ordinal();
      return bytes;
    }

    @SuppressWarnings("EnumOrdinal")
    static Report of(byte[] bytes) throws IOException {
      int last = bytes.length - 1;
      return new Report(
          Kind.values()[bytes[last]], CpSolverResponse.parser().parseFrom(bytes, 0, last));
    }
  }

  private Protocol() {}
}
