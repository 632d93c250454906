package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;

/** One finished run of the command. */
record Run(int exit, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("fieldscan.test.root"));

  static Run of(String input, String... args) {
    return of(input.getBytes(UTF_8), args);
  }

  static Run of(byte[] input, String... args) {
    return of(new ByteArrayInputStream(input), args);
  }

  static Run of(InputStream input, String... args) {
    var out = new ByteArrayOutputStream();
    var err = new ByteArrayOutputStream();
    int exit = Main.run(new Terminal(input, out, err, descriptor -> false), args);
    return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
  }

  /** Takes the options as one line, and in both texts an apostrophe for a double quote. */
  static Run on(String input, String options) {
    return of(json(input), json(options).split(" ", -1));
  }

  static String json(String withApostrophes) {
    return withApostrophes.replace('\'', '"');
  }

  /** Takes an apostrophe for a double quote. */
  void gives(String... lines) {
    prints(json(String.join("\n", lines)));
  }

  static byte[] gzip(String text) throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var out = new GZIPOutputStream(packed)) {
      out.write(text.getBytes(UTF_8));
    }
    return packed.toByteArray();
  }

  void prints(String... lines) {
    assertThat(this).isEqualTo(new Run(0, String.join("\n", lines) + "\n", ""));
  }

  Run fails(int code, String... inMessage) {
    assertThat(err).contains(inMessage).doesNotContain("Exception", "\tat ");
    assertThat(exit).as(err).isEqualTo(code);
    return this;
  }

  /** For a run that succeeds, and ends with one line on standard error. */
  void printsAndWarns(String warning, String... lines) {
    assertThat(this)
        .isEqualTo(new Run(0, String.join("\n", lines) + "\n", "fieldscan: " + warning + "\n"));
  }

  void printsNothing() {
    assertThat(this).isEqualTo(new Run(0, "", ""));
  }
}
