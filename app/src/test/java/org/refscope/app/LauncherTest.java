package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the launcher in an empty checkout, with scripts that stand in for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final String ADVICE =
      ". Install a JDK 17 or later (https://adoptium.net), or set JAVA_HOME to one.";
  private static final String BUILDING = "refscope: building...";

  /** Answers the launcher's questions. As Refscope, it prints which JDK made its archive. */
  private static final String JAVA =
      """
      for option; do
        case $option in
          -fullversion) echo "openjdk full version \\"$version\\"" >&2; exit ;;
          -XshowSettings:properties) echo "    java.home = ${0%/bin/java}" >&2; exit ;;
          -XX:DumpLoadedClassList=*) echo "$version" >"${option#*=}"; exit ;;
          -XX:SharedClassListFile=*) listed=$(cat "${option#*=}") ;;
          -XX:SharedArchiveFile=*)
            case $listed in
              "") cat "${option#*=}" ;;
              *no-sharing) exit 1 ;;
              *) echo "archive of $listed" >"${option#*=}" ;;
            esac
            exit ;;
        esac
      done
      echo no archive
      """;

  @TempDir Path folder;
  private Path checkout;

  private record Outcome(int status, List<String> lines) {}

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("a checkout");
    for (String part : List.of("app/src/main", "resources/samples", "resources/lessons")) {
      Files.createDirectories(checkout.resolve(part));
    }
    Files.createFile(checkout.resolve("pom.xml"));
    Files.createFile(checkout.resolve("app/pom.xml"));
    Files.copy(
        Path.of(System.getProperty("refscope.root"), "refscope"), checkout.resolve("refscope"));
    script(checkout.resolve("mvnw"), "touch app/target/quick/refscope.jar");
  }

  @ParameterizedTest
  @CsvSource({"1.8.0_472-b08, 8", "11.0.30+7, 11", "16+36, 16"})
  void anOldJdkGetsOneLine(String version, int major) throws Exception {
    assertThat(launch(jdk(version))).isEqualTo(refusal("Java " + major + " is too old"));
  }

  @Test
  void aJreGetsOneLine() throws Exception {
    assertThat(launch(jre("21.0.5+11-LTS")))
        .isEqualTo(refusal("Java 21 is a JRE, which has no compiler"));
  }

  @Test
  void aMissingOrBrokenJavaGetsOneLine() throws Exception {
    assertThat(launch(folder)).isEqualTo(refusal("no Java found in " + folder));
    Path java = folder.resolve("bin/java");
    script(java, "echo Unable to locate a Java Runtime. >&2; exit 1");
    assertThat(launch(folder)).isEqualTo(refusal(java + " does not run"));
  }

  @Test
  void eachJdkKeepsItsOwnArchiveOfOneBuild() throws Exception {
    Path older = jdk("17.0.15+6");
    Path newer = jdk("26-ea+3");
    assertThat(launch(older)).isEqualTo(success(BUILDING, "archive of 17.0.15+6"));
    assertThat(launch(newer))
        .isEqualTo(success("refscope: preparing for Java 26...", "archive of 26-ea+3"));
    assertThat(launch(older)).isEqualTo(success("archive of 17.0.15+6"));
    assertThat(launch(newer)).isEqualTo(success("archive of 26-ea+3"));
  }

  @Test
  void aNewBuildOutdatesEveryArchive() throws Exception {
    launch(jdk("17"));
    Files.setLastModifiedTime(checkout.resolve("app/target/quick/built"), FileTime.fromMillis(0));
    assertThat(launch(jdk("25"))).isEqualTo(success(BUILDING, "archive of 25"));
    assertThat(launch(jdk("17")))
        .isEqualTo(success("refscope: preparing for Java 17...", "archive of 17"));
  }

  @Test
  void aJdkThatCannotMakeAnArchiveTriesOnce() throws Exception {
    Path jdk = jdk("21-no-sharing");
    assertThat(launch(jdk)).isEqualTo(success(BUILDING, "no archive"));
    assertThat(launch(jdk)).isEqualTo(success("no archive"));
  }

  @Test
  void anArchiveThatIsCutShortIsLeftOut() throws Exception {
    launch(jdk("21"));
    Files.writeString(checkout.resolve("app/target/quick/archives/21.jsa"), "arch");
    assertThat(launch(jdk("21"))).isEqualTo(success("no archive"));
  }

  @Test
  void aFailedBuildRunsNothingAndIsTriedAgain() throws Exception {
    script(checkout.resolve("mvnw"), "touch app/target/quick/refscope.jar; exit 1");
    for (int attempt = 0; attempt < 2; attempt++) {
      assertThat(launch(jdk("21"))).isEqualTo(new Outcome(1, List.of(BUILDING)));
    }
  }

  private static Outcome refusal(String problem) {
    return new Outcome(127, List.of("refscope: " + problem + ADVICE));
  }

  private static Outcome success(String... lines) {
    return new Outcome(0, List.of(lines));
  }

  private Path jre(String version) throws IOException {
    Path home = folder.resolve("java " + version);
    script(home.resolve("bin/java"), "version=" + version + "\n" + JAVA);
    return home;
  }

  private Path jdk(String version) throws IOException {
    Path home = jre(version);
    script(home.resolve("bin/javac"), "");
    return home;
  }

  private static void script(Path file, String body) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + body + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Outcome launch(Path javaHome) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder("bash", checkout.resolve("refscope").toString())
            .redirectErrorStream(true);
    builder.environment().put("JAVA_HOME", javaHome.toString());
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return new Outcome(process.waitFor(), output.lines().toList());
  }
}
