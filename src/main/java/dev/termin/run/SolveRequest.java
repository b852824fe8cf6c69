package dev.termin.run;

/** What every problem's request has. */
public interface SolveRequest {
  /** What its solve may spend, with the defaults filled in. Only a valid request is asked. */
  SolveLimits limits();
}
