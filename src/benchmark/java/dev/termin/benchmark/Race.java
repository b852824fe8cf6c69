package dev.termin.benchmark;

import dev.termin.benchmark.instances.Families;
import dev.termin.benchmark.instances.Instance;
import dev.termin.benchmark.instances.InstanceFiles;
import dev.termin.benchmark.instances.ShopRequests;
import dev.termin.benchmark.textbook.Outcome;
import dev.termin.benchmark.textbook.Rival;
import dev.termin.jobshop.model.Objective;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import tools.jackson.databind.node.ObjectNode;

/**
 * Termin beside a plain CP-SAT model: the same instances, cores and time, one after the other. See
 * {@link RaceOptions} for the arguments.
 */
public final class Race {
  private final LocalService service;
  private final RaceOptions options;
  private final PrintStream out;

  Race(LocalService service, RaceOptions options, PrintStream out) {
    this.service = service;
    this.options = options;
    this.out = out;
  }

  public static void main(String[] args) throws IOException {
    RaceOptions options;
    try {
      options = RaceOptions.parse(args);
    } catch (IllegalArgumentException | NoSuchFileException wrong) {
      System.err.println(wrong.getMessage() + "\n" + RaceOptions.USAGE);
      System.exit(2);
      return;
    }
    try (LocalService service = new LocalService()) {
      new Race(service, options, System.out).run();
    }
  }

  void run() throws IOException {
    for (String source : options.sources()) {
      Scoreboard board = new Scoreboard(source, options.bestKnown(), out);
      for (long seed : options.seeds()) {
        List<Instance> instances =
            Families.NAMES.contains(source)
                ? Families.generate(source, seed)
                : read(Path.of(source), board);
        for (Instance instance : instances) {
          if (options.only().matcher(instance.name()).find()) {
            runHeat(withObjective(instance), seed, board);
          }
        }
      }
      board.sumUp();
    }
  }

  private List<Instance> read(Path source, Scoreboard board) throws IOException {
    InstanceFiles reader = new InstanceFiles(service::convert);
    List<Instance> instances = new ArrayList<>();
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        if (!instances.addAll(reader.read(file))) {
          board.skip(
              file.getFileName().toString(), "It is no job shop, project or common due date.");
        }
      }
    }
    return instances;
  }

  private Instance withObjective(Instance instance) {
    Objective objective = options.objective().orElse(null);
    if (objective == null || !instance.problem().equals(Instance.JOB_SHOP)) {
      return instance;
    }
    ObjectNode shop = instance.request().put("objective", objective.name());
    if (objective != Objective.MAKESPAN && shop.findValue("due") == null) {
      ShopRequests.withDueDates(shop, new Random(instance.name().hashCode()), objective);
    }
    return instance;
  }

  private void runHeat(Instance instance, long seed, Scoreboard board) {
    Optional<Rival> rival;
    try {
      rival = options.alone() ? Optional.empty() : Optional.of(new Rival(instance));
    } catch (UnsupportedOperationException beyondTheModel) {
      board.note(instance.name(), beyondTheModel.getMessage() + ", so Termin runs alone.");
      rival = Optional.empty();
    }
    String path =
        instance.problem() + "/solve?timeLimitSeconds=" + options.seconds() + "&seed=" + seed;
    LocalService.Answer answer = service.post(path, instance.request().toString());
    Outcome ours =
        new Outcome(
            answer.result().path("objective").asDouble(Double.POSITIVE_INFINITY),
            answer.status(),
            answer.number("solveSeconds"));
    board.add(instance.name(), seed, ours, rival.map(it -> it.solve(options.seconds(), seed)));
  }
}
