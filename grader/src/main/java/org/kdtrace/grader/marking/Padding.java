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

/** Finds the steps that only say again what other steps have said. */
final class Padding {
  private final Answer answer;
  private final Set<Site> skipped = new HashSet<>();
  private final Set<Site> visited = new HashSet<>();
  private final Set<Site> taken = new HashSet<>();
  private @Nullable Site last;

  /** The latest best point or heap. */
  private @Nullable Step state;

  private Padding(Answer answer) {
    this.answer = answer;
    for (int position = 0; position < answer.length(); position++) {
      Step step = answer.step(position);
      Site site = answer.names().siteOf(step);
      if (site != null && !(step instanceof Step.Visit)) {
        skipped.add(site);
      }
      if (site != null && step instanceof Step.Take) {
        taken.add(site);
      }
    }
  }

  /** The answer without such steps, or null if it has none. */
  static @Nullable Answer removed(Answer answer) {
    Padding padding = new Padding(answer);
    List<Quirk> quirks = new ArrayList<>();
    Set<Quirk.Kind> seen = EnumSet.noneOf(Quirk.Kind.class);
    int[] kept = new int[answer.length()];
    int count = 0;
    Quirk.Kind kind = null;
    for (int position = 0; position < answer.length(); position++) {
      kind = padding.kind(answer.step(position), kind);
      if (kind == null) {
        kept[count++] = answer.index(position);
      } else if (seen.add(kind)) {
        quirks.add(new Quirk(kind, answer.index(position)));
      }
    }
    return quirks.isEmpty() ? null : answer.readAs(Arrays.copyOf(kept, count), null, quirks);
  }

  /**
   * The quirk that a step shows, if any.
   *
   * @param previous that of the step before it
   */
  private Quirk.@Nullable Kind kind(@Nullable Step step, Quirk.@Nullable Kind previous) {
    if (step instanceof Step.Best || step instanceof Step.Heap) {
      Step before = state;
      state = step;
      return step.equals(before) ? previous : isPop(before, step) ? Quirk.Kind.POPS : null;
    } else if (step instanceof Step.Replace) {
      // A deletion goes down again after each replacement.
      visited.clear();
    }
    Site site = answer.names().siteOf(step);
    return site == null ? null : kind(site, step instanceof Step.Visit);
  }

  private Quirk.@Nullable Kind kind(Site site, boolean isVisit) {
    Site before = last;
    last = site;
    if (isBelow(site, isVisit ? taken : skipped)) {
      return Quirk.Kind.SKIPS_BELOW;
    } else if (!isVisit) {
      return null;
    } else if (skipped.contains(site)) {
      return Quirk.Kind.VISITS_SKIPPED;
    }
    return !visited.add(site) && before != null && isBelow(before, Set.of(site))
        ? Quirk.Kind.RETURNS
        : null;
  }

  /** Whether a queue is the one before it, less the subtree at its front. */
  private static boolean isPop(@Nullable Step before, Step step) {
    return before instanceof Step.Heap full
        && step instanceof Step.Heap rest
        && !full.items().isEmpty()
        && full.items().get(0).startsWith("/")
        && rest.items().equals(full.items().subList(1, full.items().size()));
  }

  private static boolean isBelow(Site site, Set<Site> others) {
    for (Site above = site.parent(); above != null; above = above.parent()) {
      if (others.contains(above)) {
        return true;
      }
    }
    return false;
  }
}
