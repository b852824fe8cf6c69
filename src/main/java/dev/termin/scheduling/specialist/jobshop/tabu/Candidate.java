package dev.termin.scheduling.specialist.jobshop.tabu;

/**
 * Machine sequences and their worth.
 *
 * @param order all operations, in an order that keeps the precedences; nobody changes it
 * @param objective infinity if a deadline is missed
 * @param overrun by how many steps the worst deadline is missed; 0 if none is
 */
@SuppressWarnings("ArrayRecordComponent") // Copies would cost too much, and nobody compares these.
record Candidate(int[] order, double objective, long overrun) {
  boolean isBetterThan(Candidate other) {
    return objective < other.objective || overrun < other.overrun;
  }
}
