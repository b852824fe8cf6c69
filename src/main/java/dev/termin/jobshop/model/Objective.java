package dev.termin.jobshop.model;

/** What a job shop's schedule minimises. */
public enum Objective {
  /** The largest penalty of any operation; 0 if none has a target. */
  MAX_PENALTY,
  /** The sum of all penalties. */
  TOTAL_PENALTY,
  /** The end of the last operation. */
  MAKESPAN,
  /**
   * The most by which an operation passes its due date; below 0 if all are early. Needs a target.
   */
  MAX_LATENESS
}
