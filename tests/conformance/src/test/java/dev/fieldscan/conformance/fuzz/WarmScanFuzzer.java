package dev.fieldscan.conformance.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.code_intelligence.jazzer.junit.FuzzTest;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.conformance.learning.FrontEnd;
import dev.fieldscan.conformance.learning.MessageFamily;
import dev.fieldscan.conformance.learning.Trial;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Random;

/**
 * Holds a scanner that has learned a family of messages to a fresh one. The first byte picks the
 * front end, and the next two the family. The rest are edits of one message, which is scanned after
 * each. The scanner learns anew for every input, so that a finding can be replayed.
 */
class WarmScanFuzzer {
  /** Two bytes for the place, one for the lengths, and one that seeds the trials. */
  private static final int EDIT_HEADER = 4;

  private static final int MOST_EDITS = 12;
  private static final int TRIALS_OF_AN_EDIT = 3;

  @FuzzTest(maxDuration = "10m")
  void fuzz(byte[] data) {
    if (data.length < 3 + EDIT_HEADER) {
      return;
    }
    ByteBuffer in = ByteBuffer.wrap(data);
    FrontEnd frontEnd = FrontEnd.ALL.get((in.get() & 0xFF) % FrontEnd.ALL.size());
    var family = new MessageFamily(seeded(in.getChar()));
    List<byte[]> usual = List.of(family.usual(), family.usual(), family.usual());
    JsonScanner<?> scanner = frontEnd.learner().get();
    Trial.warmUp(scanner, usual);

    byte[] message = usual.get(0);
    for (int edits = 0; edits < MOST_EDITS && in.remaining() >= EDIT_HEADER; edits++) {
      int place = in.getChar();
      int lengths = in.get();
      Random random = seeded(place << 8 ^ in.get());
      byte[] inserted = new byte[Math.min(lengths & 15, in.remaining())];
      in.get(inserted);
      byte[] edited = replace(message, place % (message.length + 1), lengths >> 4 & 7, inserted);
      for (int i = 0; i < TRIALS_OF_AN_EDIT; i++) {
        Trial trial = Trial.draw(random, () -> edited);
        assertEquals(
            trial.run(frontEnd.fresh().get()),
            trial.run(scanner),
            () -> frontEnd + ", " + trial + "\n");
      }
      // The top bit says whether the next edit builds on this one.
      message = lengths < 0 ? edited : usual.get(0);
    }
  }

  private static Random seeded(int seed) {
    return new Random(seed * 0x9E3779B97F4A7C15L);
  }

  private static byte[] replace(byte[] message, int at, int length, byte[] inserted) {
    return new StringBuilder(new String(message, ISO_8859_1))
        .replace(at, at + length, new String(inserted, ISO_8859_1))
        .toString()
        .getBytes(ISO_8859_1);
  }
}
