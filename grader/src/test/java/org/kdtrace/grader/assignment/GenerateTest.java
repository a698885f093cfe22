package org.kdtrace.grader.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kdtrace.grader.Cli;
import org.kdtrace.grader.grading.Course;
import org.kdtrace.grader.worksheet.Variants;

class GenerateTest {
  @TempDir Path root;

  @Test
  void writesTheContractsFoldersAndKeepsSecretsInTheStaffPart() {
    Map<String, String> files = Course.contents(Course.in(root).dir());
    assertThat(files.keySet().stream().filter(name -> !name.matches(".*/(ben|cy)/.*")))
        .containsExactlyInAnyOrder(
            "assignment.json",
            "worksheet.html",
            "keys/roster.json",
            "keys/seed.txt",
            "keys/set.yaml",
            "keys/ada/answers.json",
            "students/ada/worksheet.html",
            "students/ada/problems/nn.json",
            "students/ada/problems/box.json",
            "students/ada/problems/fixed.json");
    files.forEach(
        (name, text) -> {
          if (!name.startsWith("keys/")) {
            assertThat(text).as(name).doesNotContain("s3cret");
          }
        });
    assertThat(files.get("worksheet.html") + files.get("assignment.json"))
        .doesNotContain("Ada Sample");
    assertThat(files.get("students/ada/problems/nn.json"))
        .isNotEqualTo(files.get("students/ben/problems/nn.json"));
  }

  @Test
  void addingAStudentGivesTheBytesOfGeneratingForAll() {
    Course late = Course.in(root.resolve("late")).generate("id,name\nADA,Ada\ndee,Dee\n", "--add");
    Course all =
        new Course(root.resolve("all")).generate(Course.ROSTER + "dee,Dee\n", "--threads", 1);
    assertThat(Course.contents(late.dir())).isEqualTo(Course.contents(all.dir()));
  }

  @Test
  void neverOverwritesAnAssignment() {
    Course course = Course.in(root);
    Map<String, String> before = Course.contents(root);
    Cli again = Cli.run(course.generating("--variants", 2));
    assertThat(again.status()).isEqualTo(2);
    assertThat(again.err()).contains("already holds an assignment", "--add");
    assertThat(Course.contents(root)).isEqualTo(before);

    Folders.delete(course.dir().resolve("assignment.json"));
    assertThat(Cli.run(course.generating("--variants", 2)).err())
        .contains("students", "not replaced");
  }

  @Test
  void aFailureLeavesNothingBehind() {
    Course course = Course.fixed(root);
    Folders.write(root.resolve("templates/worksheet/worksheet.ftlh"), "${noSuchThing}");
    Cli run = Cli.run(course.generating("--variants", 2, "--templates", root.resolve("templates")));
    assertThat(run.status()).isEqualTo(2);
    assertThat(Folders.list(root))
        .containsExactly(root.resolve("set.yaml"), root.resolve("templates"));
  }

  @Test
  void drawsASecretSeedAndSharesAFolderWithOtherFiles() {
    Folders.write(root.resolve("set.yaml"), Course.SET);
    Cli.ok("generate", root.resolve("set.yaml"), "--variants", 3, "--out", root);
    assertThat(Folders.read(root.resolve("keys/seed.txt"))).matches("[0-9a-f]{32}\n");
    assertThat(Seeds.orSecret(null)).isNotEqualTo(Seeds.orSecret(null));
    Assignment pool = Assignment.open(root);
    assertThat(pool.students()).isEmpty();
    assertThat(pool.paperFor(" Anybody "))
        .contains(pool.paper(pool.seats().get(Variants.indexOf("hw", "anybody", 3))));
  }

  @Test
  void oddIdsGetDistinctSafeNames() {
    List<String> ids =
        List.of(
            "ann",
            "Ann",
            "ANN",
            "../ann",
            "..",
            ".",
            "a/b",
            "a\\b",
            "a_b",
            "a:b",
            "nul",
            "CON.txt",
            "é",
            "è",
            "x.",
            "-rf",
            "seed.txt",
            "y".repeat(300));
    FileNames names = new FileNames(Layout.STAFF_FILES);
    List<String> given = ids.stream().map(names::claim).toList();
    assertThat(given.stream().map(name -> name.toLowerCase(Locale.ROOT)))
        .doesNotHaveDuplicates()
        .doesNotContain("seed.txt", "nul");
    assertThat(given).allMatch(name -> name.matches("\\w[\\w~]{0,99}")).allMatch(FileNames::isSafe);
    assertThat(List.of("007", "ann.lee-2", "a+b@example.edu", "o'neil"))
        .allMatch(id -> FileNames.of(id).equals(id));
  }

  @Test
  void refusesALaterFormatAndAFolderThatIsNoAssignment() {
    Course course = Course.in(root);
    assertThatThrownBy(() -> Assignment.open(root)).hasMessageContaining("kdtrace generate");
    Course.edit(course.dir().resolve("assignment.json"), "assignment/1", "assignment/2");
    assertThatThrownBy(() -> Assignment.open(course.dir())).hasMessageContaining("Upgrade");
  }
}
