package dev.termin.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import dev.termin.core.Budget;
import dev.termin.cpsat.CpSat.Outcome;
import dev.termin.cpsat.SatModel.Interval;
import dev.termin.cpsat.SatModel.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class ChildPoolTest {
  private static final class Heard implements CpSat.Listener {
    final List<Long> bounds = new ArrayList<>();
    int solutions;

    @Override
    public void onSolution(SatModel.Solution solution) {
      solutions++;
    }

    @Override
    public void onBound(long bound) {
      bounds.add(bound);
    }
  }

  private final Heard heard = new Heard();
  private final Budget budget = Budget.of(Duration.ofHours(1));
  @TempDir private Path temporaryFiles;

  @Test
  void solutionsAndBoundsArriveWhileTheRunIsOn() {
    Outcome outcome =
        SharedCpSat.INSTANCE.solve(
            shop(20), budget, 2, heard, () -> heard.solutions > 1 && !heard.bounds.isEmpty());
    assertThat(outcome).isEqualTo(Outcome.STOPPED);
    assertThat(heard.bounds).isNotEmpty().allMatch(bound -> bound < 3_000);
  }

  @Test
  void aStopRightAfterTheStartIsNotLost() {
    try (ChildPool pool = pool()) {
      for (int run = 0; run < 20; run++) {
        assertThat(solve(pool, 20, () -> pool.census().busy() > 0)).isEqualTo(Outcome.STOPPED);
        eventually(() -> pool.census().idle() == 1);
      }
      assertThat(pool.census().lost()).isZero();
    }
  }

  @Test
  void aRejectedModelFailsAlone() {
    SatModel model = new SatModel();
    model.variable(1, 0);
    assertThat(SharedCpSat.INSTANCE.solve(model, budget, 1, heard, () -> false))
        .isEqualTo(Outcome.FAILED);
    assertThat(solve(SharedCpSat.INSTANCE, 3, () -> false)).isEqualTo(Outcome.SOLVED);
  }

  @Test
  void whileTheOnlyChildIsBusyOneCallerGoesWithoutAndAnotherWaitsOutItsBudget() {
    CpSat cpSat = SharedCpSat.INSTANCE;
    Budget brief = Budget.of(Duration.ofMillis(50));
    List<Outcome> others = new ArrayList<>();
    solve(
        cpSat,
        20,
        () ->
            heard.solutions > 0
                && others.add(solve(cpSat.withoutWaiting(), 3, () -> false))
                && others.add(cpSat.solve(shop(3), brief, 1, heard, () -> false)));
    assertThat(others).containsExactly(Outcome.NOT_RUN, Outcome.NOT_RUN);
    assertThat(brief.isOver()).isTrue();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aFrozenChildHoldsNobodyUpAndIsReplaced() throws IOException, InterruptedException {
    try (ChildPool pool = pool()) {
      ProcessHandle frozen = child();
      new ProcessBuilder("sh", "-c", "kill -STOP " + frozen.pid()).start().waitFor();

      // This model is larger than a pipe's buffer.
      assertThat(solve(pool, 80, () -> pool.census().busy() > 0)).isEqualTo(Outcome.STOPPED);

      assertThat(solve(pool, 3, () -> false)).isEqualTo(Outcome.SOLVED);
      assertThat(frozen.isAlive()).isFalse();
      assertThat(pool.census().lost()).isEqualTo(1);
      assertThat(temporaryFiles).isEmptyDirectory();
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void closingEndsARunAndItsChild() {
    ChildPool pool = pool();
    ProcessHandle child = child();
    BooleanSupplier closeInMidRun =
        () -> {
          if (heard.solutions > 0) {
            pool.close();
          }
          return false;
        };
    assertThat(solve(pool, 20, closeInMidRun)).isEqualTo(Outcome.FAILED);
    eventually(() -> !child.isAlive());
    assertThat(pool.unavailability()).isPresent();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aRunPastTheMemoryOfAllChildrenIsEndedAndItsChildReplaced() {
    try (ChildPool pool = pool(ChildMemory.of(1))) {
      ProcessHandle first = child();

      assertThat(solve(pool, 20, () -> false)).isEqualTo(Outcome.FAILED);

      eventually(() -> !first.isAlive() && pool.census().idle() == 1);
      assertThat(pool.census().lost()).isEqualTo(1);
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void anIdleChildThatHoldsTooMuchIsReplacedAndCountsAsNoLoss() {
    try (ChildPool pool = pool(new ChildMemory(Long.MAX_VALUE, 1, Duration.ZERO))) {
      ProcessHandle first = child();

      assertThat(solve(pool, 3, () -> false)).isEqualTo(Outcome.SOLVED);

      eventually(() -> !first.isAlive() && pool.census().idle() == 1);
      assertThat(pool.census().lost()).isZero();
    }
  }

  @Test
  void childrenGetWhatTheServiceLeavesOfItsContainer() {
    assertThat(ChildMemory.leftOver(3072L << 20, 1536L << 20).totalBytes() >> 20).isEqualTo(1088);
    assertThat(ChildMemory.leftOver(1L << 30, 1L << 30).totalBytes() >> 20).isEqualTo(256);
  }

  @Test
  void thereAreNoMoreChildrenThanFit() {
    assertThat(ChildMemory.of(1088L << 20).children(16)).isEqualTo(4);
    assertThat(ChildMemory.of(1088L << 20).children(2)).isEqualTo(2);
    assertThat(ChildMemory.of(1).children(2)).isOne();
  }

  @Test
  void aChildThatCannotLoadMakesCpSatUnavailable() {
    try (ChildPool pool =
        new ChildPool(
            1,
            ChildMemory.leftOver(),
            temporaryFiles,
            scratch -> ChildCommand.unpackingInto(scratch.resolve("missing")))) {
      assertThat(solve(pool, 3, () -> false)).isEqualTo(Outcome.NOT_RUN);
      assertThat(pool.unavailability()).get().asString().contains("cannot be loaded");
    }
  }

  @Test
  void onlyAbandonedScratchFoldersAreSweptUp() throws IOException {
    Path abandoned = ScratchFolders.createIn(temporaryFiles);
    Path inUse = ScratchFolders.createIn(temporaryFiles);
    Path foreign = Files.createDirectory(temporaryFiles.resolve("other"));
    Files.createFile(abandoned.resolve("library"));
    Files.setLastModifiedTime(abandoned, FileTime.fromMillis(0));
    Files.setLastModifiedTime(foreign, FileTime.fromMillis(0));

    ScratchFolders.createIn(temporaryFiles);

    assertThat(Stream.of(abandoned, inUse, foreign).filter(Files::exists))
        .containsExactly(inUse, foreign);
  }

  private ChildPool pool() {
    return pool(ChildMemory.leftOver());
  }

  private ChildPool pool(ChildMemory memory) {
    ChildPool pool = new ChildPool(1, memory, temporaryFiles, ChildCommand::unpackingInto);
    eventually(() -> pool.census().idle() == 1);
    return pool;
  }

  /** The child of this test's own pool. */
  private ProcessHandle child() {
    return ProcessHandle.current()
        .children()
        .filter(child -> child.info().commandLine().orElse("").contains(temporaryFiles.toString()))
        .findAny()
        .orElseThrow();
  }

  private Outcome solve(CpSat cpSat, int size, BooleanSupplier stop) {
    return cpSat.solve(shop(size), budget, 1, heard, stop);
  }

  private static void eventually(Callable<Boolean> condition) {
    await().atMost(Duration.ofMinutes(1)).pollInterval(Duration.ofMillis(5)).until(condition);
  }

  /** A square job shop. At size 20 no proof is in reach. */
  private static SatModel shop(int size) {
    Random random = new Random(size);
    SatModel model = new SatModel();
    Variable makespan = model.variable(0, 100_000);
    List<List<Interval>> machines = new ArrayList<>();
    IntStream.range(0, size).forEach(unused -> machines.add(new ArrayList<>()));
    for (int order = 0; order < size; order++) {
      Collections.shuffle(machines, random);
      Variable next = makespan;
      for (List<Interval> machine : machines) {
        Variable start = model.variable(0, 100_000);
        long duration = random.nextInt(1, 100);
        machine.add(model.interval(start, duration));
        model.keepBelow(SatModel.Linear.of(start).plus(duration), SatModel.Linear.of(next));
        next = start;
      }
    }
    machines.forEach(model::forbidOverlap);
    model.minimise(makespan);
    return model;
  }
}
