package dev.fieldscan.benchmarks.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Builds the workloads from the corpus and from generated documents. */
public final class Workloads {
  private Workloads() {}

  /**
   * Returns every workload, small messages first: they get a parser compiled soonest.
   *
   * @param corpus a folder with the files of simdjson-data
   */
  public static List<Workload> load(Path corpus) throws IOException {
    String twitter = Files.readString(corpus.resolve("twitter.json"));
    String citm = Files.readString(corpus.resolve("citm_catalog.json"));
    String canada = Files.readString(corpus.resolve("canada.json"));
    List<String> events = Layout.elements(Files.readString(corpus.resolve("github_events.json")));
    List<String> statuses =
        Layout.elements(twitter.substring(twitter.indexOf('['), twitter.lastIndexOf(']') + 1));
    List<String> phones = Files.readAllLines(corpus.resolve("amazon_cellphones.ndjson"));

    List<Workload> all = new ArrayList<>();
    // The first line holds the names of the columns. JSON Lines has no indented form.
    all.add(workload(Task.PHONES, "compact", phones.subList(1, phones.size())));
    all.add(workload(Task.LOGS, "compact", Messages.logs(3_500)));
    all.add(workload(Task.CYRILLIC, "compact", Messages.cyrillicReviews(3_500)));
    all.add(workload(Task.RANDOMKEYS, "compact", Messages.withRandomKeys(3_500)));
    addBoth(all, Task.EVENTS, Remix.of(events, 600).stream().map(Layout::indented).toList());
    all.add(workload(Task.STATUSES, "compact", Remix.of(statuses, 250)));
    addBoth(all, Task.DENSE, List.of(Layout.indented(Synthetic.items(5_000))));
    addBoth(all, Task.TWEETS, List.of(twitter));
    addBoth(all, Task.LAST, List.of(twitter));
    addBoth(all, Task.CITM, List.of(citm));
    addBoth(all, Task.PROSE, List.of(Layout.indented(Synthetic.articles(200))));
    addBoth(all, Task.CANADA, List.of(Layout.indented(canada)));
    return List.copyOf(all);
  }

  /** Returns a one-document workload with the elements of its outer array repeated. */
  public static Workload repeated(Workload workload, int times) {
    String text = new String(workload.messages().get(0), UTF_8);
    int from = text.indexOf('[') + 1;
    int to = text.lastIndexOf(']');
    String longer =
        text.substring(0, to)
            + ("," + text.substring(from, to)).repeat(times - 1)
            + text.substring(to);
    return new Workload(workload.name(), workload.task(), List.of(longer.getBytes(UTF_8)));
  }

  private static void addBoth(List<Workload> all, Task task, List<String> indented) {
    all.add(workload(task, "compact", indented.stream().map(Layout::compact).toList()));
    all.add(workload(task, "indented", indented));
  }

  private static Workload workload(Task task, String layout, List<String> messages) {
    return new Workload(
        task.name().toLowerCase(Locale.ROOT) + "-" + layout,
        task,
        messages.stream().map(message -> message.getBytes(UTF_8)).toList());
  }
}
