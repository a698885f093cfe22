package org.kdtrace.search;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.kdtrace.problem.Aspect;
import org.kdtrace.problem.Operation;
import org.kdtrace.problem.Space;
import org.kdtrace.run.Effect;
import org.kdtrace.run.Run;
import org.kdtrace.run.YesOrNo;
import org.kdtrace.tree.Site;

/** Lists the nodes whose cells a line crosses: preorder, left first. */
public final class StabSearch {
  private StabSearch() {}

  public static Effect search(Run run, Operation.Stab line) {
    Site top = run.top();
    List<String> crossed = new ArrayList<>();
    if (top != null) {
      search(run, top, line, crossed);
    }
    return run.returning(new Members(crossed, () -> truth(top, line)));
  }

  private static void search(Run run, Site site, Operation.Stab line, List<String> crossed) {
    if (run.decide(new Misses(run.space(), site, line))) {
      run.prune(site);
      return;
    }
    run.visit(site);
    crossed.add(site.name());
    NextChild.each(run, site, null, child -> search(run, child, line, crossed));
  }

  private static List<String> truth(@Nullable Site top, Operation.Stab line) {
    return top == null
        ? List.of()
        : top.preorder().stream()
            .filter(site -> site.cell().spans(line.axis(), line.value()))
            .map(Site::name)
            .toList();
  }

  /** Does the line miss this node's cell? */
  public record Misses(Space space, Site site, Operation.Stab line)
      implements YesOrNo, AboutSubtree {
    @Override
    public Boolean right() {
      return !site.cell().spans(line.axis(), line.value());
    }

    @Override
    public Aspect aspect(Boolean choice) {
      return Aspect.PRUNES;
    }

    @Override
    public String reason() {
      String axis = space.axis(line.axis());
      return "The cell of "
          + site
          + " covers "
          + site.cell().interval(line.axis())
          + " in "
          + axis
          + ", so the line "
          + axis
          + " = "
          + line.value()
          + (right() ? " misses it." : " meets it.");
    }

    @Override
    public String hint() {
      return "Check the line against the cell of " + site + ".";
    }
  }
}
