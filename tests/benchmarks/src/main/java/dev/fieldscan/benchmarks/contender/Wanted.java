package dev.fieldscan.benchmarks.contender;

import dev.fieldscan.At;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.Scan;
import dev.fieldscan.benchmarks.workload.Task;
import java.util.List;

/** The tasks as annotated records. Like the peers, they hold a record for each element. */
final class Wanted {
  private Wanted() {}

  /** Returns the scanner that the annotation processor wrote for a task. */
  static JsonScanner<?> scanner(Task task) {
    return switch (task) {
      case LAST -> Wanted_SearchScanner.INSTANCE;
      case TWEETS -> Wanted_TimelineScanner.INSTANCE;
      case CITM -> Wanted_CatalogScanner.INSTANCE;
      case CANADA -> Wanted_AtlasScanner.INSTANCE;
      case EVENTS -> Wanted_EventScanner.INSTANCE;
      case LOGS -> Wanted_LogScanner.INSTANCE;
      case STATUSES -> Wanted_StatusScanner.INSTANCE;
      case CYRILLIC -> Wanted_ReviewScanner.INSTANCE;
      case RANDOMKEYS -> Wanted_TallyScanner.INSTANCE;
      case PHONES -> Wanted_PhoneScanner.INSTANCE;
      case PROSE -> Wanted_JournalScanner.INSTANCE;
      case DENSE -> Wanted_StockScanner.INSTANCE;
    };
  }

  @Scan
  record Search(@At("search_metadata.since_id_str") String sinceId) {}

  @Scan
  record Timeline(List<Tweet> statuses) {}

  record Tweet(
      long id,
      String text,
      @At("user.screen_name") String author,
      @At("retweet_count") int retweets,
      String lang) {}

  @Scan
  record Catalog(List<Performance> performances) {}

  record Performance(long id, long start) {}

  @Scan
  record Atlas(@At("features[*].properties.name") List<String> names) {}

  @Scan
  record Event(
      String type, @At("actor.login") String actor, @At("repo.name") String repo, String id) {}

  @Scan
  record Log(String level, Http http, User user) {}

  record Http(int status) {}

  record User(long id) {}

  @Scan
  record Status(
      long id,
      @At("retweet_count") int retweets,
      @At("user.id") long authorId,
      @At("user.screen_name") String author) {}

  @Scan
  record Review(long id, String author, int stars) {}

  @Scan
  record Tally(long id, String kind, int count) {}

  @Scan
  record Phone(
      @At("[0]") String asin,
      @At("[1]") String brand,
      @At("[5]") double rating,
      @At("[7]") int reviews) {}

  @Scan
  record Journal(List<Article> articles) {}

  record Article(long id, String title) {}

  @Scan
  record Stock(List<Item> items) {}

  record Item(long id, String name, int quantity, boolean active) {}
}
