package dev.termin.scheduling.search.move;

import dev.termin.core.IntList;
import dev.termin.scheduling.model.Mode;
import dev.termin.scheduling.search.state.IncrementalSchedule;
import java.util.SplittableRandom;

/**
 * Moves a campaign, which is a run of one family, past its neighbours or to another machine. One
 * task at a time could only do that by way of more setups.
 */
final class CampaignMove extends Neighbourhood {
  private static final int MAX_LENGTH = 12;
  private static final int MAX_PASSED = 4;

  private final IntList campaign = new IntList();

  CampaignMove(IncrementalSchedule schedule, SplittableRandom random) {
    super(schedule, random);
  }

  @Override
  boolean propose(int task) {
    int machine = instance.machine[random.nextInt(3) == 0 ? anyMode(task) : table.mode[task]];
    if (machine == Mode.NO_MACHINE || table.machineOf(task) == Mode.NO_MACHINE) {
      return false;
    }
    collect(task, machine);
    int first = campaign.get(0);
    boolean stays = machine == table.machineOf(task);
    int behind = stays ? table.previous[first] : table.before(machine, start[first]);
    for (int i = 0; i < campaign.size(); i++) {
      schedule.lift(campaign.get(i));
    }
    boolean sooner = random.nextBoolean();
    for (int passed = few(MAX_PASSED); passed > 0; passed--) {
      behind = sooner ? beforeCampaignOf(behind) : endOfCampaignAfter(machine, behind);
    }
    for (int i = 0; i < campaign.size(); i++) {
      place(modeOn(campaign.get(i), machine), behind);
      behind = campaign.get(i);
    }
    return true;
  }

  /** The whole run, or its head or tail from the task on, as far as the machine can do it. */
  private void collect(int task, int machine) {
    int part = random.nextInt(4);
    int first = task;
    for (int i = 0;
        part != 0 && i < MAX_LENGTH && joins(table.previous[first], task, machine);
        i++) {
      first = table.previous[first];
    }
    campaign.clear();
    for (int member = first; campaign.size() < 2 * MAX_LENGTH && joins(member, task, machine); ) {
      campaign.add(member);
      member = part == 1 && member == task ? none : table.next[member];
    }
  }

  private boolean joins(int other, int task, int machine) {
    return schedule.canLift(other) && sameFamily(other, task) && modeOn(other, machine) >= 0;
  }

  private int beforeCampaignOf(int member) {
    int before = table.previous[member];
    for (int i = 0; i < MAX_LENGTH && sameFamily(before, member); i++) {
      before = table.previous[before];
    }
    return before;
  }

  private int endOfCampaignAfter(int machine, int behind) {
    int last = table.nextOn(machine, behind);
    for (int i = 0; i < MAX_LENGTH && sameFamily(table.next[last], last); i++) {
      last = table.next[last];
    }
    return last == none ? behind : last;
  }

  private boolean sameFamily(int one, int other) {
    return one != none && other != none && instance.family(one) == instance.family(other);
  }
}
