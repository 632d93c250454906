package dev.fieldscan.benchmarks.workload;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The kinds of message that the roads read. */
public enum Traffic {
  LOGS(6_000),
  EVENTS(1_200),
  TWEETS(450),
  TICKS(10_000),
  EMBEDDINGS(100),
  CHATS(100),
  CHUNKS(8_000);

  private final int count;

  Traffic(int count) {
    this.count = count;
  }

  /**
   * Returns compact, distinct messages, the same on every run.
   *
   * @param corpus a folder with the files of simdjson-data
   * @param percent how many, where 100 gives up to about 2 MB
   */
  public List<String> messages(Path corpus, int percent) throws IOException {
    int wanted = count * percent / 100;
    return switch (this) {
      case LOGS -> Messages.logs(wanted);
      case EVENTS -> remix(corpus.resolve("github_events.json"), wanted);
      case TWEETS -> remix(corpus.resolve("twitter.json"), wanted);
      case TICKS -> Messages.ticks(wanted);
      case EMBEDDINGS -> Messages.embeddings(wanted);
      case CHATS -> Messages.chats(wanted);
      case CHUNKS -> Messages.chunks(wanted);
    };
  }

  /** Remixes the elements of a file's outermost array. */
  private static List<String> remix(Path file, int count) throws IOException {
    String text = Files.readString(file);
    String array = text.substring(text.indexOf('['), text.lastIndexOf(']') + 1);
    return Remix.of(Layout.elements(array), count).stream().map(Layout::compact).toList();
  }
}
