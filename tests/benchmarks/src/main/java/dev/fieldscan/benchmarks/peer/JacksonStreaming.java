package dev.fieldscan.benchmarks.peer;

import static java.util.Objects.requireNonNull;
import static tools.jackson.core.sym.PropertyNameMatcher.MATCH_END_OBJECT;

import dev.fieldscan.benchmarks.peer.Records.Account;
import dev.fieldscan.benchmarks.peer.Records.Actor;
import dev.fieldscan.benchmarks.peer.Records.Article;
import dev.fieldscan.benchmarks.peer.Records.Event;
import dev.fieldscan.benchmarks.peer.Records.Http;
import dev.fieldscan.benchmarks.peer.Records.Identified;
import dev.fieldscan.benchmarks.peer.Records.Item;
import dev.fieldscan.benchmarks.peer.Records.Log;
import dev.fieldscan.benchmarks.peer.Records.Named;
import dev.fieldscan.benchmarks.peer.Records.Performance;
import dev.fieldscan.benchmarks.peer.Records.Phone;
import dev.fieldscan.benchmarks.peer.Records.Review;
import dev.fieldscan.benchmarks.peer.Records.Status;
import dev.fieldscan.benchmarks.peer.Records.Tally;
import dev.fieldscan.benchmarks.peer.Records.Tweet;
import dev.fieldscan.benchmarks.peer.Records.User;
import dev.fieldscan.benchmarks.workload.Extraction;
import dev.fieldscan.benchmarks.workload.Task;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadFeature;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.core.sym.PropertyNameMatcher;

/**
 * Hand-written loops over Jackson's streaming parser, with keys matched on their bytes and {@code
 * skipChildren} for the rest. Each method starts on its value's first token.
 */
public final class JacksonStreaming {
  private static final JsonFactory FACTORY =
      JsonFactory.builder().enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER).build();
  private static final PropertyNameMatcher SEARCH_METADATA = keys("search_metadata");
  private static final PropertyNameMatcher SINCE_ID_STR = keys("since_id_str");
  private static final PropertyNameMatcher STATUSES = keys("statuses");
  private static final PropertyNameMatcher SCREEN_NAME = keys("screen_name");
  private static final PropertyNameMatcher PERFORMANCES = keys("performances");
  private static final PropertyNameMatcher FEATURES = keys("features");
  private static final PropertyNameMatcher PROPERTIES = keys("properties");
  private static final PropertyNameMatcher NAME = keys("name");
  private static final PropertyNameMatcher LOGIN = keys("login");
  private static final PropertyNameMatcher ARTICLES = keys("articles");
  private static final PropertyNameMatcher ITEMS = keys("items");
  private static final PropertyNameMatcher TWEET =
      keys("id", "text", "user", "retweet_count", "lang");
  private static final PropertyNameMatcher PERFORMANCE = keys("id", "start");
  private static final PropertyNameMatcher EVENT = keys("type", "actor", "repo", "id");
  private static final PropertyNameMatcher ARTICLE = keys("id", "title");
  private static final PropertyNameMatcher ITEM = keys("id", "name", "quantity", "active");
  private static final PropertyNameMatcher LOG = keys("level", "http", "user");
  private static final PropertyNameMatcher HTTP = keys("status");
  private static final PropertyNameMatcher ID = keys("id");
  private static final PropertyNameMatcher STATUS = keys("id", "retweet_count", "user");
  private static final PropertyNameMatcher ACCOUNT = keys("id", "screen_name");
  private static final PropertyNameMatcher REVIEW = keys("id", "author", "stars");
  private static final PropertyNameMatcher TALLY = keys("id", "kind", "count");

  private JacksonStreaming() {}

  /** Returns the loop for a task. */
  public static Extraction of(Task task) {
    Function<JsonParser, Object> root =
        switch (task) {
          case LAST -> p -> member(p, SEARCH_METADATA, m -> string(m, SINCE_ID_STR));
          case TWEETS -> p -> list(p, STATUSES, JacksonStreaming::tweet);
          case CITM -> p -> list(p, PERFORMANCES, JacksonStreaming::performance);
          case CANADA -> p -> list(p, FEATURES, f -> member(f, PROPERTIES, n -> string(n, NAME)));
          case EVENTS -> JacksonStreaming::event;
          case LOGS -> JacksonStreaming::log;
          case STATUSES -> JacksonStreaming::status;
          case CYRILLIC -> JacksonStreaming::review;
          case RANDOMKEYS -> JacksonStreaming::tally;
          case PHONES -> JacksonStreaming::phone;
          case PROSE -> p -> list(p, ARTICLES, JacksonStreaming::article);
          case DENSE -> p -> list(p, ITEMS, JacksonStreaming::item);
        };
    return message -> {
      try (JsonParser p = FACTORY.createParser(ObjectReadContext.empty(), message)) {
        p.nextToken();
        return root.apply(p);
      }
    };
  }

  private static Tweet tweet(JsonParser p) {
    long id = 0;
    String text = "";
    String user = "";
    int retweets = 0;
    String lang = "";
    for (int key; (key = p.nextNameMatch(TWEET)) != MATCH_END_OBJECT; ) {
      switch (key) {
        case 0 -> id = p.nextLongValue(0);
        case 1 -> text = p.nextStringValue();
        case 2 -> user = string(advance(p), SCREEN_NAME);
        case 3 -> retweets = p.nextIntValue(0);
        case 4 -> lang = p.nextStringValue();
        default -> advance(p).skipChildren();
      }
    }
    return new Tweet(id, text, new User(user), retweets, lang);
  }

  private static Performance performance(JsonParser p) {
    long id = 0;
    long start = 0;
    for (int key; (key = p.nextNameMatch(PERFORMANCE)) != MATCH_END_OBJECT; ) {
      switch (key) {
        case 0 -> id = p.nextLongValue(0);
        case 1 -> start = p.nextLongValue(0);
        default -> advance(p).skipChildren();
      }
    }
    return new Performance(id, start);
  }

  private static Event event(JsonParser p) {
    String type = "";
    String actor = "";
    String repo = "";
    String id = "";
    for (int key; (key = p.nextNameMatch(EVENT)) != MATCH_END_OBJECT; ) {
      switch (key) {
        case 0 -> type = p.nextStringValue();
        case 1 -> actor = string(advance(p), LOGIN);
        case 2 -> repo = string(advance(p), NAME);
        case 3 -> id = p.nextStringValue();
        default -> advance(p).skipChildren();
      }
    }
    return new Event(type, new Actor(actor), new Named(repo), id);
  }

  private static Log log(JsonParser p) {
    String level = "";
    int status = 0;
    long user = 0;
    for (int key; (key = p.nextNameMatch(LOG)) != MATCH_END_OBJECT; ) {
      switch (key) {
        case 0 -> level = p.nextStringValue();
        case 1 -> status = member(advance(p), HTTP, JsonParser::getIntValue);
        case 2 -> user = member(advance(p), ID, JsonParser::getLongValue);
        default -> advance(p).skipChildren();
      }
    }
    return new Log(level, new Http(status), new Identified(user));
  }

  private static Status status(JsonParser p) {
    long id = 0;
    int retweets = 0;
    Account user = null;
    for (int key; (key = p.nextNameMatch(STATUS)) != MATCH_END_OBJECT; ) {
      switch (key) {
        case 0 -> id = p.nextLongValue(0);
        case 1 -> retweets = p.nextIntValue(0);
        case 2 -> user = account(advance(p));
        default -> advance(p).skipChildren();
      }
    }
    return new Status(id, retweets, requireNonNull(user));
  }

  private static Account account(JsonParser p) {
    long id = 0;
    String name = "";
    for (int key; (key = p.nextNameMatch(ACCOUNT)) != MATCH_END_OBJECT; ) {
      switch (key) {
        case 0 -> id = p.nextLongValue(0);
        case 1 -> name = p.nextStringValue();
        default -> advance(p).skipChildren();
      }
    }
    return new Account(id, name);
  }

  private static Review review(JsonParser p) {
    long id = 0;
    String author = "";
    int stars = 0;
    for (int key; (key = p.nextNameMatch(REVIEW)) != MATCH_END_OBJECT; ) {
      switch (key) {
        case 0 -> id = p.nextLongValue(0);
        case 1 -> author = p.nextStringValue();
        case 2 -> stars = p.nextIntValue(0);
        default -> advance(p).skipChildren();
      }
    }
    return new Review(id, author, stars);
  }

  private static Tally tally(JsonParser p) {
    long id = 0;
    String kind = "";
    int count = 0;
    for (int key; (key = p.nextNameMatch(TALLY)) != MATCH_END_OBJECT; ) {
      switch (key) {
        case 0 -> id = p.nextLongValue(0);
        case 1 -> kind = p.nextStringValue();
        case 2 -> count = p.nextIntValue(0);
        default -> advance(p).skipChildren();
      }
    }
    return new Tally(id, kind, count);
  }

  private static Article article(JsonParser p) {
    long id = 0;
    String title = "";
    for (int key; (key = p.nextNameMatch(ARTICLE)) != MATCH_END_OBJECT; ) {
      switch (key) {
        case 0 -> id = p.nextLongValue(0);
        case 1 -> title = p.nextStringValue();
        default -> advance(p).skipChildren();
      }
    }
    return new Article(id, title);
  }

  private static Item item(JsonParser p) {
    long id = 0;
    String name = "";
    int quantity = 0;
    boolean active = false;
    for (int key; (key = p.nextNameMatch(ITEM)) != MATCH_END_OBJECT; ) {
      switch (key) {
        case 0 -> id = p.nextLongValue(0);
        case 1 -> name = p.nextStringValue();
        case 2 -> quantity = p.nextIntValue(0);
        case 3 -> active = p.nextToken() == JsonToken.VALUE_TRUE;
        default -> advance(p).skipChildren();
      }
    }
    return new Item(id, name, quantity, active);
  }

  /** Stops after the last wanted column. */
  private static Phone phone(JsonParser p) {
    String asin = p.nextStringValue();
    String brand = p.nextStringValue();
    for (int column = 2; column < 5; column++) {
      advance(p).skipChildren();
    }
    double rating = advance(p).getDoubleValue();
    advance(p).skipChildren();
    return new Phone(asin, brand, rating, p.nextIntValue(0));
  }

  private static <T> List<T> list(
      JsonParser p, PropertyNameMatcher key, Function<JsonParser, T> element) {
    return member(
        p,
        key,
        array -> {
          List<T> elements = new ArrayList<>();
          while (array.nextToken() != JsonToken.END_ARRAY) {
            elements.add(element.apply(array));
          }
          return elements;
        });
  }

  private static String string(JsonParser p, PropertyNameMatcher key) {
    return member(p, key, JsonParser::getString);
  }

  private static <T> T member(
      JsonParser p, PropertyNameMatcher wanted, Function<JsonParser, T> value) {
    T result = null;
    for (int key; (key = p.nextNameMatch(wanted)) != MATCH_END_OBJECT; ) {
      if (key == 0) {
        result = value.apply(advance(p));
      } else {
        advance(p).skipChildren();
      }
    }
    return requireNonNull(result);
  }

  private static JsonParser advance(JsonParser p) {
    p.nextToken();
    return p;
  }

  private static PropertyNameMatcher keys(String... names) {
    return FACTORY.constructNameMatcher(
        Arrays.stream(names).map(tools.jackson.core.util.Named::fromString).toList(), true);
  }
}
