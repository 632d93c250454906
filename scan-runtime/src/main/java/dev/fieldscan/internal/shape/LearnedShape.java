package dev.fieldscan.internal.shape;

import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Decides when a {@link ShapeGraph} is worth having.
 *
 * <ol>
 *   <li>There is none for the first few objects, so that a scanner used once learns nothing.
 *   <li>A graph that misses much of the input is dropped, and then costs nothing.
 *   <li>A graph ages with the input, faster with input that it misses, and at the end of its
 *       lifetime a new one is begun. So junk and old schemas are forgotten. The lifetime grows with
 *       the work that learning took, which keeps that work a small share of the time.
 * </ol>
 *
 * <p>Threads update the counts without a lock, and may lose an update. They do so only for a random
 * sample of the calls, about one a megabyte while all goes well, and so do not contend.
 */
public final class LearnedShape {
  private static final int RECORDS_BEFORE_LEARNING = 16;

  /** Larger, so that an object which is matched whole is not learned member by member as well. */
  private static final int MEMBERS_BEFORE_LEARNING = 128;

  /** One sample stands for 16 KB of input. */
  private static final int SAMPLE_BITS = 14;

  /** While nothing is missed, samples are counted 64 at a time. */
  private static final int COARSENESS_WHILE_ALL_HITS = 6;

  /** What a call counts for beyond the bytes that it passes. */
  private static final int CALL_BYTES = 256;

  private static final int MOST_SAMPLES_OF_A_CALL = 64;
  private static final int MOST_MISS_SCORE = 24;
  private static final int LEAST_LIFETIME = 512;
  private static final int LIFETIME_PER_LESSON = 16;
  private static final int AGING_OF_A_MISS = 4;

  final Shapes wanted;
  final boolean skipsUnchecked;

  private @Nullable ShapeGraph graph;

  private int firstCalls;

  /** Rises with the samples that were missed, and falls with those that were not. */
  private int missScore;

  private int age;
  private int lessons;

  LearnedShape(Shapes wanted, boolean skipsUnchecked) {
    this.wanted = wanted;
    this.skipsUnchecked = skipsUnchecked;
  }

  /** Returns the graph to follow. If null, the caller reads without one and reports a miss. */
  public @Nullable ShapeGraph graph() {
    return graph;
  }

  /** Notes that the graph has passed so many bytes. */
  public void hit(int bytes) {
    int coarseness = missScore > 0 ? 0 : COARSENESS_WHILE_ALL_HITS;
    int samples = samples(bytes, coarseness) << coarseness;
    if (samples > 0) {
      count(-samples, samples);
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
    int samples = samples(bytes, 0);
    if (samples > 0) {
      // A record that is missed is read twice, while a member that is missed is read once.
      count(Math.min(samples, 4) * (wanted.isWhole ? 3 : 1), samples * AGING_OF_A_MISS);
    }
  }

  /** Converts bytes to samples, rounding at random so that small inputs count on average. */
  private static int samples(long bytes, int coarseness) {
    int bits = SAMPLE_BITS + coarseness;
    int chance = ThreadLocalRandom.current().nextInt() >>> -bits;
    return (int) Math.min(MOST_SAMPLES_OF_A_CALL, (bytes + CALL_BYTES + chance) >>> bits);
  }

  private void count(int scoreChange, int aging) {
    missScore = Math.max(0, missScore + scoreChange);
    age += aging;
    if (age > LEAST_LIFETIME + LIFETIME_PER_LESSON * lessons) {
      begin();
    } else if (missScore > MOST_MISS_SCORE) {
      graph = null;
    }
  }

  private void begin() {
    missScore = 0;
    age = 0;
    lessons = 0;
    if (wanted.canLearn()) {
      var fresh = new ShapeGraph(this);
      graph = fresh;
      fresh.askForMemory();
    }
  }

  /** Records how many lessons a graph has taken, which lengthens its lifetime. */
  void spent(ShapeGraph by, int lessonsSoFar) {
    if (by == graph) {
      lessons = lessonsSoFar;
    }
  }

  /** Lets go of a graph whose memory is needed. */
  void evict(ShapeGraph old) {
    if (graph == old) {
      graph = null;
    }
  }
}
