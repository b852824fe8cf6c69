package dev.termin.scheduling.specialist.jobshop.tabu;

import static dev.termin.scheduling.specialist.jobshop.graph.DisjunctiveGraph.NEVER;
import static dev.termin.scheduling.specialist.jobshop.tabu.HeadsAndTails.max;

/**
 * Consecutive operations on a machine, summed up so that their end and their worst overrun follow
 * in constant time from when the machine is free. An operation is given by when it is ready, its
 * length, and the tail behind it.
 */
final class Stretch {
  private long work;
  private long ownEnd;
  private long overrunFromStart;
  private long ownOverrun;

  void clear() {
    work = 0;
    ownEnd = NEVER;
    overrunFromStart = NEVER;
    ownOverrun = NEVER;
  }

  void append(long ready, long length, long behind) {
    work += length;
    ownEnd = max(ownEnd, ready) + length;
    overrunFromStart = max(overrunFromStart, work + behind);
    ownOverrun = max(ownOverrun, ownEnd + behind);
  }

  void prepend(long ready, long length, long behind) {
    work += length;
    ownEnd = max(ownEnd, ready + work);
    overrunFromStart = length + max(overrunFromStart, behind);
    ownOverrun = max(ownOverrun, ready + overrunFromStart);
  }

  long end(long machineFree) {
    return max(machineFree + work, ownEnd);
  }

  long overrun(long machineFree) {
    return max(machineFree + overrunFromStart, ownOverrun);
  }
}
