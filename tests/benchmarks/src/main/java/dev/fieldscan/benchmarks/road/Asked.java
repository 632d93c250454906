package dev.fieldscan.benchmarks.road;

import com.fasterxml.jackson.annotation.JsonProperty;
import dev.fieldscan.At;
import dev.fieldscan.Default;
import dev.fieldscan.Scan;
import dev.fieldscan.Tag;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;

/**
 * The records that the roads fill. Components are spelled as their keys are, so that every parser
 * can fill the same record.
 */
public final class Asked {
  private Asked() {}

  /** A log line's response. */
  public record Status(int status) {}

  /** A log line's user. */
  public record Id(long id) {}

  /** Three scalars of a log line. */
  @Scan
  public record Log(String level, Status http, Id user) {}

  /** The same, with no generated scanner. */
  public record Reflected(String level, Status http, Id user) {}

  /** All of a log line's request. */
  public record Http(String method, String path, int status, int bytes) {}

  /** All of a log line's user. */
  public record Account(long id, boolean admin) {}

  /** All that every log line has. */
  @Scan
  public record Whole(
      Instant timestamp,
      String level,
      String service,
      String trace_id,
      String message,
      Http http,
      Account user,
      double duration_ms,
      String host) {}

  /** A log line with a list that most lines lack. */
  @Scan
  public record Labelled(String level, Id user, @Default("[]") List<String> tags) {}

  /** A log line with Jackson's names. */
  @Scan
  public record Renamed(
      @JsonProperty("trace_id") String traceId, @JsonProperty("duration_ms") double millis) {}

  /** What a peer fills for a {@link Renamed}. */
  public record Unrenamed(String trace_id, double duration_ms) {}

  /** What a peer fills for one number. */
  public record OnlyUser(Id user) {}

  /** What a peer fills for one string. */
  public record Traced(String trace_id) {}

  /** A trade's symbol, price, quantity and time. */
  @Scan
  public record Tick(String s, BigDecimal p, int q, long t) {}

  /** A user whom a tweet names. */
  public record Mention(long id, String screen_name) {}

  /** What a tweet refers to. */
  public record Entities(List<Mention> user_mentions) {}

  /** A tweet with a list of records. */
  @Scan
  public record Tweet(long id, Entities entities) {}

  /** A vector, which equals another of the same numbers. */
  @Scan
  @SuppressWarnings("ArrayRecordComponent")
  public record Embedding(int index, double[] embedding) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Embedding that
          && index == that.index
          && Arrays.equals(embedding, that.embedding);
    }

    @Override
    public int hashCode() {
      return 31 * index + Arrays.hashCode(embedding);
    }
  }

  /** The settings that follow a long conversation. */
  @Scan
  public record Chat(String model, boolean stream) {}

  /** The text in a chunk of a streamed reply. */
  @Scan
  public record Piece(@At("choices[0].delta.content") String content) {}

  /** What a choice adds to a reply. */
  public record Delta(String content) {}

  /** One of a chunk's choices. */
  public record Choice(Delta delta) {}

  /** What a peer fills for a {@link Piece}. */
  public record Chunk(List<Choice> choices) {}

  /** Who caused an event. */
  public record Actor(String login) {}

  /** Where an event took place. */
  public record Repo(String name) {}

  /** Four scalars of an event. */
  @Scan
  public record Event(String type, Actor actor, Repo repo, String id) {}

  /** An event, by its type. */
  @Scan(tag = "type", otherwise = Other.class)
  public sealed interface Activity {}

  /** Commits were pushed. */
  @Tag("PushEvent")
  public record Push(Actor actor, Repo repo) implements Activity {}

  /** A repository was starred. */
  @Tag("WatchEvent")
  public record Watch(Actor actor) implements Activity {}

  /** Any other event. */
  public record Other(String id) implements Activity {}
}
