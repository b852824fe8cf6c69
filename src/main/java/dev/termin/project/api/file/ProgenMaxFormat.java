package dev.termin.project.api.file;

import dev.termin.files.TextLine;
import dev.termin.files.UnreadableFileException;
import dev.termin.files.Upload;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.web.request.FileFormat;
import java.util.List;
import java.util.stream.IntStream;

/**
 * ProGen/max's single-mode format. It has a row of successors and their lags for each task, then a
 * row of demands for each, and the capacities. Its tasks count from 0, with a dummy at each end.
 */
public final class ProgenMaxFormat implements FileFormat<ProjectRequest> {
  private static final int MAX_COUNT = 1_000_000;

  @Override
  public String name() {
    return "progen-max";
  }

  @Override
  public boolean recognises(Upload file) {
    return file.lines().stream()
        .limit(4)
        .anyMatch(
            line -> line.isNumber(0) && line.words().get(line.size() - 1).matches("\\[-?[\\d.]+]"));
  }

  @Override
  public ProjectRequest read(Upload file) {
    List<TextLine> lines =
        file.lines().stream()
            .dropWhile(line -> !line.isNumber(0))
            .map(ProgenMaxFormat::withoutBrackets)
            .toList();
    if (lines.isEmpty() || lines.get(0).size() < 2) {
      throw new UnreadableFileException(
          "No line has the numbers of tasks and resources, such as '10 5 0 0'.");
    }
    TextLine header = lines.get(0);
    int tasks = header.wholeNumberAt(0, 0, MAX_COUNT, "The number of tasks") + 2;
    int resources = header.wholeNumberAt(1, 0, MAX_COUNT, "The number of resources");
    int budgets =
        header.size() > 2
            ? header.wholeNumberAt(2, 0, MAX_COUNT, "The number of non-renewable resources")
            : 0;
    int expected = 1 + 2 * tasks + Math.min(1, resources + budgets);
    if (lines.size() != expected) {
      throw header.fault(
          "%s tasks and two dummies take %s rows, but the file has %s. Tasks with several modes are not supported in this format."
              .formatted(tasks - 2, expected, lines.size()));
    }
    NumberedProject project = new NumberedProject(tasks);
    TextLine capacities = lines.get(expected - 1);
    if (resources + budgets > 0) {
      capacities.requireSize(resources + budgets, "a capacity for each resource");
    }
    IntStream.range(0, resources).forEach(i -> project.addResource(capacities.numberAt(i)));
    IntStream.range(resources, resources + budgets)
        .forEach(i -> project.addBudget(capacities.numberAt(i)));
    for (int task = 0; task < tasks; task++) {
      readLags(lines.get(1 + task), task, project);
      TextLine row = lines.get(1 + tasks + task);
      row.requireSize(
          3 + resources + budgets,
          "the task, its mode, its duration and a demand for each resource");
      row.wholeNumberAt(0, task, task, "The task's number");
      project.addTask(
          List.of(
              project.mode(
                  row.numberAt(2),
                  IntStream.range(3, row.size()).mapToDouble(row::numberAt).toArray())),
          null);
    }
    return project.toRequest();
  }

  private static void readLags(TextLine row, int task, NumberedProject project) {
    int count = row.size() < 3 ? 0 : row.wholeNumberAt(2, 0, MAX_COUNT, "The number of successors");
    row.requireSize(
        3 + 2 * count,
        "the task, its modes, its number of successors, each of them and their lags");
    row.wholeNumberAt(0, task, task, "The task's number");
    for (int i = 3; i < 3 + count; i++) {
      project.addLag(
          task + 1,
          row.wholeNumberAt(i, 0, project.size() - 1, "A successor") + 1,
          row.numberAt(i + count));
    }
  }

  private static TextLine withoutBrackets(TextLine line) {
    return new TextLine(
        line.number(),
        line.words().stream().map(word -> word.replace("[", "").replace("]", "")).toList());
  }
}
