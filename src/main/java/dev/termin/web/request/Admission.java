package dev.termin.web.request;

import dev.termin.run.ExecutorFullException;
import dev.termin.run.Footprint;
import dev.termin.run.HeapRoom;
import dev.termin.run.SolveLimits;
import dev.termin.web.error.RefusedRequestException;
import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;
import jakarta.servlet.http.HttpServletRequest;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;

/**
 * Gives each request its room on the heap until its answer is written, and lets only a few large
 * ones be parsed at a time, so that probes and small requests still get a core.
 */
@Component
public final class Admission implements ServletRequestListener {
  private static final String TICKET = Ticket.class.getName();

  /** A body of this size is parsed and checked in a few milliseconds. */
  private static final int LARGE_BODY = 256 << 10;

  /** Each one that waits holds a request thread. */
  private static final int MAX_WAITING = 24;

  private static final int PIECE_BYTES = 64 << 10;
  private static final int FIRST_PIECE_BYTES = 2 << 10;

  private final HeapRoom room;
  private final HttpLimits limits;
  private final Semaphore turns;
  private final Semaphore places;

  Admission(HeapRoom room, HttpLimits limits) {
    this.room = room;
    this.limits = limits;
    int parsers = Math.max(1, Runtime.getRuntime().availableProcessors() / 2);
    turns = new Semaphore(parsers, true);
    places = new Semaphore(parsers + MAX_WAITING);
  }

  /** The request's ticket, which is the same each time. */
  public Ticket ticketOf(HttpServletRequest http) {
    if (http.getAttribute(TICKET) instanceof Ticket known) {
      return known;
    }
    Ticket ticket = new Ticket();
    http.setAttribute(TICKET, ticket);
    return ticket;
  }

  /** The container calls this once the answer is written or the caller is gone. */
  @Override
  public void requestDestroyed(ServletRequestEvent event) {
    if (event.getServletRequest().getAttribute(TICKET) instanceof Ticket ticket) {
      ticket.endTurn();
      ticket.claim.close();
    }
  }

  /** What one request holds. No room now is a 429, and never enough room a 413. */
  public final class Ticket {
    private final HeapRoom.Claim claim = room.open();
    private Footprint footprint = new Footprint(0, 0);
    private long received;
    private boolean hasTurn;

    private Ticket() {}

    /** Holds at least so much heap until the answer is written. */
    public void hold(long bytes) {
      claim.growTo(bytes);
    }

    /** The limits, with no more threads than the heap has room for. */
    public SolveLimits addThreads(SolveLimits wanted, int cores) {
      return claim.addThreads(footprint, wanted, cores);
    }

    /** Lets the next large request be parsed. */
    public synchronized void endTurn() {
      if (hasTurn) {
        hasTurn = false;
        turns.release();
        places.release();
      }
    }

    /** The most bytes that a body may have, or unpack to. */
    long maxBodyBytes() {
      return limits.maxRequestSize().toBytes();
    }

    /** Refuses early by a declared length. Saying a length claims nothing: sending it does. */
    void expect(long bodyBytes) {
      claim.requireRoomFor(heapFor(bodyBytes));
    }

    /** Claims heap piece by piece, so that a body holds only what it has really sent. */
    byte[] read(InputStream stream) throws IOException {
      List<byte[]> pieces = new ArrayList<>();
      int length = 0;
      for (int wanted = FIRST_PIECE_BYTES; ; wanted = Math.min(2 * wanted, PIECE_BYTES)) {
        byte[] piece = new byte[wanted];
        int count = stream.readNBytes(piece, 0, wanted);
        received += count;
        holdReceived();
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

    /** Claims all that the request will take, and waits for its turn if it is large. */
    void beginTurn(Footprint needed) {
      beginTurn(needed, received);
    }

    /** The same for a body that unpacks to more than was received. */
    void beginTurn(Footprint needed, long bytesToParse) {
      growTo(needed);
      if (bytesToParse >= LARGE_BODY) {
        if (!places.tryAcquire()) {
          throw new ExecutorFullException(Duration.ofSeconds(1));
        }
        turns.acquireUninterruptibly();
        synchronized (this) {
          hasTurn = true;
        }
      }
    }

    /** Claims more, if the request turns out to need more than was thought. */
    void growTo(Footprint needed) {
      if (needed.bytes() > footprint.bytes()) {
        footprint = needed;
        hold(possible(needed.bytes()));
      }
    }

    /** A refused body gives way at once, or those that arrive with it would all be refused too. */
    private void holdReceived() {
      try {
        hold(heapFor(received));
      } catch (ExecutorFullException full) {
        claim.close();
        throw full;
      }
    }

    private long heapFor(long bodyBytes) {
      long most = maxBodyBytes();
      if (bodyBytes > most) {
        throw new RefusedRequestException(
            HttpStatus.CONTENT_TOO_LARGE, "The body is past the limit of " + most + " bytes.");
      }
      return possible(bodyBytes * Footprint.PER_BODY_BYTE);
    }

    private long possible(long heapBytes) {
      if (heapBytes > room.largestClaim()) {
        throw new RefusedRequestException(
            HttpStatus.CONTENT_TOO_LARGE,
            "The request needs %d MB of memory or more, and this service has %d MB for one request. Split it, or give the service a larger heap."
                .formatted((heapBytes >> 20) + 1, room.largestClaim() >> 20));
      }
      return heapBytes;
    }
  }
}
