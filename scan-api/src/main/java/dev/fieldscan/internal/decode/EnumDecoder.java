package dev.fieldscan.internal.decode;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.internal.binding.ReflectedType;
import dev.fieldscan.internal.cursor.FieldErrors;
import dev.fieldscan.internal.cursor.Trials;
import dev.fieldscan.internal.match.Verdict;
import dev.fieldscan.internal.model.EnumSpellings;
import dev.fieldscan.internal.path.KeyNaming;
import dev.fieldscan.internal.read.SpanReads;
import dev.fieldscan.internal.shape.KeyTable;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an enum constant by any of its spellings. */
public final class EnumDecoder<E extends Enum<E>> extends Builtin<E> {
  private final Map<String, E> constants = new HashMap<>();
  private final List<EnumSpellings.Constant> declared;
  private final String expected;
  private final KeyNaming naming;

  /** The spellings, to be found by their bytes, and the constant of each. */
  private final KeyTable spellings;

  private final Object[] bySpelling;

  /** Throws IllegalArgumentException if two constants have one spelling. */
  public EnumDecoder(Class<E> type, KeyNaming naming) {
    this.naming = naming;
    declared = ReflectedType.of(type).constants();
    EnumSpellings.of(declared, naming)
        .forEach((spelling, name) -> constants.put(spelling, Enum.valueOf(type, name)));
    spellings = KeyTable.of(constants.keySet());
    bySpelling = constants.values().toArray();
    expected =
        "one of " + declared.stream().map(constant -> constant.usualSpelling(naming)).toList();
  }

  @Override
  public E decode(JsonReader reader) {
    if (reader.peek() != Token.STRING) {
      throw FieldErrors.mismatch(cursorOf(reader), expected);
    }
    String text = reader.nextString();
    E constant = constants.get(text);
    if (constant == null) {
      String reason = "expected " + expected + ", found another string";
      throw FieldErrors.incompatible(
          cursorOf(reader),
          reason,
          advice(text),
          FieldErrors.atValue(cursorOf(reader)),
          Trials.cause(cursorOf(reader), "no enum constant is spelled " + text));
    }
    return constant;
  }

  /** Made for the first unknown string: the other naming that gives each spelling. */
  private volatile Map<String, KeyNaming> namings = Map.of();

  private String advice(String text) {
    Map<String, KeyNaming> known = namings;
    if (known.isEmpty()) {
      known = new HashMap<>();
      for (var other : List.of(KeyNaming.SNAKE_CASE, KeyNaming.KEBAB_CASE, KeyNaming.PASCAL_CASE)) {
        for (EnumSpellings.Constant constant : declared) {
          known.putIfAbsent(other.spellingOf(constant.name()), other);
        }
      }
      namings = known;
    }
    if (known.containsKey(text)) {
      return "the naming " + known.get(text) + " reads it, in @Scan or Decoders.enumOf";
    }
    return "@Tag gives a constant another spelling, and tolerant() or @Tolerant takes an unknown one as absent";
  }

  @Override
  public boolean mayRead(Token kind) {
    return kind == Token.STRING;
  }

  @Override
  public boolean readsSpans() {
    return true;
  }

  @Override
  public Object fromSpan(byte[] b, int from, int to, boolean isPlain) {
    if (b[from] != '"') {
      return Verdict.MISMATCH;
    }
    int index =
        isPlain
            ? spellings.find(b, from + 1, to - 1)
            : spellings.placeOf(SpanReads.text(b, from, to, false));
    return index < 0 ? Verdict.MISMATCH : bySpelling[index];
  }

  @Override
  public @Nullable String spell(Object value) {
    return value instanceof Enum<?> constant && constants.containsValue(constant)
        ? declared.stream()
            .filter(each -> each.name().equals(constant.name()))
            .findFirst()
            .orElseThrow()
            .usualSpelling(naming)
        : null;
  }
}
