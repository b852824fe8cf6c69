package dev.termin.scheduling.timing;

import static dev.termin.scheduling.model.Mode.NO_MACHINE;

import dev.termin.scheduling.model.Schedule;
import java.util.Arrays;

/** A schedule being worked on: modes, sequences, setups and times, by task. Not thread-safe. */
public final class SequencedSchedule {
  public final Instance instance;
  public final MachineSequences sequences;
  public final int[] before;
  public final int[] after;
  public final int[] modes;
  public final long[] setup;
  public final long[] start;
  public final long[] end;

  public SequencedSchedule(Instance instance) {
    this.instance = instance;
    sequences = new MachineSequences(instance, instance.machines);
    before = sequences.machineBefore;
    after = sequences.machineAfter;
    modes = Arrays.copyOf(instance.firstMode, instance.size);
    setup = new long[instance.size];
    start = new long[instance.size + 1];
    end = new long[instance.size + 1];
  }

  /** Takes the modes and sequences, and leaves the times to the caller. */
  public void load(Selection selection) {
    System.arraycopy(selection.modes(), 0, modes, 0, instance.size);
    sequences.load(selection.order(), this::machine);
    for (int task = 0; task < instance.size; task++) {
      readSetup(task);
    }
  }

  public void load(Schedule given) {
    load(Selection.of(instance, given));
    for (int task = 0; task < instance.size; task++) {
      startAt(task, given.start(task));
    }
  }

  public Schedule toSchedule() {
    return instance.toSchedule(start, modes);
  }

  public int machine(int task) {
    return instance.machine[modes[task]];
  }

  public void startAt(int task, long time) {
    start[task] = time;
    end[task] = instance.end(modes[task], time);
  }

  /** When the task's machine is set up for it, if it is free from a time on. */
  public long setUpAt(int task, long free) {
    return instance.afterSetup(machine(task), free, setup[task]);
  }

  /** When the task's machine must be free for it to start at a time. */
  public long freeBy(int task, long at) {
    return instance.beforeSetup(machine(task), at, setup[task]);
  }

  /** Puts the task behind another, or else first, on the mode's machine. Times stay. */
  public void move(int task, int mode, int behind) {
    int follower = after[task];
    modes[task] = mode;
    sequences.moveBetween(task, instance.machine[mode], behind);
    readSetup(follower);
    readSetup(task);
    readSetup(after[task]);
  }

  /**
   * Whether the present times show that such a move closes no cycle: what is to come before the
   * task does not wait for its successors, and the reverse.
   */
  public boolean canMove(int task, int mode, int behind) {
    if (instance.machine[mode] == NO_MACHINE || behind == task) {
      return false;
    }
    int ahead = sequences.nextOn(instance.machine[mode], behind);
    if (ahead == task
        || mayLead(instance.routeAfter[task], behind)
        || mayLead(ahead, instance.routeBefore[task])) {
      return false;
    }
    for (PrecedenceNetwork.Arc link : instance.arcsFrom[task]) {
      if (mayLead(link.after(), behind)) {
        return false;
      }
    }
    for (PrecedenceNetwork.Arc link : instance.arcsInto[task]) {
      if (mayLead(ahead, link.before())) {
        return false;
      }
    }
    return true;
  }

  private boolean mayLead(int task, int other) {
    return task != instance.none
        && other != instance.none
        && (task == other || end[task] <= start[other]);
  }

  private void readSetup(int task) {
    if (task != instance.none) {
      setup[task] = instance.setup(machine(task), before[task], task);
    }
  }
}
