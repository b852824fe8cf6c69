package dev.termin.web.request;

import dev.termin.run.ExecutorFullException;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletException;
import java.io.IOException;
import java.net.SocketTimeoutException;
import java.nio.ByteBuffer;
import java.util.concurrent.Semaphore;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.valves.ValveBase;
import org.apache.coyote.ActionCode;
import org.apache.coyote.InputBuffer;
import org.apache.tomcat.util.net.ApplicationBufferHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.tomcat.ConfigurableTomcatWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/**
 * Keeps slow uploads from holding the request threads, and reads a refused upload to its end: a
 * caller that is still sending would otherwise see a reset in place of its answer.
 *
 * <p>It sits below the servlet API, so that it also meets the bodies that no route reads.
 */
@Component
class UploadPacing implements WebServerFactoryCustomizer<ConfigurableTomcatWebServerFactory> {
  private static final Logger LOG = LoggerFactory.getLogger(UploadPacing.class);

  /** How far past the size limit a refused body is still read. */
  private static final long MAX_EXCESS = 64 << 20;

  private final HttpLimits limits;
  private final Semaphore readers;

  UploadPacing(HttpLimits limits, @Value("${server.tomcat.threads.max:200}") int requestThreads) {
    this.limits = limits;
    this.readers = new Semaphore(Math.max(1, requestThreads * 3 / 4));
  }

  @Override
  public void customize(ConfigurableTomcatWebServerFactory tomcat) {
    tomcat.addEngineValves(new Pacer());
  }

  private final class Pacer extends ValveBase {
    Pacer() {
      super(true);
    }

    @Override
    public void invoke(Request request, Response response) throws IOException, ServletException {
      var wire = request.getCoyoteRequest();
      if (request.getDispatcherType() != DispatcherType.REQUEST || request.isFinished()) {
        getNext().invoke(request, response);
        return;
      }
      InputBuffer plain = wire.getInputBuffer();
      PacedBody body = new PacedBody(plain);
      wire.setInputBuffer(body);
      try {
        getNext().invoke(request, response);
        if (!request.isFinished() && !discardRest(body, request, response)) {
          wire.action(ActionCode.DISABLE_SWALLOW_INPUT, null);
        }
      } finally {
        wire.setInputBuffer(plain);
      }
    }

    /** Sends the answer first, for callers that listen while they send. False if it gave up. */
    private boolean discardRest(PacedBody body, Request request, Response response) {
      try {
        if (!request.isAsync()) {
          response.finishResponse();
        }
        ApplicationBufferHandler bin = new Bin();
        while (!body.broken && body.bytes <= limits.maxRequestSize().toBytes() + MAX_EXCESS) {
          if (body.doRead(bin) < 0) {
            return true;
          }
        }
      } catch (IOException | ExecutorFullException gaveUp) {
        LOG.debug("A refused body was not read to its end", gaveUp);
      }
      return false;
    }
  }

  /** Counts only the time spent waiting for the caller, which a busy service does not add to. */
  private final class PacedBody implements InputBuffer {
    private final InputBuffer plain;
    private long bytes;
    private long waitedNanos;
    private boolean broken;

    PacedBody(InputBuffer plain) {
      this.plain = plain;
    }

    @Override
    public int doRead(ApplicationBufferHandler into) throws IOException {
      broken = true;
      double earnedSeconds = (double) bytes / limits.minUploadRate().toBytes();
      if (waitedNanos > limits.uploadGrace().toNanos() + earnedSeconds * 1e9) {
        throw new SocketTimeoutException("The body comes too slowly");
      }
      boolean counted = readers.tryAcquire();
      if (!counted && plain.available() == 0) {
        throw new ExecutorFullException(limits.uploadGrace().plusSeconds(1));
      }
      long began = System.nanoTime();
      try {
        int read = plain.doRead(into);
        bytes += Math.max(0, read);
        broken = false;
        return read;
      } finally {
        waitedNanos += System.nanoTime() - began;
        if (counted) {
          readers.release();
        }
      }
    }

    @Override
    public int available() {
      return plain.available();
    }
  }

  /** Takes what is read, and does nothing with it. */
  private static final class Bin implements ApplicationBufferHandler {
    private ByteBuffer last = ByteBuffer.allocate(0);

    @Override
    public void setByteBuffer(ByteBuffer buffer) {
      last = buffer;
    }

    @Override
    public ByteBuffer getByteBuffer() {
      return last;
    }

    @Override
    public void expand(int size) {}
  }
}
