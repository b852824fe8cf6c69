package dev.termin.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.ConfigurationProperties;
import org.springframework.boot.context.properties.bind.DataObjectPropertyName;
import org.springframework.context.annotation.ClassPathScanningCandidateComponentProvider;
import org.springframework.core.type.filter.AnnotationTypeFilter;
import org.springframework.util.ClassUtils;

/** The docs and the deployment name the settings that the code has. */
class SettingsTest {
  /** A name that ends in a dot is a map, under which the operator chooses the names. */
  private static final List<String> SETTINGS = declaredSettings();

  @Test
  void theManualListsEverySetting() {
    assertThat(
            ProjectFiles.find(
                "(?m)^\\| `(termin\\.[a-z.-]+)", ProjectFiles.text("docs/operations.md")))
        .containsExactlyInAnyOrderElementsOf(SETTINGS);
  }

  @Test
  void everySettingThatIsNamedExists() {
    assertThat(
            ProjectFiles.find(
                "(?<![\\w./])(termin\\.[a-z]+\\.[a-z.-]*[a-z])", ProjectFiles.everything()))
        .isNotEmpty()
        .allSatisfy(name -> assertThat(SETTINGS).as(name).anyMatch(known -> names(name, known)));
  }

  @Test
  void everyVariableThatIsNamedIsASetting() {
    assertThat(ProjectFiles.find("\\b(TERMIN_[A-Z_]*[A-Z])", ProjectFiles.everything()))
        .isNotEmpty()
        .allSatisfy(
            variable -> {
              String name = variable.toLowerCase(Locale.ROOT).replace('_', '.');
              assertThat(SETTINGS)
                  .as(variable)
                  .anyMatch(known -> names(name, known.replace("-", "")));
            });
  }

  private static boolean names(String name, String setting) {
    return setting.endsWith(".") ? (name + ".").startsWith(setting) : name.equals(setting);
  }

  private static List<String> declaredSettings() {
    var scanner = new ClassPathScanningCandidateComponentProvider(false);
    scanner.addIncludeFilter(new AnnotationTypeFilter(ConfigurationProperties.class));
    // These two are read before there are any beans. ImageIT gives a key by its variable.
    List<String> settings =
        new ArrayList<>(List.of("termin.security.api-keys.", "termin.security.authentication"));
    for (var bean : scanner.findCandidateComponents("dev.termin")) {
      Class<?> group = ClassUtils.resolveClassName(bean.getBeanClassName(), null);
      String prefix = group.getAnnotation(ConfigurationProperties.class).value();
      for (RecordComponent field : group.getRecordComponents()) {
        String name = prefix + "." + DataObjectPropertyName.toDashedForm(field.getName());
        settings.add(field.getType() == Map.class ? name + "." : name);
      }
    }
    return settings;
  }
}
