package dev.termin.duedate.solver.totalwork;

import dev.termin.core.Budget;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * An iterated local search for a priced multiplier. For one thread.
 *
 * <p>A round holds k fixed. It moves each order to its best place nearby or far away with the idle
 * times left where they are, and then reorders short stretches of the sequence with exact timing.
 * Then k and all idle times are optimised again. After a round without gain, the next one starts
 * from a shaken k and sequence.
 */
final class SequenceSearch {
  private static final int STRETCH = 12;
  private static final int MOVES_PER_STRETCH = 60;

  /** How many places one sweep looks at for all orders together, if they are that many. */
  private static final int PLACES_PER_SWEEP = 10_000_000;

  private final Work work;
  private final BestPlan best;
  private final Timing timing;
  private final SplittableRandom random;
  private final int[] sequence;
  private final double[] ends;
  private double multiplier;

  SequenceSearch(Work work, BestPlan best, long seed) {
    this.work = work;
    this.best = best;
    timing = new Timing(work);
    random = new SplittableRandom(seed);
    sequence = new int[work.size];
    ends = new double[work.size];
  }

  /** Searches for so many rounds, or until the budget ends or the best plan is proved. */
  void run(long rounds, Budget budget) {
    Timing.Timed home = best.get();
    Timing.Timed current = home;
    boolean stuck = false;
    for (long round = 0; round < rounds && !best.isProved() && !budget.isOver(); round++) {
      load(stuck ? shaken(home) : current);
      sweep(budget);
      improveStretches(budget);
      Timing.Timed found = timing.best(sequence, multiplier, budget);
      best.offer(found);
      boolean gained = stuck || found.objective() < current.objective() * (1 - 1e-6);
      current = found;
      stuck = !gained;
      double slack = 0.2 * random.nextDouble() / work.size;
      if (found.objective() <= best.get().objective() * (1 + slack)) {
        home = found;
      } else if (random.nextInt(20) == 0) {
        home = best.get();
      }
    }
  }

  private Timing.Timed shaken(Timing.Timed from) {
    load(from);
    for (int kicks = random.nextInt(4); kicks > 0; kicks--) {
      int place = random.nextInt(work.size);
      move(place, Math.max(0, Math.min(work.size - 1, place + random.nextInt(-20, 21))));
    }
    double spread = Math.pow(random.nextDouble(), 3);
    return timing.at(sequence, (multiplier + spread) * Math.exp(spread * random.nextGaussian()));
  }

  private void load(Timing.Timed from) {
    multiplier = from.multiplier();
    Arrays.setAll(sequence, from.plan()::order);
    Arrays.setAll(ends, from.plan()::end);
  }

  private void sweep(Budget budget) {
    int reach = Math.min(work.size, Math.max(STRETCH, PLACES_PER_SWEEP / work.size));
    for (int place = 0; place < work.size; place++) {
      if (place % 16 == 0 && !budget.spend(1 + reach / 8)) {
        return;
      }
      int to = bestPlace(place, reach);
      for (int i = place; i < to; i++) {
        exchangeWithNext(i);
      }
      for (int i = place - 1; i >= to; i--) {
        exchangeWithNext(i);
      }
    }
  }

  private int bestPlace(int place, int reach) {
    int order = sequence[place];
    double duration = work.duration[order];
    double least = work.cost(order, ends[place], multiplier);
    int chosen = place;
    double others = 0;
    for (int i = place + 1; i < Math.min(work.size, place + reach); i++) {
      others += change(i, ends[i - 1] - duration + work.duration[sequence[i]]);
      double cost = others + work.cost(order, ends[i], multiplier);
      if (cost < least) {
        least = cost;
        chosen = i;
      }
    }
    others = 0;
    double end = ends[place];
    for (int i = place - 1; i >= Math.max(0, place - reach); i--) {
      others += change(i, end);
      end = ends[i] - work.duration[sequence[i]] + duration;
      double cost = others + work.cost(order, end, multiplier);
      if (cost < least) {
        least = cost;
        chosen = i;
      }
    }
    return chosen;
  }

  private double change(int place, double end) {
    int order = sequence[place];
    return work.cost(order, end, multiplier) - work.cost(order, ends[place], multiplier);
  }

  private void exchangeWithNext(int place) {
    ends[place] += work.duration[sequence[place + 1]] - work.duration[sequence[place]];
    swap(place, place + 1);
  }

  private void improveStretches(Budget budget) {
    for (int from = -random.nextInt(STRETCH); from < work.size - 1; from += STRETCH * 2 / 3) {
      int to = Math.min(work.size, from + STRETCH);
      if (to - Math.max(0, from) > 1) {
        improve(Math.max(0, from), to);
      }
      if (!budget.spend(MOVES_PER_STRETCH)) {
        return;
      }
    }
  }

  /** Keeps the random moves that cost nothing, between the fixed neighbours of the stretch. */
  private void improve(int from, int to) {
    double opens = from == 0 ? 0 : ends[from - 1];
    double closes =
        to == work.size ? Double.POSITIVE_INFINITY : ends[to] - work.duration[sequence[to]];
    double cost = timing.cost(sequence, from, to, multiplier, opens, closes);
    for (int tries = 0; tries < MOVES_PER_STRETCH && cost > 0; tries++) {
      int one = random.nextInt(from, to);
      int other = random.nextInt(Math.max(from, one - 6), Math.min(to, one + 7) - 1);
      other += other >= one ? 1 : 0;
      boolean swaps = random.nextBoolean();
      apply(swaps, one, other);
      double tried = timing.cost(sequence, from, to, multiplier, opens, closes);
      if (tried <= cost) {
        cost = tried;
      } else {
        apply(swaps, other, one);
      }
    }
    timing.cost(sequence, from, to, multiplier, opens, closes);
    timing.writeEnds(from, to, closes, ends);
  }

  private void apply(boolean swaps, int one, int other) {
    if (swaps) {
      swap(one, other);
    } else {
      move(one, other);
    }
  }

  private void move(int from, int to) {
    int step = Integer.signum(to - from);
    for (int i = from; i != to; i += step) {
      swap(i, i + step);
    }
  }

  private void swap(int one, int other) {
    int order = sequence[one];
    sequence[one] = sequence[other];
    sequence[other] = order;
  }
}
