package dev.termin.cpsat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** How a child is started: with this JVM's own Java and class path. */
final class ChildCommand {
  private static final String BOOT_LAUNCHER =
      "org.springframework.boot.loader.launch.PropertiesLauncher";

  /** The heap holds one model. The search itself is native, so the JVM needs no fast code. */
  private static final List<String> OPTIONS =
      List.of(
          "-Xms8m",
          "-Xmx192m",
          "-XX:+UseSerialGC",
          "-XX:TieredStopAtLevel=1",
          "-XX:+ExitOnOutOfMemoryError",
          "-XX:-UsePerfData",
          "-XX:+ErrorFileToStderr",
          "-XX:-CreateCoredumpOnCrash");

  /** The service's heap size, agents and debug ports are not meant for a child. */
  private static final List<String> SERVICE_OPTIONS =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  private ChildCommand() {}

  static ProcessBuilder unpackingInto(Path scratch) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(OPTIONS);
    command.add("-Djava.io.tmpdir=" + scratch);
    String main = ChildMain.class.getName();
    boolean insideBootJar =
        ClassLoader.getSystemResource(main.replace('.', '/') + ".class") == null;
    command.addAll(insideBootJar ? List.of("-Dloader.main=" + main, BOOT_LAUNCHER) : List.of(main));
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    builder.environment().keySet().removeAll(SERVICE_OPTIONS);
    // A class path can be too long for a command line.
    builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    return builder;
  }
}
