package dev.termin.scheduling.engine;

/** The kinds of search, under the names that results give them. */
public enum Method {
  /** All the others that suit the model, sharing their best schedule and bound. */
  AUTO,
  LOCAL_SEARCH,
  BRANCH_AND_BOUND,
  GEOMETRIC_DP,
  CP_SAT;

  /** The method of the same name as one that a problem offers. */
  public static Method of(Enum<?> offered) {
    return valueOf(offered.name());
  }
}
