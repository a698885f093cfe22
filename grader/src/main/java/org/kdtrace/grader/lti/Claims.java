package org.kdtrace.grader.lti;

import com.nimbusds.jose.util.JSONObjectUtils;
import java.text.ParseException;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A JSON object from a platform. What is absent, blank or of the wrong type reads as absent. */
record Claims(Map<?, ?> values) {
  static final String LTI = "https://purl.imsglobal.org/spec/lti/claim/";
  static final String DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/";
  static final String GRADES = "https://purl.imsglobal.org/spec/lti-ags/";
  static final String SCORE_SCOPE = GRADES + "scope/score";
  static final String VERSION = "1.3.0";

  static Claims parse(String json) {
    try {
      return new Claims(JSONObjectUtils.parse(json));
    } catch (ParseException e) {
      return new Claims(Map.of());
    }
  }

  boolean has(String name) {
    return values.get(name) != null;
  }

  /** Numbers and booleans count as text, since platforms send them either way. */
  Optional<String> text(String name) {
    Object value = values.get(name);
    return value instanceof String || value instanceof Number || value instanceof Boolean
        ? Optional.of(value.toString()).filter(text -> !text.isBlank())
        : Optional.empty();
  }

  String required(String name, String what) {
    return text(name).orElseThrow(() -> new LtiException("The platform sent no " + what + "."));
  }

  Claims object(String name) {
    return new Claims(values.get(name) instanceof Map<?, ?> object ? object : Map.of());
  }

  Optional<List<String>> list(String name) {
    return values.get(name) instanceof List<?> items
        ? Optional.of(items.stream().map(String::valueOf).toList())
        : Optional.empty();
  }
}
