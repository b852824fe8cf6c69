package dev.termin.web.error;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Collects warnings or faults: the first hundred in words, and the rest as a count. */
public sealed class Remarks permits Faults {
  private static final int MAX_LISTED = 100;

  private final List<Remark> listed = new ArrayList<>();
  private int unlisted;
  private UnaryOperator<Remark> rewording = UnaryOperator.identity();

  public final void add(Pointer at, String detail) {
    add(at, () -> detail);
  }

  /** For words that are costly to find: they are asked for only if they will be listed. */
  public final void add(Pointer at, Supplier<String> detail) {
    if (listed.size() < MAX_LISTED) {
      listed.add(Remark.at(at, detail.get()));
    } else {
      unlisted++;
    }
  }

  /** Adds a remark in place of those about the same value: a stricter limit, say. */
  public final void replace(Pointer at, String detail) {
    listed.removeIf(remark -> remark.pointer().equals(at.toString()));
    add(at, detail);
  }

  /**
   * Adds what a later check found, except about values that already have a remark. A value of the
   * wrong type is thus not also called missing.
   */
  public final void addNewsFrom(Remarks later) {
    if (unlisted > 0) {
      // What follows from the unlisted remarks cannot be told from news.
      return;
    }
    List<Remark> known = List.copyOf(listed);
    for (Remark remark : later.listed) {
      if (known.stream().anyMatch(remark::liesWithin)) {
        continue;
      }
      if (listed.size() < MAX_LISTED) {
        listed.add(rewording.apply(remark));
      } else {
        unlisted++;
      }
    }
    unlisted += later.unlisted;
  }

  /** Changes what {@link #addNewsFrom} adds from now on: to name a table's row, say. */
  public final void rewordNewsBy(UnaryOperator<Remark> reword) {
    rewording = reword;
  }

  /** Adds the others' remarks, each with its pointer rewritten. */
  final void addMoved(Remarks others, UnaryOperator<String> move) {
    others.listed.forEach(
        remark -> listed.add(new Remark(move.apply(remark.pointer()), remark.detail())));
    unlisted += others.unlisted;
  }

  public final int count() {
    return listed.size() + unlisted;
  }

  public final List<Remark> toList() {
    List<Remark> all = new ArrayList<>(listed);
    if (unlisted > 0) {
      all.add(Remark.at(Pointer.ROOT, "And " + unlisted + " more."));
    }
    return List.copyOf(all);
  }
}
