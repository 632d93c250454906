package dev.fieldscan.reader;

import static dev.fieldscan.reader.JsonOptions.STRICT;
import static dev.fieldscan.reader.JsonOptions.TRUSTED;
import static dev.fieldscan.testing.EveryInput.quoted;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.fail;

import dev.fieldscan.testing.InputKind;
import dev.fieldscan.testing.ShortReads;
import dev.fieldscan.testing.Transcript;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class JsonViewTest {
  private static final String TEXT = "[\"é\", 1]";

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.MATCH_NONE, names = "UTF.*")
  void givesItsBytes(InputKind kind) {
    assertArrayEquals(TEXT.getBytes(UTF_8), kind.view(TEXT).toByteArray());
    assertEquals(ByteBuffer.wrap(TEXT.getBytes(UTF_8)), kind.view(TEXT).toByteBuffer());
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_NONE,
      names = {".*STREAM", ".*READS", "READER", "FILE"})
  void inMemoryItPrintsAsItsText(InputKind kind) {
    assertEquals(TEXT, kind.view(TEXT).toString().replace("\uFEFF", ""));
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.MATCH_NONE,
      names = {".*STREAM", ".*READS", "READER"})
  void allButAStreamCanBeReadAgain(InputKind kind) {
    JsonView view = kind.view(TEXT);
    assertThat(Transcript.of(view)).hasSize(5).isEqualTo(Transcript.of(view));
  }

  @Test
  void aStreamIsUsedOnceAndNeitherPrintedNorClosed() {
    InputStream in =
        new ByteArrayInputStream(TEXT.getBytes(UTF_8)) {
          @Override
          public void close() {
            fail("closed the caller's stream");
          }
        };
    JsonView view = JsonView.of(in);
    assertThat(view.toString()).doesNotContain("é");
    assertThat(Transcript.of(view)).endsWith("END");
    assertThrows(IllegalStateException.class, () -> view.with(TRUSTED).reader());
  }

  @Test
  void aBufferKeepsItsPositionAndMayBeMovedAfterwards() {
    for (ByteBuffer buffer : List.of(ByteBuffer.allocate(9), ByteBuffer.allocateDirect(9))) {
      buffer.put("x123y".getBytes(UTF_8)).position(1).limit(4);
      JsonView view = JsonView.of(buffer);
      assertEquals(123, view.reader().nextInt());
      assertEquals(List.of(1, 4), List.of(buffer.position(), buffer.limit()));
      buffer.clear();
      assertEquals(123, view.reader().nextInt());
    }
  }

  @Test
  void toByteArrayIsACopy() {
    JsonView view = JsonView.of("1".getBytes(UTF_8));
    view.toByteArray()[0] = '2';
    assertEquals("1", view.toString());
  }

  @Test
  void withMakesANewView() {
    JsonView view = JsonView.of("1");
    assertSame(TRUSTED, view.with(TRUSTED).options());
    assertSame(STRICT, view.options());
  }

  @ParameterizedTest
  @CsvSource({"-1,1", "0,-1", "2,3", "1,2147483647"})
  void aSliceOutsideItsArrayIsRefusedAtOnce(int offset, int length) {
    assertThrows(IndexOutOfBoundsException.class, () -> JsonView.of(new byte[4], offset, length));
  }

  @Test
  void aMissingFileIsAnUncheckedIoException(@TempDir Path folder) {
    assertThatThrownBy(() -> Transcript.of(JsonView.of(folder.resolve("absent"))))
        .isInstanceOf(UncheckedIOException.class)
        .hasCauseInstanceOf(NoSuchFileException.class);
  }

  @Test
  void aStreamIsNotAskedForMoreThanTheTokenNeeds() {
    InputStream blocks =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("would wait for input");
          }
        };
    JsonReader r =
        JsonView.of(
                new SequenceInputStream(
                    new ShortReads(quoted("{'a':[true,'s']}").getBytes(UTF_8), 1), blocks))
            .reader();
    r.skipValue();
    assertEquals(16, r.offset());
  }

  @Test
  void aStreamThatAnswersZeroIsStillReadToItsEnd() {
    InputStream idle =
        new ByteArrayInputStream(TEXT.getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return 0;
          }
        };
    assertEquals(Transcript.of(JsonView.of(TEXT)), Transcript.of(JsonView.of(idle)));
  }
}
