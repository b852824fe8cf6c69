package dev.termin.cpsat;

/** One real child for all tests of a JVM, with which it ends. */
public final class SharedCpSat {
  public static final CpSat INSTANCE = ChildPool.start(1, ChildMemory.leftOver());

  private SharedCpSat() {}
}
