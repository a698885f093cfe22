package org.kdtrace.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.problem.Limit;

/** A value in a document that knows where it stands, so that its errors can say so. */
public final class Field {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?");

  private final Document document;
  private final JsonNode node;
  private final @Nullable Field parent;
  private final @Nullable String key;
  private final int index;

  Field(Document document, JsonNode node) {
    this(document, node, null, null, 0);
  }

  private Field(
      Document document, JsonNode node, @Nullable Field parent, @Nullable String key, int index) {
    this.document = document;
    this.node = node;
    this.parent = parent;
    this.key = key;
    this.index = index;
  }

  /** An error at this value: its line and keys, then the message. */
  public InvalidInputException fault(String message) {
    if (parent == null) {
      return new InvalidInputException(message);
    }
    int line = document.line(node.isMissingNode() ? parent.pointer() : pointer());
    return new InvalidInputException(message)
        .within((line > 0 ? "line " + line + ", " : "") + Spelling.shortened(path()));
  }

  private String pointer() {
    return parent == null
        ? ""
        : parent.pointer()
            + "/"
            + (key == null ? index : key.replace("~", "~0").replace("/", "~1"));
  }

  private String path() {
    if (parent == null) {
      return "";
    }
    return key == null
        ? parent.path() + "[" + index + "]"
        : parent.path() + (parent.parent == null ? "" : ".") + key;
  }

  /** A piece of this value's text, as a value in the same place. */
  public Field holding(String piece) {
    return new Field(document, TextNode.valueOf(piece), parent, key, index);
  }

  /** Whether the value is given and is not null. */
  public boolean isPresent() {
    return exists() && !(node instanceof NullNode);
  }

  /** Whether the key is there at all, even with null. */
  public boolean exists() {
    return !(node instanceof MissingNode);
  }

  public boolean isObject() {
    return node instanceof ObjectNode;
  }

  public boolean isList() {
    return node instanceof ArrayNode;
  }

  public boolean isNumber() {
    return node instanceof TextNode
        && (isShortWhole(node.textValue()) || NUMBER.matcher(node.textValue().strip()).matches());
  }

  /** Nearly every number is one of these, and a class's problems hold millions. */
  private static boolean isShortWhole(String text) {
    boolean digits = !text.isEmpty() && text.length() < 10;
    for (int i = 0; digits && i < text.length(); i++) {
      digits = text.charAt(i) >= '0' && text.charAt(i) <= '9';
    }
    return digits;
  }

  private InvalidInputException expected(String what) {
    return fault(
        isPresent()
            ? "expected "
                + what
                + ", but found "
                + (node.isContainerNode() ? (isList() ? "a list" : "an object") : quoted())
                + "."
            : "this is missing. Give " + what + ".");
  }

  private String quoted() {
    return "\"" + Spelling.shortened(node.asText()) + "\"";
  }

  /** The value of a key of this object, which may be absent. */
  public Field get(String name) {
    if (node instanceof ObjectNode object) {
      return new Field(document, object.path(name), this, name, 0);
    } else if (isPresent()) {
      throw expected("an object with keys, such as \"" + name + "\"");
    }
    return new Field(document, MissingNode.getInstance(), this, name, 0);
  }

  public List<String> keys() {
    if (!isObject()) {
      throw expected("an object with keys");
    }
    List<String> keys = new ArrayList<>(node.size());
    for (Iterator<String> names = node.fieldNames(); names.hasNext(); ) {
      keys.add(names.next());
    }
    return keys;
  }

  /** Refuses any other key, and suggests the nearest. */
  public Field only(String... known) {
    return only(Arrays.asList(known));
  }

  public Field only(List<String> known) {
    for (String name : keys()) {
      if (!known.contains(name)) {
        throw unknownKey(name, known);
      }
    }
    return this;
  }

  InvalidInputException unknownKey(String name, List<String> known) {
    return get(name)
        .fault(
            "unknown key \"" + Spelling.shortened(name) + "\". " + Spelling.suggest(name, known));
  }

  /** The items of a list; none if the value is absent. */
  public List<Field> items() {
    if (isPresent() && !isList()) {
      throw expected("a list in [ ]");
    }
    List<Field> items = new ArrayList<>(node.size());
    for (int i = 0; i < node.size(); i++) {
      items.add(new Field(document, node.get(i), this, null, i));
    }
    return items;
  }

  public <T> List<T> list(Function<Field, T> read) {
    List<T> values = new ArrayList<>(node.size());
    for (Field item : items()) {
      values.add(read.apply(item));
    }
    return values;
  }

  /** The value read, or the default if it is absent. */
  public <T> T or(T otherwise, Function<Field, T> read) {
    return isPresent() ? read.apply(this) : otherwise;
  }

  public <T> @Nullable T orNull(Function<Field, T> read) {
    return isPresent() ? read.apply(this) : null;
  }

  /** Free text, as written. */
  public String text() {
    if (!(node instanceof TextNode)) {
      throw expected("text");
    }
    return node.textValue();
  }

  /** A short piece of text, such as a label or an id, trimmed and in one Unicode form. */
  public String name() {
    String name = text().strip();
    if (name.length() > Limit.TEXT.most()) {
      throw fault(Limit.TEXT.refusal("Shorten it."));
    }
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) >= 0x80) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
      }
    }
    return name;
  }

  public BigDecimal decimal() {
    return decimal(Limit.DIGITS);
  }

  public BigDecimal decimal(Limit digits) {
    if (!isNumber()) {
      throw expected("a number, such as 30 or 0.5");
    }
    String text = text().strip();
    if (isShortWhole(text)) {
      return BigDecimal.valueOf(Integer.parseInt(text));
    }
    int exponent = Math.max(text.indexOf('e'), text.indexOf('E'));
    if (text.length() <= 2 * Limit.ANSWER_DIGITS.most() + 2
        && (exponent < 0 || text.length() - exponent < 8)) {
      BigDecimal value = new BigDecimal(text);
      BigDecimal stripped = value.scale() == 0 ? value : value.stripTrailingZeros();
      if (stripped.scale() <= digits.most()
          && stripped.precision() - stripped.scale() <= digits.most()) {
        return stripped;
      }
    }
    throw fault(digits.refusal("Round or rescale the number."));
  }

  public int integer(int least, int most) {
    BigDecimal value = isNumber() ? decimal() : null;
    if (value == null
        || value.scale() > 0
        || value.compareTo(BigDecimal.valueOf(least)) < 0
        || value.compareTo(BigDecimal.valueOf(most)) > 0) {
      throw expected(
          "a whole number "
              + (most == Integer.MAX_VALUE
                  ? "of " + least + " or more"
                  : "from " + least + " to " + most));
    }
    return value.intValueExact();
  }

  public boolean bool() {
    return oneOf(List.of(true, false));
  }

  /** The choice that prints as this value, whatever its letter case. */
  public <T> T oneOf(List<T> choices) {
    String text = node instanceof TextNode given ? given.textValue().strip() : null;
    for (T choice : choices) {
      if (choice.toString().equalsIgnoreCase(text)) {
        return choice;
      }
    }
    List<String> names = choices.stream().map(Object::toString).toList();
    if (!(node instanceof TextNode)) {
      throw expected("one of " + String.join(", ", names));
    }
    throw fault("unknown value " + quoted() + ". " + Spelling.suggest(node.textValue(), names));
  }

  public <T extends Enum<T>> T oneOf(T[] choices) {
    return oneOf(Arrays.asList(choices));
  }
}
