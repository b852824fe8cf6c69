package dev.termin.core;

/** How much a solve found out. */
public enum Status {
  /** The schedule is proved to be the best. */
  OPTIMAL,
  /** The schedule is valid; a better one may exist. */
  FEASIBLE,
  /** It is proved that no schedule exists. */
  INFEASIBLE,
  /** No schedule was found in time. */
  UNKNOWN
}
