package dev.fieldscan.conformance.learning;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.fieldscan.At;
import dev.fieldscan.DecodeWith;
import dev.fieldscan.Decoder;
import dev.fieldscan.Default;
import dev.fieldscan.Scan;
import dev.fieldscan.Tag;
import dev.fieldscan.Tolerant;
import dev.fieldscan.reader.JsonReader;
import java.math.BigDecimal;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * Records for a {@link MessageFamily} of orders or rows, whose own code notes each of its calls.
 * They are public because their generated scanners are loaded by class loaders of their own.
 */
public final class Orders {
  private Orders() {}

  /** What user code throws. */
  static final class Objection extends RuntimeException {
    private static final long serialVersionUID = 1;

    Objection(String message) {
      super(message);
    }
  }

  /** Notes a call of user code, and throws for about one text in 25. */
  static String called(String call) {
    if (Trial.note(call).hashCode() % 25 == 0) {
      throw new Objection("no to " + call);
    }
    return call;
  }

  static String place(JsonReader reader) {
    return reader.path() + " at " + reader.offset() + " in " + reader.depth();
  }

  /** Lacks a constant that some messages have. */
  public enum Level {
    INFO,
    WARN
  }

  /** A user's decoder, which looks at where it is before and after its value. */
  public static final class Noting implements Decoder<String> {
    @Override
    public String decode(JsonReader reader) {
      Trial.note("decoding " + place(reader));
      String text = reader.nextNumberText();
      return called("decoded " + text + ", " + place(reader));
    }
  }

  /** A nested record. */
  public record Part(int id, Optional<String> note) {
    /** Notes the call. */
    public Part {
      called("new Part " + id + " " + note);
    }
  }

  /** Scalars of the types that need converting. */
  @Scan
  public record Scalars(
      BigDecimal price,
      Optional<Float> weight,
      @Default("7") short count,
      Instant at,
      Optional<LocalDate> day,
      Level level,
      @JsonProperty("trace_id") UUID trace,
      @Default("\"none\"") String absent) {
    /** Notes the call. */
    public Scalars {
      called("new Scalars " + price);
    }
  }

  /** Fallbacks and tolerant fields. */
  @Scan
  public record Forgiving(
      @At({"error.message", "error"}) Optional<String> error,
      @At({"buyer.note", "trace_id"}) String label,
      @At({"never", "id"}) long id,
      @Tolerant @At("place.town") Optional<String> town,
      @Tolerant @Default("\"WARN\"") Level level,
      @Tolerant Optional<Integer> price) {}

  /** Fallbacks and tolerant fields that do not overlap, beside user code. */
  @Scan
  public record Tolerating(
      @At({"weight", "price"}) double amount,
      @Tolerant @At("place.town") Optional<String> town,
      @Tolerant Optional<Level> level,
      @Tolerant Optional<Part> buyer) {}

  /** Keys named by Jackson's annotation. */
  @Scan
  public record Renamed(
      @JsonProperty("id") long number,
      @JsonProperty("tags") List<String> labels,
      @JsonProperty("buyer") Part customer) {}

  /** Elements by their index. */
  @Scan
  public record Indexed(
      @At("items[0].id") Optional<Integer> first,
      @At("items[1]") Optional<Part> second,
      @At("tags[2]") @Default("\"\"") String tag,
      long id) {}

  /** Lists and arrays. */
  @Scan
  @SuppressWarnings("ArrayRecordComponent")
  public record Listing(List<Part> items, @Default("[]") List<String> tags, double[] vector) {
    @Override
    public String toString() {
      return items + " " + tags + " " + Arrays.toString(vector);
    }
  }

  /** A record between two others. */
  public record Details(Part part, int n) {
    /** Notes the call. */
    public Details {
      called("new Details " + n);
    }
  }

  /** Constructors and decoders, which must run in the order of the text. */
  @Scan
  public record Nested(
      Part buyer,
      @DecodeWith(Noting.class) String price,
      @At(MessageFamily.LONG_KEY) Details details,
      Level level,
      @DecodeWith(Noting.class) String id) {
    /** Notes the call. */
    public Nested {
      called("new Nested " + id);
    }
  }

  /** Records told apart by a tag. */
  @Scan(tag = "level", otherwise = Other.class)
  public sealed interface Tagged {}

  /** The case with a nested record. */
  @Tag("INFO")
  public record Info(long id, Part buyer) implements Tagged {}

  /** The case with a list. */
  @Tag("WARN")
  public record Warning(BigDecimal price, List<Part> items) implements Tagged {}

  /** The case of an unknown tag. */
  public record Other(@DecodeWith(Noting.class) String id) implements Tagged {}

  /** Columns of a root array. */
  @Scan
  public record Columns(
      @At("[0]") String name,
      @At("[2]") BigDecimal amount,
      @At("[3]") Optional<Part> part,
      @At("[4][1]") Optional<Long> second) {}
}
