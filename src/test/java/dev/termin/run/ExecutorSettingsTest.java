package dev.termin.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import org.junit.jupiter.api.Test;
import org.springframework.boot.context.properties.EnableConfigurationProperties;
import org.springframework.boot.test.context.runner.ApplicationContextRunner;

class ExecutorSettingsTest {
  @EnableConfigurationProperties(ExecutorSettings.class)
  static class Settings {}

  private final ApplicationContextRunner service =
      new ApplicationContextRunner()
          .withUserConfiguration(Settings.class)
          .withBean(SimpleMeterRegistry.class)
          .withBean(SolveExecutor.class);

  @Test
  void needsNoSetting() {
    service.run(
        context ->
            assertThat(context.getBean(ExecutorSettings.class).coresOrDefault())
                .isEqualTo(Runtime.getRuntime().availableProcessors()));
  }

  @Test
  void admitsMoreSolvesOnMoreCores() {
    service
        .withPropertyValues("termin.executor.cores=10")
        .run(
            context ->
                assertThat(context.getBean(ExecutorSettings.class).maxSolvesOrDefault())
                    .isEqualTo(80));
  }

  @Test
  void refusesToStartWithNoRoom() {
    service
        .withPropertyValues("termin.executor.max-solves=0")
        .run(
            context ->
                assertThat(context).getFailure().rootCause().hasMessageContaining("maxSolves"));
  }
}
