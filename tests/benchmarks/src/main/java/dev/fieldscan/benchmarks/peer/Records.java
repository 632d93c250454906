package dev.fieldscan.benchmarks.peer;

import com.dslplatform.json.CompiledJson;
import dev.fieldscan.benchmarks.workload.Task;
import java.util.List;
import java.util.Optional;

/** The partial records that peers bind to. Components are named as the keys are. */
public final class Records {
  private Records() {}

  /** Returns the record for a task's documents; an array of mixed types has none. */
  static Optional<Class<?>> of(Task task) {
    return switch (task) {
      case LAST -> Optional.of(Search.class);
      case TWEETS -> Optional.of(Timeline.class);
      case CITM -> Optional.of(Catalog.class);
      case CANADA -> Optional.of(Atlas.class);
      case EVENTS -> Optional.of(Event.class);
      case LOGS -> Optional.of(Log.class);
      case STATUSES -> Optional.of(Status.class);
      case CYRILLIC -> Optional.of(Review.class);
      case RANDOMKEYS -> Optional.of(Tally.class);
      case PHONES -> Optional.empty();
      case PROSE -> Optional.of(Journal.class);
      case DENSE -> Optional.of(Stock.class);
    };
  }

  /** twitter.json, for its last field. */
  @CompiledJson
  public record Search(Metadata search_metadata) {}

  /** The last object of twitter.json. */
  @CompiledJson
  public record Metadata(String since_id_str) {}

  /** twitter.json, for its tweets. */
  @CompiledJson
  public record Timeline(List<Tweet> statuses) {}

  /** A tweet. */
  @CompiledJson
  public record Tweet(long id, String text, User user, int retweet_count, String lang) {}

  /** A tweet's author. */
  @CompiledJson
  public record User(String screen_name) {}

  /** citm_catalog.json. */
  @CompiledJson
  public record Catalog(List<Performance> performances) {}

  /** A performance. */
  @CompiledJson
  public record Performance(long id, long start) {}

  /** canada.json. */
  @CompiledJson
  public record Atlas(List<Feature> features) {}

  /** A GeoJSON feature. */
  @CompiledJson
  public record Feature(Named properties) {}

  /** An object of which only the name is wanted. */
  @CompiledJson
  public record Named(String name) {}

  /** A GitHub event. */
  @CompiledJson
  public record Event(String type, Actor actor, Named repo, String id) {}

  /** The cause of an event. */
  @CompiledJson
  public record Actor(String login) {}

  /** A log line. */
  @CompiledJson
  public record Log(String level, Http http, Identified user) {}

  /** The request that was logged. */
  @CompiledJson
  public record Http(int status) {}

  /** An object of which only the id is wanted. */
  @CompiledJson
  public record Identified(long id) {}

  /** A tweet as a message of its own. */
  @CompiledJson
  public record Status(long id, int retweet_count, Account user) {}

  /** The author of a status. */
  @CompiledJson
  public record Account(long id, String screen_name) {}

  /** A review without its text. */
  @CompiledJson
  public record Review(long id, String author, int stars) {}

  /** The members that stand among random keys. */
  @CompiledJson
  public record Tally(long id, String kind, int count) {}

  /** A line of amazon_cellphones.ndjson. */
  public record Phone(String asin, String brand, double rating, int reviews) {}

  /** The generated prose. */
  @CompiledJson
  public record Journal(List<Article> articles) {}

  /** An article without its body. */
  @CompiledJson
  public record Article(long id, String title) {}

  /** The generated small objects. */
  @CompiledJson
  public record Stock(List<Item> items) {}

  /** Half of a small object. */
  @CompiledJson
  public record Item(long id, String name, int quantity, boolean active) {}
}
