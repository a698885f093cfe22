package org.kdtrace.grader.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.grader.Cli;

/** The ways to install kdtrace, each tried outside the checkout. */
class InstallIT {
  private static final String VERSION = System.getProperty("kdtrace.version");
  private static final Path JAR = Cli.ROOT.resolve("grader/target/kdtrace.jar");
  private static final String PROBLEM =
      "{\"points\": [{\"label\": \"A\", \"at\": [30, 40]}, {\"label\": \"B\", \"at\": [5, 25]}], \"operations\": [{\"op\": \"findMin\", \"axis\": 0}]}";

  @TempDir static Path common;
  @TempDir Path folder;

  private static Map<String, String> demo;

  @BeforeAll
  static void theJarAloneRunsTheDemo() throws IOException {
    demo =
        demo(
            common,
            Child.JAVA,
            "-XX:TieredStopAtLevel=1",
            "-jar",
            Files.copy(JAR, common.resolve("kdtrace.jar")));
    assertThat(demo.keySet())
        .anyMatch(name -> name.endsWith("report.html"))
        .anyMatch(name -> name.endsWith("grades.csv"));
  }

  /** Runs the demo, and gives every file that it wrote. */
  private static Map<String, String> demo(Path folder, Object... launcher) throws IOException {
    Object[] command =
        Stream.concat(Arrays.stream(launcher), Stream.of("demo", "--out", "demo")).toArray();
    Child run =
        Child.run(folder, Map.of("KDTRACE_CACHE", folder.resolve("cache").toString()), command)
            .ok();
    assertThat(run.out()).contains("report.html").doesNotContain("[INFO]", "[WARNING]", "building");
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> paths = Files.walk(folder.resolve("demo"))) {
      for (Path file : paths.filter(Files::isRegularFile).toList()) {
        files.put(
            folder.relativize(file).toString(),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return files;
  }

  private static void isTheSameDemo(Map<String, String> files) {
    assertThat(files.keySet()).isEqualTo(demo.keySet());
    assertThat(files.keySet().stream().filter(name -> !files.get(name).equals(demo.get(name))))
        .as("files that differ")
        .isEmpty();
  }

  @Test
  void aCloneRunsTheDemoThroughASymlink() throws IOException {
    assumeTrue(Files.exists(Cli.ROOT.resolve(".git")), "this is not a git checkout");
    Child.run(folder, Map.of(), "git", "clone", "-q", Cli.ROOT.toUri(), "a clone").ok();
    Path link = Files.createSymbolicLink(folder.resolve("kdtrace"), Path.of("a clone/bin/kdtrace"));
    assertThat(demo(folder, link).keySet()).anyMatch(name -> name.endsWith("report.html"));
    Child again =
        Child.run(
                folder,
                Map.of("KDTRACE_CACHE", folder.resolve("cache").toString()),
                link,
                "--version")
            .ok();
    assertThat(again.out()).isEqualTo("kdtrace " + VERSION + "\n");
    assertThat(again.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de"})
  void anotherLocaleGivesTheSameFiles(String language) throws IOException {
    isTheSameDemo(
        demo(
            folder,
            Child.JAVA,
            "-XX:TieredStopAtLevel=1",
            "-Duser.language=" + language,
            "-Duser.country=" + language.toUpperCase(Locale.ROOT),
            "-Dfile.encoding=ISO-8859-9",
            "-jar",
            JAR));
  }

  @Test
  void java25GivesTheSameFiles() throws IOException {
    Optional<Path> home;
    try (Stream<Path> jvms = Files.list(Path.of(System.getProperty("java.home")).getParent())) {
      home =
          jvms.filter(
                  jvm ->
                      jvm.getFileName().toString().contains("25")
                          && Files.exists(jvm.resolve("bin/java")))
              .findFirst();
    }
    assumeTrue(home.isPresent(), "Java 25 is not installed beside this Java");
    isTheSameDemo(
        demo(folder, home.get().resolve("bin/java"), "-XX:TieredStopAtLevel=1", "-jar", JAR));
  }

  @Test
  void theArchivesLauncherRunsWhateverBecomesOfItsCache() throws IOException {
    Path home = unpackRelease();
    assertThat(home.resolve("bin/kdtrace.cmd")).content().contains("\r\n");
    assertThat(home.resolve("completion/kdtrace.bash")).content().contains("generate", "--roster");
    Files.writeString(folder.resolve("problem.json"), PROBLEM);
    Path cache = folder.resolve("cache");
    Function<Path, String> trace =
        where -> {
          Child run =
              Child.run(
                      folder,
                      Map.of("KDTRACE_CACHE", where.toString()),
                      "bash",
                      home.resolve("bin/kdtrace"),
                      "trace",
                      "problem.json")
                  .ok();
          assertThat(run.err()).isEmpty();
          return run.out();
        };
    List<CompletableFuture<String>> firstRuns =
        Stream.generate(
                () ->
                    CompletableFuture.supplyAsync(
                        () -> trace.apply(cache), task -> new Thread(task).start()))
            .limit(3)
            .toList();
    firstRuns.forEach(
        run -> assertThat(run.join()).startsWith("{").contains("\"result\": [\"B\"]"));
    String expected = firstRuns.get(0).join();
    Path archive;
    try (Stream<Path> files = Files.list(cache)) {
      List<Path> kept = files.toList();
      assertThat(kept).hasSize(1);
      archive = kept.get(0);
    }
    assertThat(archive).isNotEmptyFile();
    FileTime made = Files.getLastModifiedTime(archive);
    Files.delete(archive);
    Files.setLastModifiedTime(Files.writeString(archive, "the archive of some other Java"), made);
    assertThat(trace.apply(cache)).isEqualTo(expected);
    assertThat(trace.apply(folder.resolve("problem.json/no-folder"))).isEqualTo(expected);
  }

  @Test
  void anInterruptedFirstRunLeavesNothingInTheCache() throws IOException {
    // This Java stands for Ctrl-C: it stops the launcher that started it, and fails.
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\nkill -TERM $PPID\nexit 143\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    Path cache = folder.resolve("cache");
    Map<String, String> settings =
        Map.of("KDTRACE_CACHE", cache.toString(), "JAVA_HOME", folder.resolve("jdk").toString());
    Path launcher = unpackRelease().resolve("bin/kdtrace");
    assertThat(Child.run(folder, settings, "bash", launcher, "--version").status()).isEqualTo(130);
    assertThat(cache).isEmptyDirectory();
  }

  @Test
  void theArchivesLauncherFindsItsOptionsForAClass() throws IOException {
    Path launcher = Files.move(unpackRelease(), folder.resolve("my tools")).resolve("bin/kdtrace");
    // A cache that cannot be made spares this test the archive.
    Map<String, String> settings =
        Map.of(
            "KDTRACE_CACHE",
            launcher.resolve("no-folder").toString(),
            "KDTRACE_JAVA_OPTS",
            "-XX:+PrintCommandLineFlags");
    Child run = Child.run(folder, settings, "bash", launcher, "grade", "--help").ok();
    assertThat(run.out()).contains("-XX:+UseParallelGC", "Usage: kdtrace grade");
    assertThat(run.err()).isEmpty();
  }

  private Path unpackRelease() throws IOException {
    try (ZipFile zip =
        new ZipFile(Cli.ROOT.resolve("grader/target/kdtrace-" + VERSION + ".zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(candidate -> !candidate.isDirectory()).toList()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip.getInputStream(entry), file);
      }
    }
    return folder.resolve("kdtrace-" + VERSION);
  }

  @Test
  void anotherProjectUsesTheLibraryWithJacksonAlone() throws IOException {
    // A repository of its own, so that nothing is installed in the user's. It borrows all else from
    // there.
    Path repository = folder.resolve("repository");
    install(repository, "kdtrace", "pom", "pom.xml");
    install(repository, "kdtrace-core", "pom", "src/pom.xml");
    install(repository, "kdtrace-core", "jar", "src/target/kdtrace-core-" + VERSION + ".jar");
    String local =
        "<id>central</id><url>"
            + Path.of(System.getProperty("kdtrace.repository")).toUri()
            + "</url>";
    Files.writeString(
        folder.resolve("pom.xml"),
        """
        <project><modelVersion>4.0.0</modelVersion><groupId>example</groupId><artifactId>user</artifactId><version>1</version>
          <properties><maven.compiler.release>17</maven.compiler.release></properties>
          <repositories><repository>LOCAL</repository></repositories>
          <pluginRepositories><pluginRepository>LOCAL</pluginRepository></pluginRepositories>
          <dependencies><dependency><groupId>org.kdtrace</groupId><artifactId>kdtrace-core</artifactId><version>VERSION</version></dependency></dependencies>
        </project>
        """
            .replace("LOCAL", local)
            .replace("VERSION", VERSION));
    Files.writeString(
        Files.createDirectories(folder.resolve("src/main/java")).resolve("User.java"),
        """
        public class User {
          public static void main(String[] args) {
            System.out.println(System.getProperty("java.class.path").replaceAll("[^:]*/|-[0-9.]*jar", ""));
            System.out.print(org.kdtrace.KdProblem.builder("p").point("A", 1, 1).point("B", 5, 5).nearest(4, 4).build().trace().toJson());
          }
        }
        """);
    Child run =
        Child.run(
                folder,
                Map.of("MAVEN_OPTS", "-XX:TieredStopAtLevel=1"),
                "mvn",
                "-B",
                "-q",
                "-c",
                "-Dmaven.repo.local=" + repository,
                "org.apache.maven.plugins:maven-compiler-plugin:3.16.0:compile",
                "org.codehaus.mojo:exec-maven-plugin:3.6.4:exec",
                "-Dexec.executable=" + Child.JAVA,
                "-Dexec.args=-cp %classpath User")
            .ok();
    assertThat(run.out())
        .contains(
            "classes:kdtrace-core:jackson-databind:jackson-annotations:jackson-core\n",
            "\"result\": [\"B\"]");
  }

  private static void install(Path repository, String artifact, String type, String source)
      throws IOException {
    Path place =
        Files.createDirectories(repository.resolve("org/kdtrace/" + artifact + "/" + VERSION));
    Files.copy(Cli.ROOT.resolve(source), place.resolve(artifact + "-" + VERSION + "." + type));
  }
}
