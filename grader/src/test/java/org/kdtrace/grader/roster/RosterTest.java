package org.kdtrace.grader.roster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.kdtrace.InvalidInputException;

class RosterTest {
  private static final List<Student> TWO =
      List.of(Student.of("007", "José Núñez", "jn@example.edu"), Student.of("s2", "Ann Lee", ""));

  @TempDir Path folder;

  private Roster read(String text, String charset) throws IOException {
    return Roster.read(
        Files.write(folder.resolve("roster.csv"), text.getBytes(Charset.forName(charset))));
  }

  private Roster read(String text) throws IOException {
    return read(text, "UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id,name,email\n007,José Núñez,jn@example.edu\ns2,Ann Lee,\n",
        "\uFEFFID;Name;E-mail\r\n007;José Núñez;jn@example.edu\r\ns2;Ann Lee\r\n;;\r\n",
        "sep=;\nid;name;email\n007;José Núñez;jn@example.edu\ns2;Ann Lee;",
        "Algorithms, autumn\n\nemail\tid\tname\njn@example.edu\t007\tJosé Núñez\n\n\ts2\tAnn Lee\n",
        "id, name, email\r 007 , \"José Núñez\", jn@example.edu\rs2,\u00A0Ann  Lee,\r",
        "Student ID,First name,Last name,Email,,\n\"=\"\"007\"\"\",Jose\u0301,Núñez,jn@example.edu,,\ns2,Ann,Lee,,,\n"
      })
  void aRosterIsTheSameHoweverItWasSaved(String text) throws IOException {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16")) {
      assertThat(read(text, charset).students()).isEqualTo(TWO);
    }
  }

  @Test
  void aLegacyCodePageIsReadWithAWarning() throws IOException {
    Roster roster =
        read("id,name,email\n007,José Núñez,jn@example.edu\ns2,Ann Lee,\n", "windows-1252");
    assertThat(roster.students()).isEqualTo(TWO);
    assertThat(roster.warnings()).singleElement().asString().contains("Windows-1252", "José Núñez");
  }

  @Test
  void oneColumnIsEnough() throws IOException {
    assertThat(read("id\na\nb\n").students()).extracting(Student::id).containsExactly("a", "b");
  }

  @Test
  void canvasHasRowsThatAreNoStudents() throws IOException {
    Roster roster =
        read(
            """
        Student,ID,SIS User ID,SIS Login ID,Section,KD Trees (4711),Current Score
        ,,,,,Manual Posting,
            Points Possible,,,,,10.00,(read only)
        "Núñez, José",101,00042,jnunez,A,,
        "Student, Test",999,,0123456789abcdef0123456789abcdef01234567,A,,
        """);
    assertThat(roster.students())
        .containsExactly(new Student("101", "Núñez, José", "", List.of("00042", "jnunez"), ""));
    assertThat(roster.find("42")).isPresent();
    assertThat(roster.named("núñezjosé")).isEqualTo(roster.named("Jose Nunez")).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Identifier,Full name,Email address,Status,Group,Grade,Maximum grade,Last modified (grade)\nParticipant 417,Ann Lee,al@example.edu,x,Red,,10.00,-",
        "ID;Vollständiger Name;E-Mail-Adresse;Status;Gruppe;Bewertung;Bestwertung;Zuletzt geändert (Abgabe);Zuletzt geändert (Bewertung)\nTeilnehmer/in417;Ann Lee;al@example.edu;x;Red;;10,00;-;-",
        "Identifiant,Nom complet,Adresse de courriel,Statut,Groupe,Note,Note maximale,Dernière modification (travail remis),Dernière modification (note)\nParticipant417,Ann Lee,al@example.edu,x,Red,,10,-,-",
        "Identificador,Nombre completo,Dirección de correo,Estado,Grupo,Calificación,Calificación máxima,Última modificación (entrega),Última modificación (calificación)\nParticipante417,Ann Lee,al@example.edu,x,Red,,10,-,-"
      })
  void moodlesIdIsTheNumberInAnyLanguage(String text) throws IOException {
    assertThat(read(text).students())
        .singleElement()
        .extracting(Student::id, Student::name, Student::email, Student::group)
        .containsExactly("417", "Ann Lee", "al@example.edu", "Red");
  }

  @Test
  void blindMarkingHasNoNames() throws IOException {
    assertThat(
            read("Identifier,Status,Grade,Maximum grade\nParticipant 5,Submitted,,10").students())
        .singleElement()
        .extracting(Student::id, Student::name)
        .containsExactly("5", "");
  }

  @Test
  void blackboardGoesByUsername() throws IOException {
    String text =
        "\uFEFF\"Last Name\"\t\"First Name\"\t\"Username\"\t\"Student ID\"\t\"KD [Total Pts: 10 Score] |4\"\n\"Lee\"\t\"Ann\"\t\"a_lee\"\t\"0042\"\t\"\"\nX\tY\tprof_previewuser\t\t\n";
    assertThat(read(text, "UTF-16LE").students())
        .containsExactly(new Student("a_lee", "Ann Lee", "", List.of("0042"), ""));
  }

  @Test
  void brightspaceLosesItsHashSigns() throws IOException {
    assertThat(
            read("OrgDefinedId,Username,Last Name,First Name,End-of-Line Indicator\n#0042,#alee,Lee,Ann,#\n#,#bo,Wu,Bo,#")
                .students())
        .containsExactly(
            new Student("0042", "Ann Lee", "", List.of("alee"), ""), Student.of("bo", "Bo Wu", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "id,name/a,Ann//A,Bo|line 4: the id A is a duplicate of a on line 2",
        "id,name/a,Ann/,Bo|line 3: the id is empty",
        "id,name/a,Lee, Ann|line 2: this row has 3 cells",
        "id,name/a,Ann/b,\"Bo/c,Cy|line 3: a quotation mark",
        "id/1.23457E+11|line 2: a spreadsheet has rounded",
        "a,Ann/b,Bo|no header with a column named id",
        "id,name|no students",
        "Identifier,Grade/Participant 1,5/Total,5|line 3: this is not a student",
        "/|empty"
      })
  void faultsNameTheFileAndTheLine(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('/', '\n')))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("roster.csv", message);
  }

  @Test
  void anExactIdWinsAndAnUnclearOneFindsNobody() {
    Roster roster = Roster.of(List.of(Student.of("07", "", ""), Student.of("007", "", "")));
    assertThat(roster.find("007")).map(Student::id).contains("007");
    assertThat(roster.find("7")).isEmpty();
    assertThat(roster.find("")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"8,5|8.5", "1.234,50|1234.5", "1,234.50|1234.5", " 10 |10", "-2|-2", ".5|0.5"})
  void numbersAreReadInAnyLocale(String cell, BigDecimal value) {
    assertThat(Table.number(cell).orElseThrow()).isEqualByComparingTo(value);
  }
}
