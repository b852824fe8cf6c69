package dev.termin.duedate.api;

/** How a due date problem is solved. */
public enum DueDateMethod {
  /** The data decide. */
  AUTO,
  /** The survey's Algorithm 4, for a common due date only. */
  HEURISTIC
}
