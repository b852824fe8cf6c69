package dev.termin.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;

/**
 * Termin beside a plain CP-SAT model: the same instances, cores and time, one after the other.
 *
 * <p>Arguments: folders or files in any format that the service reads, or the names of generated
 * {@link Families}; and optionally the seconds for each run, as a number.
 */
public final class Race {
  private static final List<Rival> RIVALS =
      List.of(
          new Rival("job-shop", TextbookShop.FIELDS, TextbookShop::new),
          new Rival("projects", TextbookProject.FIELDS, TextbookProject::new),
          new Rival("due-dates/common", TextbookCommonDate.FIELDS, TextbookCommonDate::new));

  /** CP-SAT's full portfolio needs this many workers, even on fewer cores. */
  private static final int FULL_PORTFOLIO = 8;

  private record Rival(
      String problem, Set<String> fields, Function<JsonNode, TextbookModel> model) {}

  private final LocalService service;
  private final double seconds;
  private final List<Double> ratios = new ArrayList<>();

  private Race(LocalService service, double seconds) {
    this.service = service;
    this.seconds = seconds;
  }

  public static void main(String[] args) throws IOException {
    double seconds = 10;
    Map<String, byte[]> instances = new LinkedHashMap<>();
    for (String argument : args) {
      if (argument.matches("[0-9.]+") && !argument.startsWith(".")) {
        seconds = Double.parseDouble(argument);
      } else {
        instances.putAll(instancesOf(argument));
      }
    }
    if (instances.isEmpty()) {
      throw new IllegalArgumentException("Name a folder, a file or one of " + Families.NAMES);
    }
    try (LocalService service = new LocalService()) {
      Race race = new Race(service, seconds);
      System.out.println("| Instance | Termin | CP-SAT | Objective ratio | Time ratio |");
      instances.forEach(race::run);
      System.out.printf(
          "Mean objective ratio %.3f over %d instances; more than 1%% behind on %d.%n",
          race.ratios.stream().mapToDouble(ratio -> ratio).average().orElse(Double.NaN),
          race.ratios.size(),
          race.ratios.stream().filter(ratio -> !(ratio <= 1.01)).count());
    }
  }

  private static Map<String, byte[]> instancesOf(String argument) throws IOException {
    Map<String, byte[]> instances = new LinkedHashMap<>();
    if (Families.NAMES.contains(argument)) {
      Families.generate(argument)
          .forEach((name, json) -> instances.put(name, json.getBytes(StandardCharsets.UTF_8)));
      return instances;
    }
    try (Stream<Path> files = Files.walk(Path.of(argument), 1)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        instances.put(file.getFileName().toString(), Files.readAllBytes(file));
      }
    }
    return instances;
  }

  private void run(String name, byte[] file) {
    for (Rival rival : RIVALS) {
      Optional<JsonNode> request = service.convert(rival.problem, file);
      if (request.isPresent()) {
        try {
          requireOnly(rival.fields, request.get());
          heat(name, rival, request.get());
        } catch (UnsupportedOperationException beyondTheModel) {
          System.out.printf("| %s | Skipped. %s |%n", name, beyondTheModel.getMessage());
        }
        return;
      }
    }
    System.out.printf("| %s | Skipped. It is no job shop, project or common due date. |%n", name);
  }

  private void heat(String name, Rival rival, JsonNode request) {
    TextbookModel model = rival.model.apply(request);
    LocalService.Answer ours =
        service.post(rival.problem + "/solve?timeLimitSeconds=" + seconds, request.toString());
    TextbookModel.Outcome theirs =
        IntStream.of(Runtime.getRuntime().availableProcessors(), FULL_PORTFOLIO)
            .distinct()
            .mapToObj(workers -> model.solve(seconds, workers))
            .min(
                Comparator.comparingDouble(TextbookModel.Outcome::objective)
                    .thenComparingDouble(TextbookModel.Outcome::seconds))
            .orElseThrow();
    double ratio = Math.max(ours.number("objective"), 1e-9) / Math.max(theirs.objective(), 1e-9);
    ratios.add(ratio);
    System.out.printf(
        "| %s | %.2f %s in %.2f s | %.2f %s in %.2f s | %.3f | %.3f |%n",
        name,
        ours.number("objective"),
        ours.status(),
        ours.number("solveSeconds"),
        theirs.objective(),
        theirs.status(),
        theirs.seconds(),
        ratio,
        ours.number("solveSeconds") / theirs.seconds());
  }

  /** A model that left a constraint out would win unfairly. */
  private static void requireOnly(Set<String> fields, JsonNode node) {
    for (String field : node.propertyNames()) {
      if (!fields.contains(field)) {
        throw new UnsupportedOperationException("The plain model has no " + field);
      }
      if (!field.equals("options") && !field.equals("demands")) {
        requireOnly(fields, node.get(field));
      }
    }
    if (node.isArray()) {
      node.forEach(item -> requireOnly(fields, item));
    }
  }
}
