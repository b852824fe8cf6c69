package dev.termin.project.solver;

/** How a project is solved. */
public enum ProjectMethod {
  /** The others, chosen by the project's width and size, sharing their best schedule and bound. */
  AUTO,
  /** Servakh's shortest path through the space of the chains. */
  GEOMETRIC_DP,
  /** A population search over task lists, on every thread. */
  LOCAL_SEARCH,
  /** CP-SAT, in a child process. */
  CP_SAT
}
