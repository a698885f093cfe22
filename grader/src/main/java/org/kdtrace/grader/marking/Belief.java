package org.kdtrace.grader.marking;

import java.util.List;
import java.util.function.Function;
import org.kdtrace.run.Decision;
import org.kdtrace.run.Driver;
import org.kdtrace.trace.Step;

/** What someone takes the rules to be. */
public interface Belief {
  /** The rules as they are taught. */
  Belief TEXTBOOK =
      new Belief() {
        @Override
        public <T> List<T> choices(Decision<T> decision) {
          return List.of();
        }
      };

  /** The choices that this belief holds to be right, or none where it follows the textbook. */
  <T> List<T> choices(Decision<T> decision);

  /** A belief that swaps the rule for one kind of decision. */
  static <T, D extends Decision<T>> Belief swapping(Class<D> kind, Function<D, List<T>> rule) {
    return new Belief() {
      @Override
      @SuppressWarnings("unchecked") // A D is a Decision<T>, so U is T.
      public <U> List<U> choices(Decision<U> decision) {
        return kind.isInstance(decision) ? (List<U>) rule.apply(kind.cast(decision)) : List.of();
      }
    };
  }

  /** Both beliefs at once. Where both swap a rule, the one that departs from the textbook wins. */
  default Belief and(Belief other) {
    Belief first = this;
    return new Belief() {
      @Override
      public <T> List<T> choices(Decision<T> decision) {
        List<T> mine = first.choices(decision);
        if (!mine.isEmpty() && decision.faults(mine.get(0)) > 0) {
          return mine;
        }
        List<T> theirs = other.choices(decision);
        return theirs.isEmpty() ? mine : theirs;
      }
    };
  }

  /** Someone who holds this belief and makes no slip. */
  default Driver student() {
    return new Driver() {
      @Override
      public <T> T decide(Decision<T> decision) {
        List<T> choices = choices(decision);
        return choices.isEmpty() ? decision.right() : choices.get(0);
      }

      @Override
      public void write(Step step) {}
    };
  }
}
