package org.kdtrace.run;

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
}
