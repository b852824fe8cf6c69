package dev.termin.deployment;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class WrapperTest {
  /**
   * A batch file that Windows finds on the path by a quoted name takes the current folder for its
   * own, and Maven then cannot find its jars.
   */
  @Test
  void onWindowsOnlyAFullPathIsCalledInQuotes() {
    String script = ProjectFiles.text("mvnw.cmd");

    assertThat(script).contains("call mvn %*");
    assertThat(ProjectFiles.find("call \"([^\"]*)\"", script)).containsExactly("%MVNW_MAVEN%");
    assertThat(ProjectFiles.find("set \"MVNW_MAVEN=([^\"]*)\"", script))
        .isNotEmpty()
        .allMatch(value -> value.startsWith("%MVNW_HOME%\\"));
  }
}
