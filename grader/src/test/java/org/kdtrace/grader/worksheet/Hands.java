package org.kdtrace.grader.worksheet;

import com.microsoft.playwright.Page;
import java.util.Locale;

/** The ways of working a worksheet's controls. A selector is CSS and matches one element. */
abstract class Hands {
  final Page page;

  /** The clicks, or the keys that do something other than move the focus. */
  int actions;

  Hands(Page page) {
    this.page = page;
  }

  /** Presses a button, or picks a radio button. */
  abstract void press(String selector);

  abstract void type(String selector, String text);

  /** Picks the option with a value. */
  abstract void select(String selector, String value);

  /** Uses a tool on a node; with a null tool, just clicks it. */
  abstract void use(String problem, String tool, String node);

  static final class Mouse extends Hands {
    Mouse(Page page) {
      super(page);
    }

    @Override
    void press(String selector) {
      page.click(selector);
      actions++;
    }

    @Override
    void type(String selector, String text) {
      page.fill(selector, text);
    }

    @Override
    void select(String selector, String value) {
      page.selectOption(selector, value);
    }

    @Override
    void use(String problem, String tool, String node) {
      String button = problem + " [data-tool=" + tool + "]";
      if (tool != null && "false".equals(page.getAttribute(button, "aria-pressed"))) {
        page.hover(node);
        String shortcut = problem + " [data-shortcut=" + tool + "]";
        if (page.isVisible(shortcut)) {
          press(shortcut);
          return;
        }
        press(button);
      }
      press(node);
    }
  }

  /** Only ever sends keys. It looks at the page to see which key leads towards its goal. */
  static final class Keyboard extends Hands {
    private static final String NEXT_KEYS =
        """
        (selector) => {
          const goal = document.querySelector(selector), now = document.activeElement;
          if (goal === now) return "";
          const tree = goal.closest(".tree");
          if (tree && tree.contains(now)) {
            const [to, from] = [goal.dataset.path, now.dataset.path];
            const isAhead = now.compareDocumentPosition(goal) & Node.DOCUMENT_POSITION_FOLLOWING;
            if (!to.startsWith(from)) {
              const [there, here] = [to.slice(0, from.length), from];
              if (there.length < here.length) return "ArrowUp";
              return there > here ? "ArrowRight" : "ArrowLeft";
            }
            return isAhead ? "ArrowDown" : "ArrowUp";
          }
          if (goal.type === "radio" && goal.name === now.name) return "ArrowRight";
          if (goal.matches(".step") && now.closest(".steps") === goal.closest(".steps")) {
            return now.compareDocumentPosition(goal) & Node.DOCUMENT_POSITION_FOLLOWING ? "ArrowDown" : "ArrowUp";
          }
          return now.compareDocumentPosition(goal) & Node.DOCUMENT_POSITION_FOLLOWING ? "Tab" : "Shift+Tab";
        }
        """;

    Keyboard(Page page) {
      super(page);
    }

    private void reach(String selector) {
      for (int tries = 0; tries < 400; tries++) {
        String key = (String) page.evaluate(NEXT_KEYS, selector);
        if (key.isEmpty()) {
          return;
        }
        page.keyboard().press(key);
      }
      throw new AssertionError("the keyboard does not reach " + selector);
    }

    @Override
    void press(String selector) {
      reach(selector);
      page.keyboard().press("Space");
      actions++;
    }

    @Override
    void type(String selector, String text) {
      reach(selector);
      page.keyboard().press("Control+a");
      page.keyboard().press("Delete");
      page.keyboard().type(text);
    }

    @Override
    void select(String selector, String value) {
      reach(selector);
      for (int tries = 0; tries < 100 && !page.inputValue(selector).equals(value); tries++) {
        page.keyboard().press("ArrowDown");
      }
    }

    @Override
    void use(String problem, String tool, String node) {
      reach(node);
      page.keyboard()
          .press(
              tool == null
                  ? "Enter"
                  : page.textContent(problem + " [data-tool=" + tool + "] kbd")
                      .toLowerCase(Locale.ROOT));
      actions++;
    }
  }
}
