package dev.fieldscan.internal.decode;

import static dev.fieldscan.internal.access.Readers.cursorOf;

import dev.fieldscan.Decoder;
import dev.fieldscan.error.FieldException;
import dev.fieldscan.error.IncompatibleFieldException;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.internal.cursor.Trials;
import dev.fieldscan.internal.match.Mismatch;
import dev.fieldscan.internal.read.EarlyStop;
import dev.fieldscan.internal.scan.UnionMemo;
import dev.fieldscan.reader.JsonReader;
import dev.fieldscan.reader.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tries several decoders on one value, and takes the first that reads it without a field error. */
public final class Union<T> extends Builtin<T> implements Function<JsonReader, T> {
  /** A union's error quotes those of its alternatives, so nested unions would make it huge. */
  private static final int LONGEST_REASON = 240;

  private final List<Builtin<? extends T>> alternatives = new ArrayList<>();

  public Union(List<Decoder<? extends T>> given) {
    if (given.isEmpty()) {
      throw new IllegalArgumentException("a union needs at least one alternative");
    }
    for (Decoder<? extends T> alternative : given) {
      alternatives.add(Builtin.of(alternative));
    }
  }

  @Override
  public T decode(JsonReader reader) {
    Token kind = reader.peek();
    if (kind == Token.NULL && !takesNull()) {
      return forNull(reader);
    }
    return mayReadTwice(kind) ? UnionMemo.once(reader, this) : apply(reader);
  }

  /**
   * Returns whether two alternatives may both enter the next object or array. Only then is it worth
   * remembering results with {@code UnionMemo}, which keeps nested unions from taking exponential
   * time but costs stack and memory.
   */
  private boolean mayReadTwice(Token kind) {
    if (kind != Token.BEGIN_OBJECT && kind != Token.BEGIN_ARRAY) {
      return false;
    }
    int takers = 0;
    for (int i = 0; i < alternatives.size(); i++) {
      takers += alternatives.get(i).mayRead(kind) ? 1 : 0;
    }
    return takers > 1;
  }

  @Override
  public T apply(JsonReader reader) {
    int mark = cursorOf(reader).mark();
    try {
      Token kind = reader.peek();
      FieldException[] errors = null;
      // The alternatives that cannot read this kind run last, and only to give their reasons.
      for (int round = 0; round < 2; round++) {
        for (int i = 0; i < alternatives.size(); i++) {
          Builtin<? extends T> alternative = alternatives.get(i);
          boolean likely = kind == Token.NULL ? alternative.takesNull() : alternative.mayRead(kind);
          if (likely != (round == 0)) {
            continue;
          }
          Trials.begin(cursorOf(reader));
          try {
            return kind == Token.NULL
                ? alternative.read(reader)
                : alternative.resolved().decode(reader);
          } catch (FieldException e) {
            Mismatch.throwDuplicates(e);
            errors = errors != null ? errors : new FieldException[alternatives.size()];
            errors[i] = e;
            EarlyStop.reset(cursorOf(reader), mark);
          } finally {
            Trials.end(cursorOf(reader));
          }
        }
      }
      throw noneFits(reader, Objects.requireNonNull(errors));
    } finally {
      cursorOf(reader).release();
    }
  }

  private static IncompatibleFieldException noneFits(JsonReader reader, FieldException[] errors) {
    var reasons = new StringJoiner("; ", "no alternative fits: ", "");
    for (int i = 0; i < errors.length; i++) {
      FieldException error = errors[i];
      boolean here = error.offset() == reader.offset() && !(error instanceof MissingFieldException);
      String reason = (here || error.path().isEmpty() ? "" : error.path() + ": ") + error.reason();
      if (reason.length() > LONGEST_REASON) {
        int half = LONGEST_REASON / 2;
        reason = reason.substring(0, half) + " ... " + reason.substring(reason.length() - half);
      }
      reasons.add("(" + (i + 1) + ") " + reason);
    }
    return reader.error(reasons.toString());
  }

  @Override
  public boolean mayRead(Token kind) {
    for (Builtin<? extends T> alternative : alternatives) {
      if (alternative.mayRead(kind)) {
        return true;
      }
    }
    return kind == Token.NULL;
  }

  /** Returns the first alternative that accepts an absent value or a null, if any does. */
  private @Nullable Builtin<? extends T> firstToAcceptAbsence() {
    for (Builtin<? extends T> alternative : alternatives) {
      if (alternative.isOptional() || alternative.takesNull()) {
        return alternative;
      }
    }
    return null;
  }

  @Override
  public boolean isOptional() {
    Builtin<? extends T> first = firstToAcceptAbsence();
    return first != null && first.isOptional();
  }

  @Override
  public T absent() {
    Builtin<? extends T> first = firstToAcceptAbsence();
    return first != null ? first.absent() : super.absent();
  }

  @Override
  public boolean takesNull() {
    Builtin<? extends T> first = firstToAcceptAbsence();
    return first != null && first.takesNull();
  }

  @Override
  public @Nullable String spell(Object value) {
    return alternatives.stream()
        .map(each -> each.spell(value))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }
}
