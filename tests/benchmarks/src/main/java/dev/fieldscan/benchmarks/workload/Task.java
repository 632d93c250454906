package dev.fieldscan.benchmarks.workload;

import java.util.List;

/** The fields that every contender has to extract from one kind of document. */
public enum Task {
  /** The last field of twitter.json, so that all else is skipped. */
  LAST(new Column("search_metadata.since_id_str", String.class)),
  /** Five fields of each tweet of twitter.json. */
  TWEETS(
      new Column("statuses[*].id", Long.class),
      new Column("statuses[*].text", String.class),
      new Column("statuses[*].user.screen_name", String.class),
      new Column("statuses[*].retweet_count", Integer.class),
      new Column("statuses[*].lang", String.class)),
  /** Two fields of each performance of citm_catalog.json. */
  CITM(
      new Column("performances[*].id", Long.class),
      new Column("performances[*].start", Long.class)),
  /** The feature names of canada.json, which is nearly all numbers. */
  CANADA(new Column("features[*].properties.name", String.class)),
  /** Four fields of each GitHub event, a message of its own; the id is its last member. */
  EVENTS(
      new Column("type", String.class),
      new Column("actor.login", String.class),
      new Column("repo.name", String.class),
      new Column("id", String.class)),
  /** Three fields of each log line, two of them nested. */
  LOGS(
      new Column("level", String.class),
      new Column("http.status", Integer.class),
      new Column("user.id", Long.class)),
  /** Four fields of each tweet, a message of its own. */
  STATUSES(
      new Column("id", Long.class),
      new Column("retweet_count", Integer.class),
      new Column("user.id", Long.class),
      new Column("user.screen_name", String.class)),
  /** Three fields of each small review, past its Cyrillic text. */
  CYRILLIC(
      new Column("id", Long.class),
      new Column("author", String.class),
      new Column("stars", Integer.class)),
  /** Three fields of each message, at varying places among keys that no other message has. */
  RANDOMKEYS(
      new Column("id", Long.class),
      new Column("kind", String.class),
      new Column("count", Integer.class)),
  /** Four of the nine columns of each line of amazon_cellphones.ndjson. */
  PHONES(
      new Column("[0]", String.class),
      new Column("[1]", String.class),
      new Column("[5]", Double.class),
      new Column("[7]", Integer.class)),
  /** The id and title of articles, past their long bodies. */
  PROSE(new Column("articles[*].id", Long.class), new Column("articles[*].title", String.class)),
  /** Four of the eight fields of many small objects. */
  DENSE(
      new Column("items[*].id", Long.class),
      new Column("items[*].name", String.class),
      new Column("items[*].quantity", Integer.class),
      new Column("items[*].active", Boolean.class));

  /** One wanted field: its Fieldscan path and the type of its values. */
  public record Column(String path, Class<?> type) {
    /** Returns the path in JSONPath's syntax. */
    public String jsonPath() {
      return (path.startsWith("[") ? "$" : "$.") + path;
    }
  }

  @SuppressWarnings("ImmutableEnumChecker") // List.of
  private final List<Column> columns;

  Task(Column... columns) {
    this.columns = List.of(columns);
  }

  /** Returns the wanted fields, in the order in which results hold them. */
  public List<Column> columns() {
    return columns;
  }

  /** Tells whether the paths run through an array, and so each has many values. */
  public boolean repeats() {
    return columns.get(0).path().contains("[*]");
  }
}
