package dev.termin.run.jobs;

import static dev.termin.run.jobs.Puppet.feasible;
import static org.assertj.core.api.Assertions.assertThat;

import dev.termin.core.Status;
import java.time.Duration;
import org.junit.jupiter.api.Test;

/** The decisions about jobs that need no database. */
class JobRulesTest {
  private static final Standing STORED = new Standing(Status.FEASIBLE, 20.0, 15.0);

  @Test
  void scheduleAndBoundEachOnlyImprove() {
    assertThat(STORED.after(feasible(18, 3), false))
        .isEqualTo(new Standing(Status.FEASIBLE, 18.0, 15.0));
    assertThat(STORED.after(feasible(25, 17), true))
        .isEqualTo(new Standing(Status.FEASIBLE, 20.0, 17.0));
    assertThat(STORED.after(new Puppet.Result(Status.UNKNOWN, null, null, null, "NONE"), true))
        .isEqualTo(STORED);
  }

  @Test
  void anEarlierBoundProvesALaterSchedule() {
    assertThat(STORED.after(feasible(15, 3), false))
        .isEqualTo(new Standing(Status.OPTIMAL, 15.0, 15.0));
  }

  @Test
  void anEqualObjectiveReplacesTheStoredOneOnlyIfItWinsTheTie() {
    assertThat(STORED.yieldsTo(feasible(20, 15), false)).isFalse();
    assertThat(STORED.yieldsTo(feasible(20, 15), true)).isTrue();
  }

  @Test
  void dearSnapshotsAreTakenLessOften() {
    SnapshotPace pace = new SnapshotPace();
    assertThat(pace.timeUntilDue(Duration.ZERO)).hasMillis(50);
    pace.taken(Duration.ZERO, Duration.ofMillis(500));
    assertThat(pace.timeUntilDue(Duration.ofMillis(500))).hasSeconds(5);
    for (int cheap = 0; cheap < 5; cheap++) {
      pace.taken(Duration.ZERO, Duration.ZERO);
    }
    assertThat(pace.timeUntilDue(Duration.ZERO)).hasSeconds(1);
  }

  @Test
  void suspectsAreTriedOneAtATimeAndForEverLonger() {
    CrashPolicy policy = new CrashPolicy(5);
    var a = new JobTransitions.Lease("a", 1);
    var b = new JobTransitions.Lease("b", 1);
    assertThat(policy.admits(crashed(2, 2), a)).isTrue();
    assertThat(policy.admits(crashed(1, 1), b)).isTrue();
    policy.release(b);
    assertThat(policy.admits(crashed(2, 2), b)).isFalse();
    policy.release(a);
    assertThat(policy.admits(crashed(2, 2), b)).isTrue();

    assertThat(policy.trialPeriod(crashed(4, 1))).hasSeconds(1);
    assertThat(policy.trialPeriod(crashed(15, 1))).hasSeconds(8);
  }

  private static JobRow crashed(int times, int recently) {
    return new JobRow(null, "", 1, "", null, false, 1, times, recently, Duration.ZERO);
  }
}
