package dev.fieldscan.benchmarks.peer;

import dev.fieldscan.benchmarks.peer.Records.Phone;
import dev.fieldscan.benchmarks.workload.Extraction;
import dev.fieldscan.benchmarks.workload.Task;
import io.github.wycst.wast.json.JSON;
import io.github.wycst.wast.json.annotations.JsonProperty;
import java.util.List;

/**
 * wast's typed parse. It binds to classes that mirror {@link Records}, because it keeps its
 * optimised deserializer for those, and builds a record through reflection.
 */
@SuppressWarnings("NullAway.Init") // wast sets the fields.
public final class Wast {
  private Wast() {}

  /** Returns the typed parse, or for an array of mixed types the parse to a list. */
  public static Extraction of(Task task) {
    return switch (task) {
      case LAST -> binding(Search.class);
      case TWEETS -> binding(Timeline.class);
      case CITM -> binding(Catalog.class);
      case CANADA -> binding(Atlas.class);
      case EVENTS -> binding(Event.class);
      case LOGS -> binding(Log.class);
      case STATUSES -> binding(Status.class);
      case CYRILLIC -> binding(Review.class);
      case RANDOMKEYS -> binding(Tally.class);
      case PROSE -> binding(Journal.class);
      case DENSE -> binding(Stock.class);
      case PHONES -> Wast::phone;
    };
  }

  private static Extraction binding(Class<?> type) {
    return message -> JSON.parseObject(message, type);
  }

  private static Phone phone(byte[] message) {
    List<?> columns = (List<?>) JSON.parse(message);
    return new Phone(
        (String) columns.get(0),
        (String) columns.get(1),
        ((Number) columns.get(5)).doubleValue(),
        ((Number) columns.get(7)).intValue());
  }

  /** twitter.json, for its last field. */
  public static final class Search {
    @JsonProperty(name = "search_metadata")
    public Metadata searchMetadata;
  }

  /** The last object of twitter.json. */
  public static final class Metadata {
    @JsonProperty(name = "since_id_str")
    public String sinceIdStr;
  }

  /** twitter.json, for its tweets. */
  public static final class Timeline {
    public List<Tweet> statuses;
  }

  /** A tweet. */
  public static final class Tweet {
    public long id;
    public String text;
    public User user;

    @JsonProperty(name = "retweet_count")
    public int retweetCount;

    public String lang;
  }

  /** A tweet's author. */
  public static final class User {
    @JsonProperty(name = "screen_name")
    public String screenName;
  }

  /** citm_catalog.json. */
  public static final class Catalog {
    public List<Performance> performances;
  }

  /** A performance. */
  public static final class Performance {
    public long id;
    public long start;
  }

  /** canada.json. */
  public static final class Atlas {
    public List<Feature> features;
  }

  /** A GeoJSON feature. */
  public static final class Feature {
    public Named properties;
  }

  /** An object of which only the name is wanted. */
  public static final class Named {
    public String name;
  }

  /** A GitHub event. */
  public static final class Event {
    public String type;
    public Actor actor;
    public Named repo;
    public String id;
  }

  /** The cause of an event. */
  public static final class Actor {
    public String login;
  }

  /** A log line. */
  public static final class Log {
    public String level;
    public Http http;
    public Identified user;
  }

  /** The request that was logged. */
  public static final class Http {
    public int status;
  }

  /** An object of which only the id is wanted. */
  public static final class Identified {
    public long id;
  }

  /** A tweet as a message of its own. */
  public static final class Status {
    public long id;

    @JsonProperty(name = "retweet_count")
    public int retweetCount;

    public Account user;
  }

  /** The author of a status. */
  public static final class Account {
    public long id;

    @JsonProperty(name = "screen_name")
    public String screenName;
  }

  /** A review without its text. */
  public static final class Review {
    public long id;
    public String author;
    public int stars;
  }

  /** The members that stand among random keys. */
  public static final class Tally {
    public long id;
    public String kind;
    public int count;
  }

  /** The generated prose. */
  public static final class Journal {
    public List<Article> articles;
  }

  /** An article without its body. */
  public static final class Article {
    public long id;
    public String title;
  }

  /** The generated small objects. */
  public static final class Stock {
    public List<Item> items;
  }

  /** Half of a small object. */
  public static final class Item {
    public long id;
    public String name;
    public int quantity;
    public boolean active;
  }
}
