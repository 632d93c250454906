package dev.fieldscan.reader;

import dev.fieldscan.internal.input.Chunks;
import org.jspecify.annotations.Nullable;

/**
 * What a chunked reader keeps between attempts: the bytes fed, and how far it got with a token or a
 * skip that lacked input. Going on from there keeps the cost linear however small the chunks are.
 */
final class Feed {
  final Chunks chunks = new Chunks();

  /** A skip that lacked input: the offset of its value, and the cursor as far as it came. */
  long skipStart = -1;

  @Nullable Cursor skipProgress;

  /** Made when a feeder first asks for a record. */
  @Nullable FedRecords records;

  private long tokenStart = -1;
  private int lengthChecked;
  private int numberState;

  void note(long tokenStart, int lengthChecked, int numberState) {
    this.tokenStart = tokenStart;
    this.lengthChecked = lengthChecked;
    this.numberState = numberState;
  }

  /** Returns how many bytes of the token at an offset are known to be valid. */
  int lengthChecked(long offset) {
    return offset == tokenStart ? lengthChecked : 0;
  }

  int numberState() {
    return numberState;
  }
}
