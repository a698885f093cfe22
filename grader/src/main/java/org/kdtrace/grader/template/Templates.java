package org.kdtrace.grader.template;

import freemarker.cache.ClassTemplateLoader;
import freemarker.cache.FileTemplateLoader;
import freemarker.cache.MultiTemplateLoader;
import freemarker.cache.TemplateLoader;
import freemarker.core.ParseException;
import freemarker.core.TemplateClassResolver;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;

/**
 * Renders the pages under {@code templates/}. Safe to share between threads.
 *
 * <p>A template gets one view model, a public record, and reads its components as variables. It
 * inlines CSS and JavaScript with {@code <#include "file" parse=false>}.
 */
public final class Templates {
  private final Configuration configuration = new Configuration(Configuration.VERSION_2_3_34);
  private final @Nullable Path overrides;

  private Templates(TemplateLoader loader, @Nullable Path overrides) {
    this.overrides = overrides;
    configuration.setTemplateLoader(loader);
    configuration.setTemplateUpdateDelayMilliseconds(Long.MAX_VALUE);
    configuration.setLocalizedLookup(false);
    configuration.setDefaultEncoding("UTF-8");
    configuration.setURLEscapingCharset("UTF-8");
    configuration.setLocale(Locale.ROOT);
    configuration.setNumberFormat("c");
    configuration.setBooleanFormat("c");
    configuration.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    configuration.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    configuration.setLogTemplateExceptions(false);
    configuration.setWrapUncheckedExceptions(false);
  }

  /** The templates in the jar. */
  public static Templates bundled() {
    return new Templates(bundledLoader(), null);
  }

  /**
   * The bundled templates, each replaced by a file of the same name in a folder, if there is one.
   */
  public static Templates overriddenBy(@Nullable Path folder) {
    if (folder == null) {
      return bundled();
    }
    try {
      TemplateLoader[] loaders = {new FileTemplateLoader(folder.toFile()), bundledLoader()};
      return new Templates(new MultiTemplateLoader(loaders), folder);
    } catch (IOException e) {
      throw new InvalidInputException(
          folder + ": this is not a folder. Give --templates a folder of templates.");
    }
  }

  private static TemplateLoader bundledLoader() {
    return new ClassTemplateLoader(Templates.class, "/templates");
  }

  /** Parses templates ahead of their use. A fault in one is left for the rendering to report. */
  public Templates preload(List<String> names) {
    try {
      for (String name : names) {
        configuration.getTemplate(name);
      }
      return this;
    } catch (IOException e) {
      return this;
    }
  }

  public String render(String name, Object model) {
    StringWriter page = new StringWriter(1 << 15);
    render(name, model, page);
    return page.toString();
  }

  public void render(String name, Object model, Writer out) {
    try {
      configuration.getTemplate(name).process(model, out);
    } catch (TemplateException | ParseException e) {
      if (overrides == null) {
        throw new IllegalStateException(
            "the bundled template " + name + " failed: " + e.getMessage(), e);
      }
      throw new InvalidInputException(
          overrides
              + ": a template failed. Mend it, or remove it to use the bundled one.\n"
              + e.getMessage());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
