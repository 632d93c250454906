package dev.fieldscan.internal.read;

import dev.fieldscan.internal.cursor.Cursor;
import dev.fieldscan.internal.cursor.FieldErrors;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;

/**
 * Decodes base64, standard or URL-safe and padded or not, from a string that comes in pieces. Line
 * breaks, which MIME and PEM put in, are passed over.
 */
public final class Base64Pieces implements StringReads.Pieces {
  private final OutputStream out;
  private byte[] text = new byte[0];

  /** The characters at the start of {@link #text} that do not make a group of four yet. */
  private int waiting;

  private boolean padded;
  private boolean invalid;

  private Base64Pieces(OutputStream out) {
    this.out = out;
  }

  public static void read(Cursor c, OutputStream out) {
    var pieces = new Base64Pieces(out);
    StringReads.inPieces(c, "a base64 string", pieces);
    try {
      pieces.decode(pieces.waiting);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (pieces.invalid) {
      throw FieldErrors.incompatible(c, "expected base64, found another kind of string", null);
    }
  }

  @Override
  public void accept(char[] chars, int count) throws IOException {
    if (text.length < waiting + count) {
      text = Arrays.copyOf(text, count + 3);
    }
    for (int i = 0; i < count; i++) {
      char c = chars[i];
      if (c != '\n' && c != '\r') {
        text[waiting++] = (byte) (c == '-' ? '+' : c == '_' ? '/' : c < 0x80 ? c : 0);
      }
    }
    int whole = waiting & ~3;
    decode(whole);
    waiting -= whole;
    System.arraycopy(text, whole, text, 0, waiting);
  }

  /** A fault is only noted, so that the string is still read to its end. */
  private void decode(int length) throws IOException {
    invalid |= padded && length > 0;
    if (invalid || length == 0) {
      return;
    }
    ByteBuffer bytes;
    try {
      bytes = Base64.getDecoder().decode(ByteBuffer.wrap(text, 0, length));
    } catch (IllegalArgumentException e) {
      invalid = true;
      return;
    }
    padded = text[length - 1] == '=';
    out.write(bytes.array(), 0, bytes.limit());
  }
}
