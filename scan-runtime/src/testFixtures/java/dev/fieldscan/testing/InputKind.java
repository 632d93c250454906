package dev.fieldscan.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.reader.JsonView;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Every way in which one document can reach the parser. */
public enum InputKind {
  STRING,
  ARRAY,
  /** Lies between bytes that would change its meaning if they were read. */
  SLICE,
  HEAP_BUFFER,
  READ_ONLY_BUFFER,
  DIRECT_BUFFER,
  STREAM,
  ONE_BYTE_READS,
  SHORT_READS,
  /** Gives a few characters a read, and so splits surrogate pairs. */
  READER,
  FILE,
  UTF_16LE,
  UTF_16BE_WITH_MARK,
  UTF_32BE,
  UTF_32LE_WITH_MARK_IN_SHORT_READS;

  private static final String MARK = "\uFEFF";
  private static final byte[] BEFORE = "[{\"a\":\n\"\\".getBytes(UTF_8);
  private static final byte[] AFTER = "7\"]}\"]}e1 ,\"a\":0}]}]}".repeat(8).getBytes(UTF_8);

  /** Returns the kinds that can carry these bytes: those that transcode need real text. */
  public static List<InputKind> carrying(byte[] utf8) {
    String text = new String(utf8, UTF_8);
    // Zeros among the first bytes are how UTF-16 and UTF-32 are told.
    boolean isText = Arrays.equals(text.getBytes(UTF_8), utf8) && text.lastIndexOf(0, 3) < 0;
    boolean showsItsEncoding = isText && !text.isEmpty() && text.charAt(0) < 0x80;
    return Stream.of(values())
        .filter(kind -> kind.isUtf8() ? !kind.isText() || isText : showsItsEncoding)
        .toList();
  }

  /** Whether the parser is given UTF-8, so that byte offsets are those of the document. */
  public boolean isUtf8() {
    return ordinal() < UTF_16LE.ordinal();
  }

  /** Whether the parser is given characters, which have no encoding to tell or to get wrong. */
  public boolean isText() {
    return this == STRING || this == READER;
  }

  /** Returns a fresh view of the text. */
  public JsonView view(String text) {
    return switch (this) {
      case STRING -> JsonView.of(text);
      case READER -> JsonView.of(new ShortTextReads(text, 11));
      default -> view(text.getBytes(UTF_8));
    };
  }

  /** Returns a fresh view of the bytes, which this kind must be {@linkplain #carrying carrying}. */
  public JsonView view(byte[] utf8) {
    return switch (this) {
      case STRING, READER -> view(new String(utf8, UTF_8));
      case ARRAY -> JsonView.of(utf8);
      case SLICE ->
          JsonView.of(
              among(ByteBuffer.allocate(room(utf8)), utf8).array(), BEFORE.length, utf8.length);
      case HEAP_BUFFER ->
          JsonView.of(among(ByteBuffer.allocate(room(utf8) + 3).position(3).slice(), utf8));
      case READ_ONLY_BUFFER ->
          JsonView.of(among(ByteBuffer.allocate(room(utf8)), utf8).asReadOnlyBuffer());
      case DIRECT_BUFFER -> JsonView.of(among(ByteBuffer.allocateDirect(room(utf8)), utf8));
      case STREAM -> JsonView.of(new ByteArrayInputStream(utf8));
      case ONE_BYTE_READS -> JsonView.of(new ShortReads(utf8, 1));
      case SHORT_READS -> JsonView.of(new ShortReads(utf8, 23));
      case FILE -> JsonView.of(temporaryFile(utf8));
      case UTF_16LE -> JsonView.of(encode("", utf8, "UTF-16LE"));
      case UTF_16BE_WITH_MARK -> JsonView.of(encode(MARK, utf8, "UTF-16BE"));
      case UTF_32BE -> JsonView.of(encode("", utf8, "UTF-32BE"));
      case UTF_32LE_WITH_MARK_IN_SHORT_READS ->
          JsonView.of(new ShortReads(encode(MARK, utf8, "UTF-32LE"), 7));
    };
  }

  private static int room(byte[] utf8) {
    return BEFORE.length + utf8.length + AFTER.length;
  }

  private static ByteBuffer among(ByteBuffer buffer, byte[] utf8) {
    buffer.put(BEFORE).put(utf8).put(AFTER);
    return buffer.position(BEFORE.length).limit(BEFORE.length + utf8.length);
  }

  private static byte[] encode(String mark, byte[] utf8, String charset) {
    return (mark + new String(utf8, UTF_8)).getBytes(Charset.forName(charset));
  }

  private static Path temporaryFile(byte[] content) {
    try {
      Path file = Files.createTempFile("fieldscan", ".json");
      file.toFile().deleteOnExit();
      return Files.write(file, content);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
