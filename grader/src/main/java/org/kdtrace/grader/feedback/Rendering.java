package org.kdtrace.grader.feedback;

import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.kdtrace.grader.io.Utf8Writer;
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
            Method accessor = component.getAccessor();
            accessor.setAccessible(true); // Saves the access check on each call.
            accessors.put(component.getName(), accessor);
          }
          return accessors;
        }
      };

  private static final Object[] NO_ARGUMENTS = {};

  private Rendering() {}

  static String of(Templates templates, String name, Record view) {
    Utf8Writer page = new Utf8Writer();
    write(templates, name, view, page);
    return page.toString();
  }

  static void write(Templates templates, String name, Record view, Utf8Writer page) {
    templates.render(name, new Components(view), page);
  }

  static @Nullable TemplateModel wrap(@Nullable Object value) {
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
    return value instanceof Block block
        ? block
        : value instanceof List<?> items ? new Items(items) : new SimpleScalar(value.toString());
  }

  private record Components(Record view, Map<String, Method> accessors)
      implements TemplateHashModel {
    Components(Record view) {
      this(view, COMPONENTS.get(view.getClass()));
    }

    @Override
    public @Nullable TemplateModel get(String name) throws TemplateModelException {
      Method accessor = accessors.get(name);
      try {
        return accessor == null ? null : wrap(accessor.invoke(view, NO_ARGUMENTS));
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
}
