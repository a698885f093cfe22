package org.kdtrace.grader.answer;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.grader.answer.Titles.Setting;
import org.kdtrace.grader.io.InputLimit;
import org.kdtrace.problem.Problem;

/** Divides typed text at its "problem" lines, and notes whose work it says it is. */
final class TypedAnswers {
  private static final Pattern OWNER =
      Pattern.compile(
          "(?i)(student|assignment|name|id(?= *+[:=]))(?:[ _-]?(?:id|number|name)\\b)?(?: *+[:=]| ) *+(.*)");

  /** An id is one word or is in quotes. Anything else is a name or a title. */
  private static final Pattern ID =
      Pattern.compile("(?:\"([^\"]{1,200}+)\"|([^ \"#]{1,200}+))(?: *+#.*)?");

  private static final Pattern SAYS_ID = Pattern.compile("(?i)id|student[ _-]?(?:id|number)\\b");

  private static final Pattern HEADING_WITHIN =
      Pattern.compile("(?i)[;,] *+(?=(?:problem|student|assignment)[ :]++[^ ,;])");

  /** Room for a row of a tree, or a comment, beside each step. */
  private static final long MOST_LINES = 2 * InputLimit.ANSWER_STEPS.most();

  private final AnswerFile file;
  private final List<Problem> problems;
  private final ProblemIds ids;
  private final Vocabulary words;
  private final List<TypedAnswer> sections = new ArrayList<>();
  private final List<String> students = new ArrayList<>();
  private final List<String> studentIds = new ArrayList<>();
  private TypedAnswer current = new TypedAnswer(1, null);
  private int parts;

  private TypedAnswers(List<Problem> problems, AnswerFile file) {
    this.file = file;
    this.problems = problems;
    this.ids = new ProblemIds(problems);
    this.words = new Vocabulary(problems);
    sections.add(current);
  }

  static void divide(String whole, List<Problem> problems, AnswerFile file) {
    String text = whole.substring(0, endOfReading(whole));
    TypedAnswers answers = new TypedAnswers(problems, file);
    // "## Problem nn-1" is a comment, unless nothing else says where the answers start.
    boolean takesHeadings =
        text.indexOf('#') >= 0
            && problems.size() > 1
            && Line.all(text)
                .noneMatch(line -> answers.known(ProblemLine.of(line, answers.ids, answers.words)));
    try {
      Line.all(text).forEach(line -> answers.line(takesHeadings ? answers.unhashed(line) : line));
      if (text.length() < whole.length()) {
        answers.overflow();
      }
    } finally {
      answers.finish();
    }
  }

  /** Where the text passes the limit on lines, or its end. */
  private static int endOfReading(String text) {
    int lines = 0;
    boolean isBlank = true;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (isBlank && c > ' ' && ++lines > MOST_LINES) {
        return i;
      }
      isBlank = c == '\n' || (isBlank && c <= ' ');
    }
    return text.length();
  }

  private void overflow() {
    current.overflow();
    throw new InvalidInputException(
        InputLimit.ANSWER_STEPS.refusal("The rest of the file is not read."));
  }

  private boolean known(@Nullable ProblemLine heading) {
    return heading != null && ids.find(heading.id()) != null;
  }

  private Line unhashed(Line line) {
    if (!line.text().startsWith("#")) {
      return line;
    }
    ProblemLine heading =
        ProblemLine.of(Line.of(line.number(), line.text().replaceFirst("^#++", "")), ids, words);
    return heading != null && known(heading) ? line.with("problem " + heading.id()) : line;
  }

  /** Headings may follow one another on a line, as steps do. */
  private void line(Line line) {
    String text = line.text();
    int start = 0;
    if (text.indexOf(';') >= 0 || text.indexOf(',') >= 0) {
      int comment = (text + '#').indexOf('#');
      Matcher next = HEADING_WITHIN.matcher(text).region(0, text.startsWith("//") ? 0 : comment);
      while (next.find()
          && !words.isLabel("problem")
          && !words.isLabel("student")
          && !words.isLabel("assignment")) {
        part(line.with(text.substring(start, next.start())));
        start = next.end();
      }
    }
    part(start == 0 ? line : line.with(text.substring(start)));
  }

  private void part(Line line) {
    if (++parts > MOST_LINES) {
      overflow();
    }
    Matcher owner = OWNER.matcher(line.text());
    if (owner.matches() && !words.isLabel(owner.group(1))) {
      owner(line, Typography.fold(owner.group(1)), owner.group(2));
      return;
    }
    ProblemLine heading = ProblemLine.of(line, ids, words);
    if (heading == null || namesOwnOperation(line)) {
      current.add(line);
      return;
    }
    // A number under a heading that has the id is the same heading.
    boolean isSubtitle =
        heading.isNumber()
            && !known(heading)
            && current.problem() != null
            && ids.find(current.problem()) != null
            && current.size() == 0;
    if (!isSubtitle) {
      file.countPart();
      current = new TypedAnswer(line.number(), heading.id());
      sections.add(current);
    }
    Line rest = Line.of(line.number(), heading.rest());
    if (!rest.isBlank()) {
      current.add(rest);
    }
  }

  /** "delete" alone is a caption in a problem with a deletion, even if it is a problem's id too. */
  private boolean namesOwnOperation(Line line) {
    Problem problem = ids.find(current.problem());
    String word = line.text().replace(":", "");
    return problem != null
        && problem.operations().stream()
            .anyMatch(operation -> operation.kind().toString().equalsIgnoreCase(word));
  }

  private void owner(Line line, String key, String value) {
    // Steps may follow on the same line, and must not be lost with it.
    int stop = value.indexOf(';') >= 0 ? value.indexOf(';') : value.indexOf(',');
    Line rest = Line.of(line.number(), stop < 0 ? "" : value.substring(stop + 1));
    boolean hasSteps = !rest.isBlank() && !Titles.isTitle(rest, words, Setting.ABOVE_ALL);
    if (hasSteps) {
      current.add(rest);
    }
    Matcher id =
        ID.matcher(stop >= 0 && (hasSteps || rest.isBlank()) ? value.substring(0, stop) : value);
    boolean isName = key.equals("name") || Typography.fold(line.text()).startsWith("student name");
    if (id.matches() && !isName) {
      String name = id.group(1) != null ? id.group(1) : id.group(2);
      if (key.equals("assignment")) {
        // "Assignment: HW3" is a title, in the student's words. Only quotes make it an id.
        file.name(new Heading(id.group(1), null));
      } else if (key.equals("student") || ids.find(name) == null) {
        (SAYS_ID.matcher(line.text()).lookingAt() ? studentIds : students).add(name);
      }
    }
  }

  private void finish() {
    // Beside "Student ID: 7", "Student: Ada" is a name.
    (studentIds.isEmpty() ? students : studentIds).forEach(id -> file.name(new Heading(null, id)));
    boolean hasHeadings = sections.size() > 1 || !file.drafts().isEmpty();
    List<TypedAnswer> answers = new ArrayList<>();
    for (TypedAnswer section : sections) {
      String id = section.problem();
      boolean isNamed =
          id != null && (problems.isEmpty() ? !Bracket.isNumber(id) : ids.find(id) != null);
      if (isNamed
          || section.hasWork(
              words, id != null ? Setting.WITHIN : hasHeadings ? Setting.ABOVE_ALL : Setting.TOP)) {
        answers.add(section);
      }
    }
    if (answers.isEmpty() && file.drafts().isEmpty()) {
      answers.addAll(sections.subList(1, sections.size()));
    }
    for (TypedAnswer answer : answers) {
      // With one problem and one answer, "Problem 3" is a title.
      String id = answer.problem();
      boolean isTitle =
          id != null
              && id.matches("\\d++")
              && answers.size() == 1
              && problems.size() == 1
              && !problems.get(0).id().matches("\\d++");
      file.add(answer.draft(isTitle ? null : id));
    }
  }
}
