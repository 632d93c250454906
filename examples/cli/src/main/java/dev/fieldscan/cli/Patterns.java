package dev.fieldscan.cli;

import dev.fieldscan.Decoders;
import dev.fieldscan.Edit;
import dev.fieldscan.path.FieldPath;
import dev.fieldscan.tree.JsonString;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** The regular expressions of {@code --mask-key} and {@code --mask-text}. */
record Patterns(List<Pattern> keys, List<Pattern> texts) {
  static final FieldPath EVERY_VALUE = FieldPath.parse("**[#*]");

  /** Java takes such a class for a set of its own letters, and so matches the wrong text. */
  private static final Pattern POSIX_CLASS =
      Pattern.compile(
          "\\[:(alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit):]");

  static Patterns parse(List<String> keys, List<String> texts) {
    int anyCase = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    return new Patterns(
        keys.stream().map(regex -> compile("--mask-key", regex, anyCase)).toList(),
        texts.stream().map(regex -> compile("--mask-text", regex, 0)).toList());
  }

  /** Compiles the pattern of {@code --match}. */
  static Pattern toMatch(String regex) {
    return compile(Condition.MATCH, regex, Pattern.UNICODE_CHARACTER_CLASS);
  }

  private static Pattern compile(String option, String regex, int flags) {
    if (regex.isEmpty()) {
      throw new UsageException(option + " needs a regular expression that is not empty");
    } else if (POSIX_CLASS.matcher(regex).find()) {
      throw new UsageException(
          option
              + " takes Java's regular expressions: write \\p{Digit} for [:digit:], \\p{Alpha} for [:alpha:], and so on");
    }
    try {
      return Pattern.compile(regex, flags);
    } catch (PatternSyntaxException e) {
      throw new UsageException(
          option
              + " takes a regular expression, and '"
              + regex
              + "' is none: "
              + e.getDescription());
    }
  }

  boolean isEmpty() {
    return keys.isEmpty() && texts.isEmpty();
  }

  boolean masksKey(String key) {
    return keys.stream().anyMatch(pattern -> pattern.matcher(key).find());
  }

  List<Edit> edits() {
    List<Edit> edits = new ArrayList<>();
    if (!keys.isEmpty()) {
      edits.add(Edit.replace("**.*", Change.MASK).ifKey(this::masksKey));
    }
    if (!texts.isEmpty()) {
      for (FieldPath path : List.of(FieldPath.of(), EVERY_VALUE)) {
        edits.add(
            Edit.update(path, Decoders.STRING, this::masked)
                .ifScalar(
                    value ->
                        value instanceof JsonString text
                            && matchesIn(text.value()).findAny().isPresent()));
      }
    }
    return edits;
  }

  private Stream<MatchResult> matchesIn(String text) {
    return texts.stream()
        .flatMap(pattern -> pattern.matcher(text).results())
        .filter(match -> match.end() > match.start());
  }

  /** Every pattern sees the original text, so that one's mask cannot break another's match. */
  String masked(String text) {
    var masked = new StringBuilder();
    int done = 0;
    for (MatchResult match :
        matchesIn(text).sorted(Comparator.comparingInt(MatchResult::start)).toList()) {
      if (match.start() >= done) {
        masked.append(text, done, match.start()).append(Change.MASK);
      }
      done = Math.max(done, match.end());
    }
    return masked.append(text, done, text.length()).toString();
  }
}
