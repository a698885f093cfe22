package org.kdtrace.json;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.kdtrace.InvalidInputException;
import org.kdtrace.problem.Limit;

/** A value in a document that knows where it stands, so that its errors can say so. */
public final class Field {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(?:\\d++(?:\\.\\d*+)?|\\.\\d++)(?:[eE][+-]?\\d++)?");

  enum Kind {
    MISSING,
    NULL,
    SCALAR,
    LIST,
    OBJECT
  }

  private final Document document;
  private final @Nullable Field parent;
  private final @Nullable String key;
  private final int index;
  private final Kind kind;

  /** A scalar as it is spelt; otherwise empty. */
  private final String text;

  private final Members members;

  private Field(
      Document document,
      @Nullable Field parent,
      @Nullable String key,
      int index,
      Kind kind,
      String text) {
    this.document = document;
    this.parent = parent;
    this.key = key;
    this.index = index;
    this.kind = kind;
    this.text = text;
    this.members = kind == Kind.LIST || kind == Kind.OBJECT ? new Members() : Members.NONE;
  }

  static Field root(Document document, Kind kind, String text) {
    return new Field(document, null, null, 0, kind, text);
  }

  /** Adds a value to this object, or with no key to this list. Only parsing does so. */
  Field add(@Nullable String name, Kind itsKind, String itsText) {
    Field member = new Field(document, this, name, members.size(), itsKind, itsText);
    members.add(member);
    return member;
  }

  /** Its key in the object that holds it. */
  String key() {
    return Objects.requireNonNull(key);
  }

  @Nullable Field member(String name) {
    return members.find(name);
  }

  /** An error at this value: its line and keys, then the message. */
  public InvalidInputException fault(String message) {
    if (parent == null) {
      return new InvalidInputException(message);
    }
    int line = document.line(exists() ? pointer() : parent.pointer());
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
    return new Field(document, parent, key, index, Kind.SCALAR, piece);
  }

  /** Whether the value is given and is not null. */
  public boolean isPresent() {
    return exists() && kind != Kind.NULL;
  }

  /** Whether the key is there at all, even with null. */
  public boolean exists() {
    return kind != Kind.MISSING;
  }

  public boolean isObject() {
    return kind == Kind.OBJECT;
  }

  public boolean isList() {
    return kind == Kind.LIST;
  }

  public boolean isNumber() {
    return shortWhole() >= 0 || NUMBER.matcher(text.strip()).matches();
  }

  /** The value if it is a few plain digits, as nearly all of the millions in a class are; or -1. */
  int shortWhole() {
    int value = text.isEmpty() || text.length() >= 10 ? -1 : 0;
    for (int i = 0; value >= 0 && i < text.length(); i++) {
      int digit = text.charAt(i) - '0';
      value = digit >= 0 && digit <= 9 ? 10 * value + digit : -1;
    }
    return value;
  }

  private InvalidInputException expected(String what) {
    return fault(
        isPresent()
            ? "expected "
                + what
                + ", but found "
                + (isList() ? "a list" : isObject() ? "an object" : quoted())
                + "."
            : "this is missing. Give " + what + ".");
  }

  private String quoted() {
    return "\"" + Spelling.shortened(text) + "\"";
  }

  /** The value of a key of this object, which may be absent. */
  public Field get(String name) {
    if (isPresent() && !isObject()) {
      throw expected("an object with keys, such as \"" + name + "\"");
    }
    Field member = member(name);
    return member != null ? member : new Field(document, this, name, 0, Kind.MISSING, "");
  }

  public List<String> keys() {
    requireObject();
    List<String> keys = new ArrayList<>(members.size());
    for (int i = 0; i < members.size(); i++) {
      keys.add(members.get(i).key());
    }
    return keys;
  }

  private void requireObject() {
    if (!isObject()) {
      throw expected("an object with keys");
    }
  }

  /** Refuses any other key, and suggests the nearest. */
  public Field only(String... known) {
    requireObject();
    for (int i = 0; i < members.size(); i++) {
      if (!isAmong(members.get(i).key(), known)) {
        throw unknownKey(members.get(i).key(), List.of(known));
      }
    }
    return this;
  }

  private static boolean isAmong(String name, String[] names) {
    for (String other : names) {
      if (name.equals(other)) {
        return true;
      }
    }
    return false;
  }

  public Field only(List<String> known) {
    return only(known.toArray(new String[0]));
  }

  InvalidInputException unknownKey(String name, List<String> known) {
    return get(name)
        .fault(
            "unknown key \"" + Spelling.shortened(name) + "\". " + Spelling.suggest(name, known));
  }

  int size() {
    return members.size();
  }

  Field item(int at) {
    return members.get(at);
  }

  /** The items of a list; none if the value is absent. */
  public List<Field> items() {
    return list(item -> item);
  }

  public <T> List<T> list(Function<Field, T> read) {
    if (isPresent() && !isList()) {
      throw expected("a list in [ ]");
    }
    List<T> values = new ArrayList<>(members.size());
    for (int i = 0; i < members.size(); i++) {
      values.add(read.apply(members.get(i)));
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
    if (kind != Kind.SCALAR) {
      throw expected("text");
    }
    return text;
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
    if (shortWhole() >= 0) {
      return BigDecimal.valueOf(shortWhole());
    }
    String number = text.strip();
    int exponent = Math.max(number.indexOf('e'), number.indexOf('E'));
    if (number.length() <= 2 * Limit.ANSWER_DIGITS.most() + 2
        && (exponent < 0 || number.length() - exponent < 8)) {
      BigDecimal value = new BigDecimal(number);
      BigDecimal stripped = value.scale() == 0 ? value : value.stripTrailingZeros();
      if (stripped.scale() <= digits.most()
          && stripped.precision() - stripped.scale() <= digits.most()) {
        return stripped;
      }
    }
    throw fault(digits.refusal("Round or rescale the number."));
  }

  public int integer(int least, int most) {
    int whole = shortWhole();
    if (whole >= Math.max(0, least) && whole <= most) {
      return whole;
    }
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
    String given = kind == Kind.SCALAR ? text.strip() : null;
    for (T choice : choices) {
      if (choice.toString().equalsIgnoreCase(given)) {
        return choice;
      }
    }
    List<String> names = choices.stream().map(Object::toString).toList();
    if (kind != Kind.SCALAR) {
      throw expected("one of " + String.join(", ", names));
    }
    throw fault("unknown value " + quoted() + ". " + Spelling.suggest(text, names));
  }

  public <T extends Enum<T>> T oneOf(T[] choices) {
    return oneOf(Arrays.asList(choices));
  }
}
