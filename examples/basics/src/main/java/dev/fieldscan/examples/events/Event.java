package dev.fieldscan.examples.events;

import dev.fieldscan.At;
import dev.fieldscan.Default;
import dev.fieldscan.Scan;
import dev.fieldscan.Tag;
import java.time.Instant;
import java.util.List;

/** An entry of a feed in the style of GitHub's events. Its {@code type} picks the record. */
@Scan(tag = "type", otherwise = Event.Other.class)
public sealed interface Event {
  /** Returns what happened, in a line. */
  String summary();

  /** Commits were pushed. */
  @Tag("PushEvent")
  record Push(
      @At("actor.login") String actor,
      @At("repo.name") String repo,
      @At("payload.commits[*].message") List<String> messages)
      implements Event {
    @Override
    public String summary() {
      return actor + " pushed " + messages + " to " + repo;
    }
  }

  /** An issue changed. */
  @Tag("IssuesEvent")
  record Issue(
      @At("actor.login") String actor,
      @At("payload.action") String action,
      @At("payload.issue.title") String title,
      @At("payload.issue.comments") @Default("0") int comments)
      implements Event {
    @Override
    public String summary() {
      return actor + " " + action + " \"" + title + "\" (" + comments + " comments)";
    }
  }

  /** A repository was starred. */
  @Tag("WatchEvent")
  record Star(@At("actor.login") String actor, @At("repo.name") String repo) implements Event {
    @Override
    public String summary() {
      return actor + " starred " + repo;
    }
  }

  /** Any other type, so that a new kind of event does not break the reader. */
  record Other(String type, @At("created_at") Instant time) implements Event {
    @Override
    public String summary() {
      return type + " at " + time;
    }
  }
}
