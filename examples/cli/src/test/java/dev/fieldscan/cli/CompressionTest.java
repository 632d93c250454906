package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.testing.ShortReads;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZ;
import org.tukaani.xz.XZOutputStream;

class CompressionTest {
  private static final String ROW = "{\"a\":1}";

  /** What the real tools make of {@link #ROW} and a line feed. */
  enum Sample {
    gzip("1f8b0800000000000003ab564a54b232ace5020046a3e87408000000"),
    /** Made with {@code --long=31}. */
    zstd("28b52ffd04a84100007b2261223a317d0ae2efece0"),
    bzip2(
        "425a6839314159265359bac64ddb00000359800010100020102000000a20002203650860114a1f17"
            + "7245385090bac64ddb"),
    xz(
        "fd377a585a000004e6d6b446020021010c0000008f98419c0100077b2261223a317d0a00be499143"
            + "5504ef8500012008bb19d9bb1fb6f37d010000000004595a");

    private final String hex;

    Sample(String hex) {
      this.hex = hex;
    }

    byte[] bytes() {
      return HexFormat.of().parseHex(hex);
    }
  }

  @ParameterizedTest
  @EnumSource
  void everyMemberIsReadHoweverSlowlyItComes(Sample sample) {
    assertThat(Compression.hasMagic(sample.bytes())).isTrue();
    byte[] members = concat(sample.bytes(), sample.bytes(), sample.bytes());
    for (int most : new int[] {1, 2, 7, 30, 1000}) {
      Run.of(new ShortReads(members, most), "-f", "a").prints(ROW, ROW, ROW);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aCutAnywhereInALaterMemberIsAFaultAfterTheEarlierRows(Sample sample) {
    byte[] whole = sample.bytes();
    for (int length = 1; length < whole.length; length++) {
      Run run = Run.of(concat(whole, Arrays.copyOf(whole, length)), "-f", "a");
      assertThat(run.fails(1, sample + " data is cut off").out()).startsWith(ROW);
    }
  }

  @ParameterizedTest
  @EnumSource
  void aChangedByteIsAFaultOrChangesNothing(Sample sample) {
    for (int i = 0; i < sample.bytes().length; i++) {
      byte[] damaged = sample.bytes();
      damaged[i] ^= 0x10;
      Run run = Run.of(damaged, "-f", "a");
      if (run.exit() == 0) {
        run.prints(ROW);
      } else {
        run.fails(1, "standard input");
      }
    }
  }

  @ParameterizedTest
  @EnumSource
  void trailingGarbageIsAFault(Sample sample) {
    for (String garbage : new String[] {"\n", ROW, "\0\0\0\0x"}) {
      byte[] input = concat(sample.bytes(), garbage.getBytes(UTF_8));
      assertThat(Run.of(input, "-f", "a").fails(1, "not " + sample).out()).isEqualTo(ROW + "\n");
    }
  }

  @ParameterizedTest
  @EnumSource
  void aMemberIsPassedOnWithoutWaitingForTheNext(Sample sample) throws IOException {
    assertThat(firstRead(sample.bytes())).isEqualTo(ROW + "\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "1\n", "[]", "{", "\"\""})
  void plainInputIsPassedOnWithoutWaiting(String text) throws IOException {
    assertThat(firstRead(text.getBytes(UTF_8))).isEqualTo(text);
    assertThat(Compression.hasMagic(text.getBytes(UTF_8))).isFalse();
  }

  @Test
  void gzipMayEndInZerosAndXzMayBePadded() {
    Run.of(concat(Sample.gzip.bytes(), new byte[100_001]), "-f", "a").prints(ROW);
    byte[] padded = concat(Sample.xz.bytes(), new byte[8]);
    Run.of(concat(padded, padded), "-f", "a").prints(ROW, ROW);
  }

  @Test
  void manyEmptyGzipMembersDoNotOverflowTheStack() throws IOException {
    byte[][] members = new byte[20_001][];
    Arrays.fill(members, Run.gzip(""));
    members[20_000] = Sample.gzip.bytes();
    Run.of(concat(members), "-f", "a").prints(ROW);
  }

  @Test
  void skippableZstdFramesMayStandAnywhere() {
    byte[] skippable = HexFormat.of().parseHex("5b2a4d18020000007879");
    byte[] frames = concat(skippable, Sample.zstd.bytes(), skippable);
    Run.of(new ShortReads(concat(frames, frames), 1), "-f", "a").prints(ROW, ROW);
  }

  @Test
  void aZipIsNamedWithWhatToDo() throws IOException {
    var archive = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(archive)) {
      zip.putNextEntry(new ZipEntry("a.json"));
    }
    Run.of(archive.toByteArray(), "-f", "a").fails(1, "zip archive", "unzip -p");
  }

  @ParameterizedTest
  @ValueSource(ints = {XZ.CHECK_NONE, XZ.CHECK_CRC32, XZ.CHECK_SHA256})
  void aCutXzFileGivesItsRowsUpToTheCut(int check) throws IOException {
    var random = new Random(check);
    var text = new StringBuilder();
    var packed = new ByteArrayOutputStream();
    try (var xz = new XZOutputStream(packed, new LZMA2Options(0), check)) {
      for (int i = 0; i < 1000; i++) {
        String row = "{\"a\":" + random.nextLong() + "}\n";
        text.append(row);
        xz.write(row.getBytes(UTF_8));
        if (i == 300) {
          xz.endBlock();
        }
      }
    }
    byte[] whole = packed.toByteArray();
    assertThat(Run.of(whole, "-f", "a").out()).isEqualTo(text.toString());
    for (int length = 500; length < whole.length; length += 499) {
      String rows = Run.of(Arrays.copyOf(whole, length), "-f", "a").fails(1, "cut off").out();
      assertThat(text).startsWith(rows);
      // Random rows take equal room, but for the headers and the decoder's start.
      assertThat(rows.lines().count()).isGreaterThan(1000L * length / whole.length - 25);
    }
  }

  @Test
  void aCutBzip2FileGivesAllTheRowsOfItsWholeBlocks() throws IOException {
    var packed = new ByteArrayOutputStream();
    try (var bzip2 = new BZip2CompressorOutputStream(packed, 1)) {
      bzip2.write((ROW + "\n").repeat(20_000).getBytes(UTF_8));
    }
    byte[] cut = Arrays.copyOf(packed.toByteArray(), packed.size() - 20);
    // At this level a block holds a little under 100,000 bytes.
    assertThat(Run.of(cut, "-f", "a").fails(1, "cut off").out().length())
        .isBetween(99_900, 100_000);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ustar\00000", "ustar  \0"})
  void aTarArchiveIsNamedWithWhatToDo(String magic) throws IOException {
    String archive =
        "a.json" + "\0".repeat(251) + magic + "\0".repeat(247) + (ROW + "\n").repeat(3);
    for (byte[] input : List.of(archive.getBytes(UTF_8), Run.gzip(archive))) {
      for (String mode : List.of("--trusted", "--skip-bad", "--prefixed")) {
        Run run = Run.of(input, "-f", "a", mode).fails(1, "tar archive", "tar -xOf");
        assertThat(run.out()).isEmpty();
        assertThat(run.err()).hasLineCount(1);
      }
    }
  }

  private static String firstRead(byte[] arrived) throws IOException {
    InputStream never =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("waited for more input");
          }
        };
    var pipe = new SequenceInputStream(new ByteArrayInputStream(arrived), never);
    try (InputStream in = Compression.unpackIfNeeded(pipe)) {
      byte[] bytes = new byte[100];
      return new String(bytes, 0, in.read(bytes), UTF_8);
    }
  }

  private static byte[] concat(byte[]... parts) {
    var all = new ByteArrayOutputStream();
    Arrays.stream(parts).forEach(all::writeBytes);
    return all.toByteArray();
  }
}
