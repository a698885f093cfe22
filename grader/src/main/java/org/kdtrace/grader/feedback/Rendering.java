package org.kdtrace.grader.feedback;

import freemarker.template.SimpleNumber;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateBooleanModel;
import freemarker.template.TemplateHashModel;
import freemarker.template.TemplateModel;
import freemarker.template.TemplateModelException;
import freemarker.template.TemplateSequenceModel;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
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
  private static final ClassValue<Map<String, Field>> COMPONENTS =
      new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
          Map<String, Field> fields = new HashMap<>();
          for (Field field : type.getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers())) {
              // Reading a field is far cheaper than calling its accessor.
              field.setAccessible(true);
              fields.put(field.getName(), field);
            }
          }
          return fields;
        }
      };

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
    } else if (value instanceof Block block) {
      return block;
    } else if (value instanceof List<?> items) {
      return items.isEmpty() ? Items.NONE : new Items(items.toArray());
    }
    return new SimpleScalar(value.toString());
  }

  private record Components(Record view, Map<String, Field> fields) implements TemplateHashModel {
    Components(Record view) {
      this(view, COMPONENTS.get(view.getClass()));
    }

    @Override
    public @Nullable TemplateModel get(String name) throws TemplateModelException {
      Field field = fields.get(name);
      try {
        return field == null ? null : wrap(field.get(view));
      } catch (ReflectiveOperationException e) {
        throw new TemplateModelException(e);
      }
    }

    @Override
    public boolean isEmpty() {
      return false;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
  private record Items(Object[] items) implements TemplateSequenceModel {
    static final Items NONE = new Items(new Object[0]);

    @Override
    public @Nullable TemplateModel get(int index) {
      return index >= 0 && index < items.length ? wrap(items[index]) : null;
    }

    @Override
    public int size() {
      return items.length;
    }
  }
}
