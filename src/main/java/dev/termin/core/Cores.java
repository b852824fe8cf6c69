package dev.termin.core;

import java.util.function.IntConsumer;

/** The processors that one solve may use. Solvers reach them through their {@link Budget}. */
public interface Cores {
  /** The calling thread alone, shared with nobody. */
  Cores CALLER =
      new Cores() {
        @Override
        public int count() {
          return 1;
        }

        @Override
        public void runOnEach(IntConsumer worker) {
          worker.accept(0);
        }

        @Override
        public void giveWay() {}
      };

  /** Claims heap until the solve ends, if there is so much. Outside a service there always is. */
  default boolean reserve(long bytes) {
    return true;
  }

  /** How many workers {@link #runOnEach} starts. */
  int count();

  /**
   * Runs workers 0 to {@code count() - 1} side by side, worker 0 on the calling thread. Returns
   * when all have ended, and then throws what the first to fail threw.
   */
  void runOnEach(IntConsumer worker);

  /**
   * Lets another solve have the calling worker's core if its turn has come, and waits to get one
   * back, though never past this solve's end. Called very often, so it is cheap otherwise.
   */
  void giveWay();
}
