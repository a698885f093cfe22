package org.kdtrace.run;

import java.util.List;
import java.util.function.Supplier;
import org.kdtrace.trace.Step;

/** Takes an algorithm's decisions and receives its steps. */
public interface Driver {
  /** Takes every right choice and keeps nothing. */
  Driver SILENT =
      new Driver() {
        @Override
        public <T> T decide(Decision<T> decision) {
          return decision.right();
        }

        @Override
        public void write(Step step) {}
      };

  <T> T decide(Decision<T> decision);

  void write(Step step);

  /** A step that the reference leaves out but that is true here, so an answer may have it. */
  default void allow(Step step) {}

  /** Working that the reference leaves out, which an answer may show in full or not at all. */
  default void allowAll(Supplier<List<Step>> steps) {}
}
