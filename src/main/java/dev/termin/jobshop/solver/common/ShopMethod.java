package dev.termin.jobshop.solver.common;

/** How a job shop is solved. */
public enum ShopMethod {
  /** All the others that suit the shop, sharing their best schedule and bound. */
  AUTO,
  /** Smutnicki's block branch and bound. */
  BRANCH_AND_BOUND,
  /** Tabu search on every thread. */
  LOCAL_SEARCH,
  /** Servakh's geometric algorithm, for the makespan of few orders. */
  GEOMETRIC_DP,
  /** CP-SAT, in a child process. */
  CP_SAT;

  /** The method that a heuristic runs under: this one, unless it is {@link #AUTO}. */
  public ShopMethod ofHeuristics() {
    return this == AUTO ? LOCAL_SEARCH : this;
  }
}
