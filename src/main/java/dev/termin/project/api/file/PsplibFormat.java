package dev.termin.project.api.file;

import dev.termin.files.TextLine;
import dev.termin.files.UnreadableFileException;
import dev.termin.files.Upload;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.project.api.request.TaskMode;
import dev.termin.web.request.FileFormat;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * PSPLIB's format: titled tables of successors, of each mode's demands and of capacities. A
 * non-renewable resource becomes a material.
 */
public final class PsplibFormat implements FileFormat<ProjectRequest> {
  private static final String SUCCESSORS = "PRECEDENCE";
  private static final String DEMANDS = "REQUESTS";
  private static final String CAPACITIES = "RESOURCEAVAILABILITIES";
  private static final int MAX_MODES = 1_000;
  private static final Pattern KIND =
      Pattern.compile("- ?(nonrenewable|doubly constrained) ?: ?(\\d{1,6})\\b.*");

  @Override
  public String name() {
    return "psplib";
  }

  @Override
  public boolean recognises(Upload file) {
    return file.lines().stream()
        .anyMatch(line -> begins(line, SUCCESSORS) || begins(line, DEMANDS));
  }

  @Override
  public ProjectRequest read(Upload file) {
    List<TextLine> successors = table(file, SUCCESSORS);
    NumberedProject project = new NumberedProject(successors.size());
    int[] modes = new int[successors.size()];
    Arrays.setAll(modes, index -> readSuccessors(successors.get(index), index + 1, project));
    TextLine capacities = table(file, CAPACITIES).get(0);
    int renewable = Math.max(0, capacities.size() - nonRenewable(file));
    IntStream.range(0, renewable).forEach(i -> project.addResource(capacities.numberAt(i)));
    IntStream.range(renewable, capacities.size())
        .forEach(i -> project.addBudget(capacities.numberAt(i)));
    List<TextLine> demands = table(file, DEMANDS);
    if (demands.size() != Arrays.stream(modes).sum()) {
      throw demands
          .get(0)
          .fault(
              "This table has %s rows, but the tasks in that of the successors have %s modes."
                  .formatted(demands.size(), Arrays.stream(modes).sum()));
    }
    Double release = releaseDate(file);
    Iterator<TextLine> rows = demands.iterator();
    for (int task = 1; task <= modes.length; task++) {
      List<TaskMode> ofTask = new ArrayList<>();
      while (ofTask.size() < modes[task - 1]) {
        ofTask.add(readMode(rows.next(), task, ofTask.isEmpty(), capacities.size(), project));
      }
      project.addTask(ofTask, release);
    }
    return project.toRequest();
  }

  /** Only the row of a task's first mode begins with the task. */
  private static TaskMode readMode(
      TextLine row, int task, boolean isFirst, int resources, NumberedProject project) {
    int duration = isFirst ? 2 : 1;
    row.requireSize(
        duration + 1 + resources,
        (isFirst ? "the task, its" : "the") + " mode, its duration and a demand for each resource");
    if (isFirst) {
      row.wholeNumberAt(0, task, task, "The task's number");
    }
    return project.mode(
        row.numberAt(duration),
        IntStream.range(duration + 1, row.size()).mapToDouble(row::numberAt).toArray());
  }

  /** Returns the number of the task's modes. */
  private static int readSuccessors(TextLine row, int task, NumberedProject project) {
    int count =
        row.size() < 3 ? 0 : row.wholeNumberAt(2, 0, project.size(), "The number of successors");
    row.requireSize(3 + count, "the task, its modes, its number of successors and each of them");
    row.wholeNumberAt(0, task, task, "The task's number");

    for (int i = 3; i < row.size(); i++) {
      project.addSuccessor(task, row.wholeNumberAt(i, 1, project.size(), "A successor"));
    }
    return row.wholeNumberAt(1, 1, MAX_MODES, "The number of modes");
  }

  private static int nonRenewable(Upload file) {
    int count = 0;
    for (TextLine line : file.lines()) {
      Matcher kind = KIND.matcher(String.join(" ", line.words()).toLowerCase(Locale.ROOT));
      if (kind.matches() && kind.group(1).equals("nonrenewable")) {
        count = Integer.parseInt(kind.group(2));
      } else if (kind.matches() && Integer.parseInt(kind.group(2)) > 0) {
        throw line.fault(
            "Doubly constrained resources are not supported. State each as a renewable and a non-renewable one.");
      }
    }
    return count;
  }

  private static @Nullable Double releaseDate(Upload file) {
    return rowsAfter(file, "pronr").stream()
        .filter(row -> row.size() > 2)
        .map(row -> row.numberAt(2))
        .filter(release -> release != 0)
        .findFirst()
        .orElse(null);
  }

  private static List<TextLine> table(Upload file, String title) {
    List<TextLine> rows = rowsAfter(file, title);
    if (rows.isEmpty()) {
      throw new UnreadableFileException("The file has no " + title + " table.");
    }
    return rows;
  }

  /** The rows of numbers between a title, with its column heads, and the next line of stars. */
  private static List<TextLine> rowsAfter(Upload file, String title) {
    return file.lines().stream()
        .dropWhile(line -> !begins(line, title))
        .takeWhile(line -> !begins(line, "*"))
        .dropWhile(line -> !line.isNumber(0))
        .toList();
  }

  private static boolean begins(TextLine line, String word) {
    // Some files write a title as two words.
    String head = line.size() > 1 ? line.words().get(0) + line.words().get(1) : line.words().get(0);
    return head.regionMatches(true, 0, word, 0, word.length());
  }
}
