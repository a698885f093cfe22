package org.kdtrace.grader.worksheet;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.regex.Pattern;
import org.kdtrace.grader.template.Templates;

/**
 * Joins the worksheet's modules into the one script that a file on disk can run. Their imports are
 * dropped, so they share a scope and each top-level name has to be unique.
 */
final class Script {
  private static final Pattern IMPORTS_AND_COMMENTS =
      Pattern.compile(
          "^import [^;]*;|^ *//[^\\n]*|^ */\\*\\*[^*]*+(?:\\*(?!/)[^*]*+)*+\\*/$",
          Pattern.MULTILINE);
  private static final Pattern BLANKS = Pattern.compile("\\n\\s+");
  private static final Map<Templates, String> JOINED =
      Collections.synchronizedMap(new WeakHashMap<>());

  private Script() {}

  static String of(Templates templates) {
    return JOINED.computeIfAbsent(templates, Script::join);
  }

  private static String join(Templates templates) {
    String modules = templates.render("worksheet/script.ftl", Map.of()).replace("\r\n", "\n");
    return BLANKS.matcher(IMPORTS_AND_COMMENTS.matcher(modules).replaceAll("")).replaceAll("\n");
  }
}
