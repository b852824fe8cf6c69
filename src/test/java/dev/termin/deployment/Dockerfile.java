package dev.termin.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The project's Dockerfile, read so that tests follow what it says. */
final class Dockerfile {
  private static final List<String> LINES =
      ProjectFiles.text("Dockerfile").replace("\\\n", "").lines().toList();

  private Dockerfile() {}

  /** The arguments of each such instruction, in their order. */
  static List<String> all(String instruction) {
    return LINES.stream()
        .filter(line -> line.startsWith(instruction + " "))
        .map(line -> line.substring(instruction.length()).strip())
        .toList();
  }

  static String last(String instruction) {
    List<String> all = all(instruction);
    return all.get(all.size() - 1);
  }

  /** The command of the one such instruction that is written as a list, and so needs no shell. */
  static List<String> command(String instruction) {
    List<String> lists = all(instruction).stream().filter(line -> line.endsWith("]")).toList();
    assertThat(lists).hasSize(1);
    String list = lists.get(0).substring(lists.get(0).indexOf('['));
    return JsonMapper.shared().readTree(list).valueStream().map(JsonNode::asString).toList();
  }

  static Map<String, String> environment() {
    return all("ENV").stream()
        .map(line -> line.split("=", 2))
        .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
  }
}
