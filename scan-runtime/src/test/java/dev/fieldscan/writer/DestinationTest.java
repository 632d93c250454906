package dev.fieldscan.writer;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DestinationTest {
  private static final class Recorder extends ByteArrayOutputStream {
    int writes;
    int flushes;
    boolean closed;

    @Override
    public void write(byte[] bytes, int offset, int length) {
      writes++;
      super.write(bytes, offset, length);
    }

    @Override
    public void flush() {
      flushes++;
    }

    @Override
    public void close() {
      closed = true;
    }
  }

  private static final class FullDisk extends OutputStream {
    @Override
    public void write(int b) throws IOException {
      throw new IOException("disk full");
    }
  }

  @Test
  void aCompleteDocumentArrivesWithoutClose() {
    StringBuilder text = new StringBuilder();
    JsonWriter.to(text).beginArray().value(1).endArray();
    assertThat(text).hasToString("[1]");
  }

  @Test
  void closeFlushesOnceAndLeavesTheStreamOpen() {
    Recorder out = new Recorder();
    JsonWriter writer = JsonWriter.to(out).lines().value(1);
    writer.close();
    writer.close();
    assertThat(out.toString(UTF_8)).isEqualTo("1\n");
    assertThat(out.flushes).isOne();
    assertThat(out.closed).isFalse();
    assertThatIllegalStateException()
        .isThrownBy(() -> writer.value(2))
        .withMessageContaining("closed");
  }

  @Test
  void flushReachesThroughABufferedWriter() {
    StringWriter text = new StringWriter();
    JsonWriter.to(new BufferedWriter(text)).beginArray().value(1).flush();
    assertThat(text).hasToString("[1");
  }

  @Test
  void closingAnUnfinishedDocumentFailsAndDoesNotFinishIt() {
    StringBuilder text = new StringBuilder();
    assertThatIllegalStateException()
        .isThrownBy(JsonWriter.to(text).lines().value(0).beginArray().value(1)::close)
        .withMessageContaining("unfinished");
    assertThat(text).hasToString("0\n[1");
    assertThatIllegalStateException().isThrownBy(JsonWriter.to(text)::close);
  }

  @Test
  void manyLinesReachTheStreamInFewWritesBeforeClose() {
    Recorder out = new Recorder();
    JsonWriter writer = JsonWriter.to(out).lines();
    for (int i = 0; i < 100_000; i++) {
      writer.value(true);
    }
    assertThat(out.writes).isBetween(10, 100);
    writer.close();
    assertThat(out.toString(UTF_8)).isEqualTo("true\n".repeat(100_000));
  }

  @Test
  void aPrintStreamGetsUtf8WhateverItsCharset() {
    Recorder bytes = new Recorder();
    PrintStream ascii = new PrintStream(bytes, false, US_ASCII);
    JsonWriter.to(ascii).value("é");
    JsonWriter.to((Appendable) ascii).value("€");
    assertThat(bytes.toString(UTF_8)).isEqualTo("\"é\"\"€\"");
  }

  @Test
  void aFailureSurfacesEvenWhereItWouldBeSwallowedAndEndsTheWriter() {
    for (JsonWriter writer :
        List.of(
            JsonWriter.to(new FullDisk()),
            JsonWriter.to(new PrintStream(new FullDisk())),
            JsonWriter.to(new PrintWriter(new FullDisk())))) {
      writer.beginArray();
      assertThatThrownBy(() -> writer.value("x".repeat(50_000)))
          .isInstanceOf(UncheckedIOException.class);
      assertThatIllegalStateException()
          .isThrownBy(writer::endArray)
          .withMessageContaining("has failed");
      writer.close();
    }
  }

  @Test
  void aFailureThatOnlyAFlushMeetsSurfacesToo() {
    for (JsonWriter writer :
        List.of(
            JsonWriter.to(new PrintStream(new FailsToFlush())),
            JsonWriter.to(new PrintWriter(new FailsToFlush())))) {
      assertThatThrownBy(writer::flush).isInstanceOf(UncheckedIOException.class);
      assertThatIllegalStateException().isThrownBy(writer::flush).withMessageContaining("failed");
      assertThatIllegalStateException().isThrownBy(writer::lines).withMessageContaining("failed");
    }
  }

  private static final class FailsToFlush extends ByteArrayOutputStream {
    @Override
    public void flush() throws IOException {
      throw new IOException("connection lost");
    }
  }
}
