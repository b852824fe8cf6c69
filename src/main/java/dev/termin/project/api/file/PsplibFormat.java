package dev.termin.project.api.file;

import dev.termin.files.TextLine;
import dev.termin.files.UnreadableFileException;
import dev.termin.files.Upload;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.web.error.Decimals;
import dev.termin.web.request.FileFormat;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** PSPLIB's single-mode format: titled tables of successors, of demands and of capacities. */
public final class PsplibFormat implements FileFormat<ProjectRequest> {
  private static final String SUCCESSORS = "PRECEDENCE";
  private static final String DEMANDS = "REQUESTS";
  private static final String CAPACITIES = "RESOURCEAVAILABILITIES";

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
    for (int task = 1; task <= successors.size(); task++) {
      readSuccessors(successors.get(task - 1), task, project);
    }
    refuseUsedUpResources(file);
    TextLine capacities = table(file, CAPACITIES).get(0);
    IntStream.range(0, capacities.size()).forEach(i -> project.addResource(capacities.numberAt(i)));
    List<TextLine> demands = table(file, DEMANDS);
    if (demands.size() != successors.size()) {
      throw demands
          .get(0)
          .fault(
              "This table has %s tasks, but that of the successors has %s."
                  .formatted(demands.size(), successors.size()));
    }
    Double release = releaseDate(file);
    for (int task = 1; task <= demands.size(); task++) {
      TextLine row = demands.get(task - 1);
      row.requireSize(
          3 + capacities.size(), "the task, its mode, its duration and a demand for each resource");
      row.wholeNumberAt(0, task, task, "The task's number");
      project.addTask(
          row.numberAt(2),
          IntStream.range(3, row.size()).mapToDouble(row::numberAt).toArray(),
          release);
    }
    return project.toRequest();
  }

  private static void readSuccessors(TextLine row, int task, NumberedProject project) {
    int count =
        row.size() < 3 ? 0 : row.wholeNumberAt(2, 0, project.size(), "The number of successors");
    row.requireSize(3 + count, "the task, its modes, its number of successors and each of them");
    row.wholeNumberAt(0, task, task, "The task's number");
    if (row.numberAt(1) != 1) {
      throw row.fault(
          "Task %s has %s modes. Multi-mode projects are not supported: choose one mode for each task."
              .formatted(task, Decimals.text(row.numberAt(1))));
    }
    for (int i = 3; i < row.size(); i++) {
      project.addSuccessor(task, row.wholeNumberAt(i, 1, project.size(), "A successor"));
    }
  }

  private static void refuseUsedUpResources(Upload file) {
    for (TextLine line : file.lines()) {
      String text = String.join(" ", line.words()).toLowerCase(Locale.ROOT);
      if (text.matches("- ?(nonrenewable|doubly constrained) ?: ?[1-9].*")) {
        throw line.fault("Only renewable resources are supported.");
      }
    }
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
    return line.words().get(0).regionMatches(true, 0, word, 0, word.length());
  }
}
