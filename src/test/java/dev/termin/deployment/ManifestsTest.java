package dev.termin.deployment;

import static dev.termin.deployment.ProjectFiles.container;
import static dev.termin.deployment.ProjectFiles.manifest;
import static dev.termin.deployment.ProjectFiles.yaml;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fabric8.kubernetes.api.model.HasMetadata;
import io.fabric8.kubernetes.api.model.PodTemplateSpec;
import io.fabric8.kubernetes.api.model.Secret;
import io.fabric8.kubernetes.api.model.Service;
import io.fabric8.kubernetes.api.model.apps.Deployment;
import io.fabric8.kubernetes.api.model.autoscaling.v2.HorizontalPodAutoscaler;
import io.fabric8.kubernetes.api.model.policy.v1.PodDisruptionBudget;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.boot.autoconfigure.context.LifecycleProperties;
import tools.jackson.databind.JsonNode;

/** The Dockerfile, the Compose file and the manifests fit their schemas and each other. */
class ManifestsTest {
  private static final Map<String, Class<? extends HasMetadata>> KINDS =
      Map.of(
          "deployment.yaml", Deployment.class,
          "service.yaml", Service.class,
          "disruption-budget.yaml", PodDisruptionBudget.class,
          "autoscaler.yaml", HorizontalPodAutoscaler.class,
          "secret.example.yaml", Secret.class);

  private final Deployment deployment = manifest("deployment.yaml", Deployment.class);
  private final PodTemplateSpec pod = deployment.getSpec().getTemplate();
  private final JsonNode kustomization = yaml("k8s/kustomization.yaml");
  private final JsonNode services = yaml("docker-compose.yml").get("services");
  private final String port = Dockerfile.last("EXPOSE");

  @Test
  void everyManifestFitsTheSchemaOfItsKind() {
    List<String> files = new ArrayList<>(List.of("secret.example.yaml"));
    kustomization.get("resources").forEach(resource -> files.add(resource.asString()));
    assertThat(files).containsExactlyInAnyOrderElementsOf(KINDS.keySet());

    KINDS.forEach(
        (file, kind) -> {
          HasMetadata resource = manifest(file, kind);
          JsonNode written = yaml("k8s/" + file);
          assertThat(written.get("kind").asString()).isEqualTo(HasMetadata.getKind(kind));
          assertThat(written.get("apiVersion").asString())
              .isEqualTo(HasMetadata.getApiVersion(kind));
          assertThat(resource.getMetadata().getName()).isEqualTo("termin");
        });
  }

  @Test
  void aMisspeltFieldFitsNoSchema() {
    String misspelt = ProjectFiles.text("k8s/deployment.yaml").replace("runAsUser", "runAsUsr");
    assertThatThrownBy(() -> ProjectFiles.bind(misspelt, Deployment.class))
        .hasMessageContaining("runAsUsr");
  }

  @Test
  void theManifestsReferToEachOther() {
    var service = manifest("service.yaml", Service.class).getSpec();
    var budget = manifest("disruption-budget.yaml", PodDisruptionBudget.class).getSpec();
    var scaler = manifest("autoscaler.yaml", HorizontalPodAutoscaler.class).getSpec();
    Secret secret = manifest("secret.example.yaml", Secret.class);

    assertThat(
            List.of(
                deployment.getSpec().getSelector().getMatchLabels(),
                service.getSelector(),
                budget.getSelector().getMatchLabels()))
        .containsOnly(pod.getMetadata().getLabels());
    assertThat(scaler.getScaleTargetRef().getName()).isEqualTo(deployment.getMetadata().getName());
    assertThat(budget.getMaxUnavailable().getIntVal()).isLessThan(scaler.getMinReplicas());
    assertThat(service.getPorts().get(0).getTargetPort().getStrVal())
        .isEqualTo(container().getPorts().get(0).getName());
    assertThat(
            List.of(
                container().getStartupProbe().getHttpGet().getPort(),
                container().getLivenessProbe().getHttpGet().getPort(),
                container().getReadinessProbe().getHttpGet().getPort()))
        .allMatch(target -> container().getPorts().get(1).getName().equals(target.getStrVal()));
    assertThat(container().getEnvFrom().get(0).getConfigMapRef().getName())
        .isEqualTo(kustomization.at("/configMapGenerator/0/name").asString());
    assertThat(container().getEnvFrom().get(1).getSecretRef().getName())
        .isEqualTo(secret.getMetadata().getName());
    assertThat(kustomization.at("/configMapGenerator/0/literals/0").asString())
        .isEqualTo("TERMIN_EXECUTOR_CORES=" + container().getResources().getRequests().get("cpu"));
  }

  @Test
  void allNameTheServicesPort() {
    JsonNode settings = yaml("src/main/resources/application.yaml");
    assertThat(settings.path("server.port").asInt(settings.at("/server/port").asInt(8080)))
        .hasToString(port);
    assertThat(container().getPorts().get(0).getContainerPort()).hasToString(port);
    assertThat(pod.getMetadata().getAnnotations()).containsEntry("prometheus.io/port", port);
    assertThat(services.at("/termin/ports/0").asString()).endsWith(":" + port);
    assertThat(container().getPorts().get(1).getContainerPort())
        .hasToString(Dockerfile.environment().get("TERMIN_PROBES_PORT"));
    assertThat(
            yaml("k8s/prometheus/prometheus.yml")
                .at("/scrape_configs/0/static_configs/0/targets/0")
                .asString())
        .isEqualTo("termin:" + port);
  }

  @Test
  void theServiceIsNotRootAndWritesOnlyToTmp() {
    var user = pod.getSpec().getSecurityContext();
    assertThat(user.getRunAsUser()).isPositive();
    assertThat(Dockerfile.last("USER")).isEqualTo(user.getRunAsUser() + ":" + user.getRunAsGroup());
    assertThat(container().getSecurityContext().getReadOnlyRootFilesystem()).isTrue();
    assertThat(container().getVolumeMounts().get(0).getMountPath()).isEqualTo("/tmp");
    assertThat(services.at("/termin/read_only").asBoolean()).isTrue();
    assertThat(services.at("/termin/tmpfs/0").asString()).startsWith("/tmp:exec,");
  }

  @Test
  void shutdownHasItsTime() {
    long needed = new LifecycleProperties().getTimeoutPerShutdownPhase().toSeconds();
    long pause =
        Long.parseLong(container().getLifecycle().getPreStop().getExec().getCommand().get(1));
    long grace = pod.getSpec().getTerminationGracePeriodSeconds();
    assertThat(grace).isGreaterThan(pause + needed);
    assertThat(services.at("/termin/stop_grace_period").asString()).isEqualTo(grace + "s");
  }

  @Test
  void noSecretHasADefaultAndNoPortIsPublic() {
    assertThat(manifest("secret.example.yaml", Secret.class).getStringData().values())
        .containsOnly("");
    assertThat(
            ProjectFiles.find(
                "(?:PASSWORD|APIKEYS|SECRET)\\w*: (.*)", ProjectFiles.text("docker-compose.yml")))
        .isNotEmpty()
        .allMatch(value -> value.matches("\\$\\{\\w+:\\?.*}"));
    assertThat(services.findValues("ports").stream().flatMap(JsonNode::valueStream).toList())
        .isNotEmpty()
        .allMatch(published -> published.asString().startsWith("127.0.0.1:"));
  }

  @Test
  void theBuildContextHoldsWhatTheDockerfileCopies() {
    assertThat(ProjectFiles.find("(?m)^COPY ([^-]\\S*)", ProjectFiles.text("Dockerfile")))
        .isEqualTo(ProjectFiles.find("(?m)^!(.*)", ProjectFiles.text(".dockerignore")))
        .isNotEmpty()
        .allMatch(path -> Files.exists(Path.of(path)));
  }
}
