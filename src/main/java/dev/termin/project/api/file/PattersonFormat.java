package dev.termin.project.api.file;

import dev.termin.files.TextLine;
import dev.termin.files.UnreadableFileException;
import dev.termin.files.Upload;
import dev.termin.files.WordCursor;
import dev.termin.project.api.request.ProjectRequest;
import dev.termin.web.request.FileFormat;
import java.util.Arrays;
import java.util.List;

/**
 * Patterson's format: the numbers of tasks and resources, the capacities, and then for each task
 * its duration, its demands, its number of successors and each of them. Line ends mean nothing in
 * it.
 */
public final class PattersonFormat implements FileFormat<ProjectRequest> {
  @Override
  public String name() {
    return "patterson";
  }

  @Override
  public boolean recognises(Upload file) {
    List<TextLine> lines = numbers(file);
    return !lines.isEmpty()
        && lines.get(0).size() == 2
        && !new PsplibFormat().recognises(file)
        && !new ProgenMaxFormat().recognises(file);
  }

  @Override
  public ProjectRequest read(Upload file) {
    List<TextLine> lines = numbers(file);
    if (lines.isEmpty()) {
      throw new UnreadableFileException(
          "No line has the numbers of tasks and resources, such as '32 4'.");
    }
    WordCursor words = new WordCursor(lines);
    int tasks = words.nextCount(1, "The number of tasks");
    int resources = words.nextCount(0, "The number of resources");
    NumberedProject project = new NumberedProject(tasks);
    for (int resource = 0; resource < resources; resource++) {
      project.addResource(words.nextNumber("a capacity"));
    }
    for (int task = 1; task <= tasks; task++) {
      double duration = words.nextNumber("the duration of task " + task);
      double[] demands = new double[resources];
      Arrays.setAll(demands, unused -> words.nextNumber("a demand"));
      project.addTask(List.of(project.mode(duration, demands)), null);
      for (int left = words.nextCount(0, "The number of successors"); left > 0; left--) {
        project.addSuccessor(task, words.nextWholeNumber(1, tasks, "A successor"));
      }
    }
    words.requireEnd(
        "The last task has ended before this. Multi-mode projects and several projects in one file are not supported.");
    return project.toRequest();
  }

  /** The lines from the first that begins with a number: a title above it is skipped. */
  private static List<TextLine> numbers(Upload file) {
    return file.lines().stream().dropWhile(line -> !line.isNumber(0)).toList();
  }
}
