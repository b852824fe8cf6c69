package dev.termin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.termin.web.ServiceTest;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's guide runs as it is printed, and its links lead somewhere. */
class ManualTest extends ServiceTest {

  private static final Pattern BLOCK = Pattern.compile("(?s)```(sh|text)\\n(.*?)```");
  private static final Pattern LINK = Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)");

  @Test
  void theDayWithCurlPrintsWhatItSays(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(Stream.of("bash", "curl", "jq").allMatch(ManualTest::isOnPath));
    String guide = Files.readString(Path.of("docs/a-day-with-curl.md"));
    Map<String, String> blocks =
        BLOCK
            .matcher(guide)
            .results()
            .collect(
                Collectors.groupingBy(
                    it -> it.group(1),
                    Collectors.mapping(it -> it.group(2), Collectors.joining())));
    ProcessBuilder shell =
        new ProcessBuilder("bash", "-euo", "pipefail", "-c", blocks.get("sh"))
            .directory(folder.toFile())
            .redirectErrorStream(true);
    shell.environment().put("TERMIN", "http://127.0.0.1:" + port());
    shell.environment().put("no_proxy", "127.0.0.1");

    Process day = shell.start();

    assertThat(new String(day.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
        .isEqualTo(blocks.get("text"));
    assertThat(day.waitFor()).isZero();
  }

  @Test
  void everyLinkLeadsToAFileAndAHeading() throws IOException {
    List<String> broken = new ArrayList<>();
    try (Stream<Path> docs = Files.list(Path.of("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(Path.of("README.md")), docs)
              .filter(it -> it.toString().endsWith(".md"))
              .toList()) {
        for (MatchResult link : LINK.matcher(Files.readString(page)).results().toList()) {
          Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
          if (!Files.exists(target)
              || !(link.group(2).isEmpty() || anchorsOf(target).contains(link.group(2)))) {
            broken.add(page + " " + link.group());
          }
        }
      }
    }
    assertThat(broken).isEmpty();
  }

  private static List<String> anchorsOf(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("#"))
        .map(
            line ->
                line.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").strip().replace(' ', '-'))
        .toList();
  }

  private static boolean isOnPath(String program) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator))
        .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
  }
}
