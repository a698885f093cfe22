package org.kdtrace.grader;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** A package may use only those before it. The public API, org.kdtrace itself, stands apart. */
  private static final List<String> LIBRARY =
      List.of(
          "collect",
          "geometry",
          "problem",
          "tree",
          "trace",
          "run",
          "search",
          "structure",
          "solve",
          "json");

  private static final List<String> GRADER =
      List.of(
          "marking",
          "diagnosis",
          "paper",
          "io",
          "template",
          "answer",
          "marked",
          "set",
          "generate",
          "draw",
          "feedback",
          "worksheet",
          "exam",
          "roster",
          "assignment",
          "lms",
          "grading",
          "report",
          "demo",
          "autograder",
          "lti",
          "server",
          "cli");

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.kdtrace");

  private static int layer(JavaClass type) {
    String[] parts = type.getPackageName().split("\\.", -1);
    if (parts.length == 2) {
      return type.getSimpleName().equals("InvalidInputException") ? -1 : LIBRARY.size();
    }
    boolean inGrader = parts[2].equals("grader");
    int index = inGrader ? GRADER.indexOf(parts[3]) : LIBRARY.indexOf(parts[2]);
    assertThat(index).as("the layer of " + type.getName()).isNotNegative();
    return inGrader ? LIBRARY.size() + 1 + index : index;
  }

  @Test
  void packagesUseOnlyEarlierOnes() {
    List<String> backwards = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      for (Dependency use : type.getDirectDependenciesFromSelf()) {
        JavaClass used = use.getTargetClass().getBaseComponentType();
        if (used.getPackageName().startsWith("org.kdtrace") && layer(used) > layer(type)) {
          backwards.add(use.getDescription());
        }
      }
    }
    assertThat(backwards).isEmpty();
  }

  @Test
  void theLibraryNeedsOnlyJackson() {
    classes()
        .that()
        .resideOutsideOfPackage("org.kdtrace.grader..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.kdtrace..", "java..", "com.fasterxml.jackson..", "org.jspecify..")
        .check(CLASSES);
  }

  @Test
  void theLibraryAndMarkingTouchNoFiles() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.kdtrace.grader..")
        .or()
        .resideInAnyPackage("..marking", "..diagnosis", "..marked")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "java.net..", "freemarker..")
        .check(CLASSES);
  }

  @Test
  void onlyTheRegistryKnowsEachStructure() {
    noClasses()
        .that()
        .resideOutsideOfPackages("org.kdtrace.structure.*", "..diagnosis", "..generate..")
        .and()
        .doNotHaveSimpleName("Structures")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.kdtrace.structure.*")
        .check(CLASSES);
  }
}
