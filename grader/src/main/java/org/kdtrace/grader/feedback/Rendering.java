package org.kdtrace.grader.feedback;

import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import java.io.Writer;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.template.Templates;

/**
 * Runs a template on a view model of records, lists and plain values. A class's pages read millions
 * of components, and FreeMarker's own bean wrapper makes a locked cache for every record it meets.
 */
final class Rendering {
  private static final ClassValue<Map<String, Method>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected Map<String, Method> computeValue(Class<?> type) {
          Map<String, Method> accessors = new HashMap<>();
          for (RecordComponent component : type.getRecordComponents()) {
            accessors.put(component.getName(), component.getAccessor());
          }
          return accessors;
        }
      };

  private Rendering() {}

  static String of(Templates templates, String name, Record view) {
    Pieces page = new Pieces();
    templates.render(name, new Components(view), page);
    return page.joined();
  }

  private static @Nullable TemplateModel wrap(@Nullable Object value) {
    if (value == null) {
      return null;
    } else if (value instanceof String text) {
      return new SimpleScalar(text);
    } else if (value instanceof Record view) {
      return new Components(view);
    } else if (value instanceof Boolean truth) {
      return truth ? TemplateBooleanModel.TRUE : TemplateBooleanModel.FALSE;
    } else if (value instanceof Number number) {
      return new SimpleNumber(number);
    }
    return value instanceof List<?> items ? new Items(items) : new SimpleScalar(value.toString());
  }

  private record Components(Record view) implements TemplateHashModel {
    @Override
    public @Nullable TemplateModel get(String name) throws TemplateModelException {
      Method accessor = COMPONENTS.get(view.getClass()).get(name);
      try {
        return accessor == null ? null : wrap(accessor.invoke(view));
      } catch (ReflectiveOperationException e) {
        throw new TemplateModelException(e);
      }
    }

    @Override
    public boolean isEmpty() {
      return false;
    }
  }

  private record Items(List<?> items) implements TemplateSequenceModel {
    @Override
    public @Nullable TemplateModel get(int index) {
      return index >= 0 && index < items.size() ? wrap(items.get(index)) : null;
    }

    @Override
    public int size() {
      return items.size();
    }
  }

  /** Keeps long strings as they are, so that a figure is copied once and not at each regrowth. */
  private static final class Pieces extends Writer {
    private static final int LONG = 1024;

    private final List<String> pieces = new ArrayList<>();
    private final StringBuilder last = new StringBuilder();

    @Override
    public void write(char[] text, int start, int length) {
      last.append(text, start, length);
    }

    @Override
    public void write(String text, int start, int length) {
      last.append(text, start, start + length);
    }

    @Override
    public void write(String text) {
      if (text.length() < LONG) {
        last.append(text);
      } else {
        flush();
        pieces.add(text);
      }
    }

    @Override
    public void flush() {
      pieces.add(last.toString());
      last.setLength(0);
    }

    @Override
    public void close() {}

    String joined() {
      flush();
      return String.join("", pieces);
    }
  }
}
