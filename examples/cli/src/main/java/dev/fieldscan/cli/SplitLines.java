package dev.fieldscan.cli;

import dev.fieldscan.path.FieldPath;
import java.util.regex.Pattern;

/** Tells plain text from a piece of JSON, such as Docker makes of a line of over 16 KiB. */
final class SplitLines {
  /** The fewest characters that 16 KiB of UTF-8 can be, rounded down. */
  private static final int FULL_PIECE = 4096;

  private static final Pattern PUNCTUATION = Pattern.compile("[\"{}\\[\\]]");

  /** The start of an object, or a key with the start of its value. */
  private static final Pattern MEMBER = Pattern.compile("\\{\\s*\"|\"\\s*:\\s*[\"\\d\\[{]");

  /** The characters that JSON has outside its strings. */
  private static final Pattern UNQUOTED = Pattern.compile("[\\s\\d{}\\[\\],:.+\\-Eaeflnrstu]*");

  private SplitLines() {}

  /** Returns whether text that is not JSON may be a piece of some. */
  static boolean mayBePiece(String text) {
    if (text.endsWith("\n")) {
      // Only the last piece has the line break, and it closes the object or array.
      String line = text.strip();
      return MEMBER.matcher(line).find()
          || ((line.endsWith("}") || line.endsWith("]"))
              && (line.contains("\"") || UNQUOTED.matcher(line).matches()));
    }
    // A piece from the middle of a long value has no punctuation, so only a short phrase passes.
    return !text.isEmpty()
        && (text.length() >= FULL_PIECE || !text.contains(" ") || PUNCTUATION.matcher(text).find());
  }

  /** Returns whether text that is not JSON seems to have the last step of a path. */
  static boolean shows(String text, FieldPath path) {
    FieldPath last = path.getName(path.getNameCount() - 1);
    boolean hasMembers = text.contains("{") || text.contains("\":");
    return (last.asKey().isPresent() && last.asIndex().isEmpty())
        ? hasMembers && text.contains(last.asKey().get())
        : hasMembers || text.stripLeading().startsWith("[");
  }
}
