package dev.fieldscan;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.reader.JsonView;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** When the streams read their input, and when they let go of it. */
class LazinessTest {
  private static final Field<Integer> ID = Field.of("id", Decoders.INT);
  private static final JsonScanner<Integer> IDS = Json.compile(ID).map(row -> row.get(ID));

  enum Kind {
    EACH("[{\"id\":1}", ",{\"id\":1}", "]"),
    SEQUENCE("{\"id\":1}", "{\"id\":1}", ""),
    LINES("{\"id\":1}\r", "\n{\"id\":1}\r", ""),
    LINES_WITH_HANDLER("{\"id\":1}\n", "{\"id\":1}\n", ""),
    PARALLEL_LINES("{\"id\":1}\n", "{\"id\":1}\n", "");

    final String first;
    final String next;
    final String end;

    Kind(String first, String next, String end) {
      this.first = first;
      this.next = next;
      this.end = end;
    }

    Stream<Integer> of(JsonView view) {
      return switch (this) {
        case EACH -> IDS.each(view, "[*]");
        case SEQUENCE -> IDS.sequence(view);
        case LINES -> IDS.lines(view);
        case PARALLEL_LINES -> IDS.lines(view).parallel();
        case LINES_WITH_HANDLER ->
            IDS.lines(
                view,
                fault -> {
                  throw fault;
                });
      };
    }
  }

  @TempDir Path directory;

  @ParameterizedTest
  @EnumSource
  void aRecordIsHandedOverWithoutAskingForAByteMore(Kind kind) {
    for (Charset charset : List.of(UTF_8, UTF_16LE)) {
      for (JsonOptions options : List.of(JsonOptions.STRICT, JsonOptions.TRUSTED)) {
        var arrived = new ByteArrayInputStream((kind.first + kind.next).getBytes(charset));
        JsonView view = Json.view(new SequenceInputStream(arrived, failing())).with(options);
        Iterator<Integer> ids = kind.of(view).iterator();
        assertThat(List.of(ids.next(), ids.next())).containsExactly(1, 1);
        assertThatThrownBy(ids::hasNext).isInstanceOf(UncheckedIOException.class);
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void theCallersStreamIsNeverClosed(Kind kind) {
    InputStream in =
        new ByteArrayInputStream((kind.first + kind.end).getBytes(UTF_8)) {
          @Override
          public void close() {
            throw new AssertionError("closed");
          }
        };
    try (Stream<Integer> ids = kind.of(Json.view(in))) {
      assertThat(ids.toList()).containsExactly(1);
    }
  }

  @ParameterizedTest
  @EnumSource
  @EnabledOnOs(OS.LINUX)
  void aFileIsClosedWithTheStreamAtItsEndAndOnAFault(Kind kind) throws IOException {
    String records = kind.first + kind.next.repeat(30_000);
    Path file = Files.writeString(directory.resolve("ids"), records + kind.end);
    Iterator<Integer> unfinished;
    try (Stream<Integer> ids = kind.of(Json.view(file))) {
      assertThat(isOpen(file)).isFalse();
      unfinished = ids.iterator();
      unfinished.next();
      assertThat(isOpen(file)).isTrue();
    }
    assertThat(isOpen(file)).isFalse();
    assertThatThrownBy(unfinished::next).isInstanceOf(IllegalStateException.class);

    try (Stream<Integer> ids = kind.of(Json.view(file))) {
      assertThat(ids.findAny()).contains(1);
    }
    assertThat(isOpen(file)).isFalse();

    assertThat(kind.of(Json.view(file)).toList()).hasSize(30_001);
    assertThat(isOpen(file)).isFalse();

    Files.writeString(file, records + "?\n" + records);
    assertThatThrownBy(kind.of(Json.view(file))::toList).isInstanceOf(JsonException.class);
    assertThat(isOpen(file)).isFalse();
  }

  private static boolean isOpen(Path file) throws IOException {
    for (File descriptor : new File("/proc/self/fd").listFiles()) {
      if (descriptor.getCanonicalFile().equals(file.toFile().getCanonicalFile())) {
        return true;
      }
    }
    return false;
  }

  private static InputStream failing() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        throw new IOException("this read would have waited");
      }
    };
  }

  @ParameterizedTest
  @EnumSource
  void aStreamThatNobodyClosesStillClosesItsFileAtTheEndOrOnAFault(Kind kind) throws IOException {
    String records = kind.first + kind.next.repeat(30_000);
    Path file = Files.writeString(directory.resolve("ids"), records + kind.end);
    assertThat(drain(kind.of(Json.view(file)).iterator())).isEqualTo(30_001);
    assertThat(isOpen(file)).isFalse();

    Files.writeString(file, records + "?\n" + records);
    Iterator<Integer> broken = kind.of(Json.view(file)).iterator();
    assertThatThrownBy(() -> drain(broken)).isInstanceOf(JsonException.class);
    assertThat(isOpen(file)).isFalse();

    Stream<Integer> refused = kind.of(Json.view(file));
    assertThatThrownBy(() -> refused.forEach(id -> List.of().get(id)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat(isOpen(file)).isFalse();
  }

  private static int drain(Iterator<Integer> ids) {
    int count = 0;
    for (; ids.hasNext(); count++) {
      ids.next();
    }
    return count;
  }
}
