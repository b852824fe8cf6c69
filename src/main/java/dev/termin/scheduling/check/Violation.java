package dev.termin.scheduling.check;

import dev.termin.scheduling.model.Link;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A broken rule.
 *
 * @param tasks those that break it, in the sequence that the rule wants
 * @param lack for {@link Kind#CAPACITY}, {@link Kind#DOWNTIME} and {@link Kind#MATERIAL}
 * @param link the one that is broken, if any
 */
public record Violation(Kind kind, List<Integer> tasks, @Nullable Lack lack, @Nullable Link link) {
  /** How a schedule can be wrong. */
  public enum Kind {
    TIME_STEP,
    RELEASE,
    DEADLINE,
    PIN,
    /** It has not begun, and starts before now. */
    NOW,
    /** It leaves its plan in the frozen zone. */
    FROZEN,
    /** It starts in a break, or its calendar never works long enough. */
    WORKING_TIME,
    /** It runs over a break, though it may not. */
    PAUSE,
    ROUTE,
    PRECEDENCE,
    /** It comes too long after the other event of a link. */
    MAX_LAG,
    /** It starts before its first batch is there, or does its last too soon. */
    TRANSFER,
    /** Two are out of the fixed sequence, or one is on the wrong side of being listed in it. */
    MACHINE_SEQUENCE,
    MACHINE_OVERLAP,
    /** Too little working time lies before it, since the previous task or since time 0. */
    SETUP,
    /** More of a resource is in use than its shifts give. */
    CAPACITY,
    /** More of a resource is in use than its downtime leaves. */
    DOWNTIME,
    /** More of a material is taken than is there. */
    MATERIAL
  }

  /**
   * From this moment, some tasks need more of a resource or a material than is available.
   *
   * @param index of the resource or the material
   * @param rivals the first few of those tasks
   * @param unnamed how many more there are
   */
  public record Lack(int index, long from, long available, List<Integer> rivals, int unnamed) {
    private static final int MAX_NAMED = 5;

    static Lack of(int index, long from, long available, Collection<Integer> rivals) {
      return new Lack(
          index,
          from,
          available,
          rivals.stream().limit(MAX_NAMED).toList(),
          Math.max(0, rivals.size() - MAX_NAMED));
    }
  }

  static Violation of(Kind kind, Integer... tasks) {
    return new Violation(kind, List.of(tasks), null, null);
  }

  static Violation of(Kind kind, Link link) {
    return new Violation(kind, List.of(link.before(), link.after()), null, link);
  }

  static Violation ofLack(Kind kind, int task, Lack lack) {
    return new Violation(kind, List.of(task), lack, null);
  }

  /** The task that it is told of: of two, the one that should wait. */
  public int subject() {
    return tasks.get(tasks.size() - 1);
  }
}
