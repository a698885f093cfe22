package org.kdtrace.grader.marking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.kdtrace.trace.Step;
import org.kdtrace.tree.Site;

/** Finds the steps of a search that only say again what other steps have said. */
final class Padding {
  private final Answer answer;
  private final Set<Site> skipped = new HashSet<>();
  private final Set<Site> visited = new HashSet<>();
  private @Nullable Site last;

  private Padding(Answer answer) {
    this.answer = answer;
    for (int position = 0; position < answer.length(); position++) {
      Step step = answer.step(position);
      Site site = site(step);
      if (site != null && !(step instanceof Step.Visit)) {
        skipped.add(site);
      }
    }
  }

  /** The answer without such steps, or null if it has none. An update may rightly come back. */
  static @Nullable Answer removed(Answer answer) {
    if (answer.task().operation().kind().changesTree()) {
      return null;
    }
    Padding padding = new Padding(answer);
    List<Quirk> quirks = new ArrayList<>();
    Set<Quirk.Kind> seen = EnumSet.noneOf(Quirk.Kind.class);
    int[] kept = new int[answer.length()];
    int count = 0;
    for (int position = 0; position < answer.length(); position++) {
      Quirk.Kind kind = padding.kind(answer.step(position));
      if (kind == null) {
        kept[count++] = answer.index(position);
      } else if (seen.add(kind)) {
        quirks.add(new Quirk(kind, answer.index(position)));
      }
    }
    return quirks.isEmpty() ? null : answer.readAs(Arrays.copyOf(kept, count), null, quirks);
  }

  private Quirk.@Nullable Kind kind(@Nullable Step step) {
    Site site = site(step);
    if (site == null) {
      return null;
    }
    Site before = last;
    last = site;
    if (!(step instanceof Step.Visit)) {
      return isBelow(site, skipped) ? Quirk.Kind.SKIPS_BELOW : null;
    } else if (skipped.contains(site)) {
      return Quirk.Kind.VISITS_SKIPPED;
    }
    return !visited.add(site) && before != null && isBelow(before, Set.of(site))
        ? Quirk.Kind.RETURNS
        : null;
  }

  private static boolean isBelow(Site site, Set<Site> others) {
    for (Site above = site.parent(); above != null; above = above.parent()) {
      if (others.contains(above)) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Site site(@Nullable Step step) {
    if (step instanceof Step.Visit visit) {
      return answer.names().site(visit.node());
    } else if (step instanceof Step.Prune prune) {
      return answer.names().site(prune.node());
    }
    return step instanceof Step.Take take ? answer.names().site(take.node()) : null;
  }
}
