package dev.termin.deployment;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import io.fabric8.kubernetes.api.model.Container;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.yaml.snakeyaml.Yaml;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** The files that an operator reads and applies. */
final class ProjectFiles {
  /** The Kubernetes model is bound with Jackson 2. */
  private static final ObjectMapper KUBERNETES =
      new YAMLMapper()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .setAnnotationIntrospector(new NoUnknownFields());

  /** The model would keep a field that its schema lacks, and say nothing. */
  private static final class NoUnknownFields extends JacksonAnnotationIntrospector {
    @Override
    public Boolean hasAnySetter(Annotated member) {
      return false;
    }
  }

  private ProjectFiles() {}

  static String text(String path) {
    try {
      return Files.readString(Path.of(path)).replace("\r\n", "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static JsonNode yaml(String path) {
    Object content = new Yaml().load(text(path));
    return JsonMapper.shared().valueToTree(content);
  }

  static <T> T manifest(String name, Class<T> kind) {
    return bind(text("k8s/" + name), kind);
  }

  static <T> T bind(String yaml, Class<T> kind) {
    try {
      return KUBERNETES.readValue(yaml, kind);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  static Container container() {
    Deployment deployment = manifest("deployment.yaml", Deployment.class);
    return deployment.getSpec().getTemplate().getSpec().getContainers().get(0);
  }

  /** The docs and the deployment as one text. */
  static String everything() {
    return Stream.of("README.md", "Dockerfile", "docker-compose.yml", "docs", "k8s")
        .map(ProjectFiles::textUnder)
        .collect(Collectors.joining("\n"));
  }

  static String textUnder(String folder) {
    try (Stream<Path> paths = Files.walk(Path.of(folder))) {
      return paths
          .map(Path::toString)
          .filter(path -> path.matches("Dockerfile|.*\\.(md|ya?ml|java)"))
          .filter(path -> !path.endsWith("secret.yaml"))
          .map(ProjectFiles::text)
          .collect(Collectors.joining("\n"));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** What the first group of a pattern matches in a text. */
  static Set<String> find(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }
}
