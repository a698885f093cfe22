package org.kdtrace.search;

import java.util.List;
import org.kdtrace.run.Clues;
import org.kdtrace.run.OpenChoice;
import org.kdtrace.tree.Site;

/** Which child does findMin or findMax take next? The notes leave the order open. */
record AnyChild(List<Site> valid) implements OpenChoice<Site> {
  @Override
  public Site stated(Clues clues) {
    Site next = clues.nextNode();
    return valid.stream()
        .filter(child -> next != null && next.path().text().startsWith(child.path().text()))
        .findFirst()
        .orElse(right());
  }
}
