package dev.termin.web.request;

import jakarta.servlet.http.HttpServletRequest;
import org.apache.coyote.ActionCode;
import org.apache.coyote.Request;
import org.jspecify.annotations.Nullable;

/**
 * Tells a route that its caller has closed the connection before the answer was ready. The route
 * must close the watch before it answers, since Tomcat then reuses the request. Thread-safe.
 */
public final class CallerWatch implements AutoCloseable {
  static final String ATTRIBUTE = CallerWatch.class.getName();

  /** Null while nobody listens. */
  private @Nullable Runnable onGone;

  private CallerWatch() {}

  /** A watch on this request, which begins when its route has returned. */
  public static CallerWatch on(HttpServletRequest http) {
    CallerWatch watch = new CallerWatch();
    http.setAttribute(ATTRIBUTE, watch);
    return watch;
  }

  public synchronized void whenGone(Runnable action) {
    onGone = action;
  }

  @Override
  public synchronized void close() {
    onGone = null;
  }

  /** Looks at the connection without waiting. False once there is nothing more to watch. */
  synchronized boolean look(Request wire) {
    // After a failed read Tomcat announces a byte that its buffer does not hold. The bytes of a
    // pipelined request are announced both times.
    if (onGone != null && announcesBytes(wire, true) && !announcesBytes(wire, false)) {
      onGone.run();
      onGone = null;
    }
    return onGone != null;
  }

  private static boolean announcesBytes(Request wire, boolean afterReading) {
    wire.action(ActionCode.AVAILABLE, afterReading);
    return wire.getAvailable() > 0;
  }
}
