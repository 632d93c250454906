package dev.fieldscan.benchmarks.contender;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Json;
import dev.fieldscan.benchmarks.workload.Workload;
import dev.fieldscan.reader.JsonView;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;

/**
 * Gives the JIT the profile of a service that has read all sorts of input, so that Fieldscan is not
 * measured in code that was compiled for one document and one input kind.
 */
public final class ServiceHistory {
  private ServiceHistory() {}

  /** Runs every workload on every front end and input kind, and checks the values. */
  public static void play(List<Workload> workloads) throws IOException {
    Path file = Files.createTempFile("fieldscan-benchmark", ".json");
    try {
      List<Function<byte[], JsonView>> kinds = inputKinds(file);
      FrontEnd[] frontEnds = FrontEnd.values();
      int turn = 0;
      for (Workload workload : workloads) {
        for (Contender contender : Contender.fieldscan()) {
          contender.pass(workload).orElseThrow().run();
        }
        turn++;
        for (int i = 0; i < kinds.size(); i++) {
          // The front ends share one reader, so they take the other kinds by turns.
          FrontEnd frontEnd = frontEnds[(turn + i) % frontEnds.length];
          Function<byte[], JsonView> kind = kinds.get(i);
          for (Checking checking : Checking.values()) {
            Contender.check(
                frontEnd.name(checking) + " on input kind " + i,
                workload,
                frontEnd.extraction(workload.task(), kind.andThen(checking::apply)));
          }
        }
      }
    } finally {
      Files.delete(file);
    }
  }

  private static List<Function<byte[], JsonView>> inputKinds(Path file) {
    return List.of(
        bytes -> Json.view(new String(bytes, UTF_8)),
        bytes -> Json.view(shifted(bytes), 1, bytes.length),
        bytes -> Json.view(ByteBuffer.wrap(bytes)),
        bytes -> Json.view(ByteBuffer.allocateDirect(bytes.length).put(bytes).flip()),
        bytes -> Json.view(new ByteArrayInputStream(bytes)),
        bytes -> Json.view(new String(bytes, UTF_8).getBytes(UTF_16LE)),
        bytes -> Json.view(write(file, bytes)));
  }

  private static byte[] shifted(byte[] bytes) {
    byte[] wider = new byte[bytes.length + 2];
    System.arraycopy(bytes, 0, wider, 1, bytes.length);
    return wider;
  }

  private static Path write(Path file, byte[] bytes) {
    try {
      // Truncating a file makes some file systems write it out at once.
      Files.delete(file);
      return Files.write(file, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
