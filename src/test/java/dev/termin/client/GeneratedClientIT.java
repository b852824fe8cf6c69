package dev.termin.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.termin.PackagedService;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.platform.commons.support.ReflectionSupport;

/**
 * Generates a Java client from the committed OpenAPI document, compiles it with {@code
 * src/client-test}, and runs each public method of {@code ClientUse} against the packaged service.
 */
class GeneratedClientIT {
  /** Maven copies it here. It bundles its libraries, so it must stay off the class path. */
  private static final Path GENERATOR = Path.of("target", "tools", "openapi-generator-cli.jar");

  /** The first three only fit the client to the libraries that the tests have. */
  private static final String OPTIONS =
      "useJackson3=true,useJakartaEe=true,openApiNullable=false,useSingleRequestParameter=true";

  @TempDir private static Path folder;
  @AutoClose private static PackagedService service;
  @AutoClose private static URLClassLoader client;

  @TestFactory
  Stream<DynamicTest> aGeneratedClient() throws Exception {
    URL classes = compile(generate().resolve("src/main/java")).toUri().toURL();
    client = new URLClassLoader(new URL[] {classes}, getClass().getClassLoader());
    service = new PackagedService(PackagedService.JAR, folder);
    Object use =
        client
            .loadClass("dev.termin.client.ClientUse")
            .getConstructor(PackagedService.class)
            .newInstance(service);
    return Arrays.stream(use.getClass().getMethods())
        .filter(method -> method.getDeclaringClass() == use.getClass())
        .sorted(Comparator.comparing(Method::getName))
        .map(test -> dynamicTest(test.getName(), () -> ReflectionSupport.invokeMethod(test, use)));
  }

  private static Path generate() throws IOException, InterruptedException {
    Path project = folder.resolve("client");
    Path log = folder.resolve("generator.log");
    Process generator =
        new ProcessBuilder(
                PackagedService.JAVA,
                "-XX:TieredStopAtLevel=1",
                "-jar",
                GENERATOR.toString(),
                "generate",
                "--input-spec=api-spec/openapi.yaml",
                "--generator-name=java",
                "--library=native",
                "--additional-properties=" + OPTIONS,
                "--output=" + project)
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertThat(generator.waitFor(5, TimeUnit.MINUTES)).as("The generator ends").isTrue();
      assertThat(generator.exitValue()).as(Files.readString(log)).isZero();
    } finally {
      generator.destroyForcibly();
    }
    return project;
  }

  private static Path compile(Path generated) throws IOException {
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-cp", System.getProperty("java.class.path")));
    arguments.addAll(List.of("-d", classes.toString()));
    for (Path root : List.of(generated, Path.of("src", "client-test", "java"))) {
      try (Stream<Path> files = Files.walk(root)) {
        files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
      }
    }
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(null, messages, messages, arguments.toArray(String[]::new));
    assertThat(status).as(messages.toString(Charset.defaultCharset())).isZero();
    return classes;
  }
}
