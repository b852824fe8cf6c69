package dev.termin.scheduling.specialist.project;

import dev.termin.core.Budget;
import dev.termin.core.Incumbent;
import dev.termin.core.WorkingTime;
import dev.termin.scheduling.engine.Relay;
import dev.termin.scheduling.engine.Stage;
import dev.termin.scheduling.model.Schedule;
import dev.termin.scheduling.search.construction.SerialGenerator;
import dev.termin.scheduling.specialist.project.network.TaskNetwork;
import dev.termin.scheduling.specialist.project.population.PopulationSearch;
import dev.termin.scheduling.timing.CommonCalendar;
import dev.termin.scheduling.timing.Instance;
import dev.termin.scheduling.timing.TimeWindows;

/**
 * The search of one {@link ProjectReduction}: of the schedules whose makespan is within a
 * threshold.
 */
final class ProjectRound implements Relay.Translation<long[]> {
  final double threshold;
  final ProjectReduction reduction;
  final TaskNetwork network;
  final Incumbent<long[]> incumbent = new Incumbent<>();
  final Relay<long[]> relay;
  final PopulationSearch population;

  private final Stage stage;

  /** The windows are those of the threshold, and leave each task its mode. */
  ProjectRound(Stage stage, TimeWindows windows, double threshold, Budget budget) {
    this.stage = stage;
    this.threshold = threshold;
    CommonCalendar calendar = CommonCalendar.of(stage.instance).orElseThrow();
    reduction = new ProjectReduction(stage.instance, calendar, windows);
    network = reduction.network;
    relay = new Relay<>(stage, incumbent, this);
    population = new PopulationSearch(network, incumbent, budget);
    incumbent.raiseBound(
        network.eachTaskFits()
            ? (double) network.makespan(network.head)
            : Double.POSITIVE_INFINITY);
  }

  @Override
  public void handOver(Incumbent.Found<long[]> found) {
    Schedule schedule = reduction.toSchedule(found.schedule());
    if (!stage.offerIfValid(schedule, found.method())) {
      stage.offerIfValid(
          SerialGenerator.build(stage.instance, stage.windows, schedule.starts()), found.method());
    }
  }

  @Override
  public void takeOver(Incumbent.Found<Schedule> found) {
    if (found.objective() <= threshold) {
      long[] starts = reduction.toStarts(found.schedule());
      incumbent.offer((double) network.makespan(starts), found.method(), () -> starts);
    }
  }

  @Override
  public double bound(double own) {
    long end =
        own > (double) network.horizon && incumbent.best() == null
            ? WorkingTime.NEVER
            : reduction.earliestEnd((long) Math.ceil(own));
    double time =
        end >= Instance.OPEN ? Double.POSITIVE_INFINITY : stage.instance.model.grid().time(end);
    return Math.min(time, Math.nextUp(threshold));
  }
}
