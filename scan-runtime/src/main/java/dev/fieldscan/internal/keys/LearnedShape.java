package dev.fieldscan.internal.keys;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a {@link ShapeGraph} is worth having.
 *
 * <ol>
 *   <li>There is none for the first few objects, so that a scanner used once learns nothing.
 *   <li>A graph that misses much of the input is dropped, and then costs nothing.
 *   <li>Misses, with a graph or without, wear out its patience; then a new one is begun. So junk
 *       and old schemas are forgotten. Patience grows with the work that learning took, which keeps
 *       that work a small share of the time.
 * </ol>
 *
 * <p>Threads update the counts without a lock, and may lose an update. While all goes well nothing
 * is written, and otherwise only for a random sample, so that they do not contend for this object.
 */
public final class LearnedShape {
  private static final int RECORDS_BEFORE_LEARNING = 16;

  /** Larger, so that an object which is matched whole is not learned member by member as well. */
  private static final int MEMBERS_BEFORE_LEARNING = 128;

  /** One sample stands for this much input. */
  private static final int SAMPLE_BYTES = 1 << 14;

  /** What a call counts for beyond the bytes that it passes. */
  private static final int CALL_BYTES = 256;

  private static final int MOST_SAMPLES_OF_A_CALL = 64;
  private static final int MOST_DEBT = 24;
  private static final int LEAST_PATIENCE = 256;
  private static final int PATIENCE_PER_LESSON = 16;
  private static final int WEAR_OF_A_MISS = 4;

  final Shapes wanted;
  final boolean skipsUnchecked;

  private @Nullable ShapeGraph graph;

  /** Whether hits are counted too. */
  private boolean watchesHits;

  private int firstCalls;

  /** Rises with the samples that were missed, and falls with those that were not. */
  private int debt;

  private int wear;
  private int lessons;
  private boolean hasGivenUpOnSomeKeys;

  LearnedShape(Shapes wanted, boolean skipsUnchecked) {
    this.wanted = wanted;
    this.skipsUnchecked = skipsUnchecked;
  }

  /** Returns the graph to follow, or null if the caller should not try, and report a miss. */
  public @Nullable ShapeGraph graph() {
    return graph;
  }

  /** Notes that the graph has passed so many bytes. */
  public void hit(int bytes) {
    if (watchesHits) {
      int samples = samples(bytes);
      if (samples > 0) {
        count(-samples, hasGivenUpOnSomeKeys ? samples : 0);
      }
    }
  }

  /** Notes that so many bytes had to be read without the graph. */
  public void missed(long bytes) {
    int before = wanted.isWhole ? RECORDS_BEFORE_LEARNING : MEMBERS_BEFORE_LEARNING;
    if (firstCalls < before) {
      if (++firstCalls >= before) {
        begin();
      }
      return;
    }
    int samples = samples(bytes);
    if (samples > 0) {
      // A record that is missed is read twice, while a member that is missed is read once.
      count(Math.min(samples, 4) * (wanted.isWhole ? 3 : 1), samples * WEAR_OF_A_MISS);
    }
  }

  /** Rounds at random, so that the mean is in proportion to the bytes. */
  private static int samples(long bytes) {
    int chance = ThreadLocalRandom.current().nextInt() & (SAMPLE_BYTES - 1);
    return (int) Math.min(MOST_SAMPLES_OF_A_CALL, (bytes + CALL_BYTES + chance) / SAMPLE_BYTES);
  }

  private void count(int moreDebt, int moreWear) {
    debt = Math.max(0, debt + moreDebt);
    wear += moreWear;
    watchesHits = debt > 0 || hasGivenUpOnSomeKeys;
    if (wear > LEAST_PATIENCE + PATIENCE_PER_LESSON * lessons) {
      begin();
    } else if (debt > MOST_DEBT) {
      graph = null;
    }
  }

  private void begin() {
    debt = 0;
    wear = 0;
    lessons = 0;
    watchesHits = false;
    hasGivenUpOnSomeKeys = false;
    if (wanted.canLearn()) {
      var fresh = new ShapeGraph(this);
      graph = fresh;
      fresh.askForMemory();
    }
  }

  /** Is told how much work a graph has spent on learning. */
  void spent(ShapeGraph by, int lessonsSoFar) {
    if (by == graph) {
      lessons = lessonsSoFar;
    }
  }

  /**
   * Is told that a container is taken for a map, or left to the kernel. Junk may have caused that,
   * and no miss would ever tell, so from here on hits slowly wear out the patience too.
   */
  void gaveUpOnKeys() {
    hasGivenUpOnSomeKeys = true;
    watchesHits = true;
  }

  /** Lets go of a graph whose memory is needed. */
  void evict(ShapeGraph old) {
    if (graph == old) {
      graph = null;
    }
  }
}
