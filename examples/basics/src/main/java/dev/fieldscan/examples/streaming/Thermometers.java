package dev.fieldscan.examples.streaming;

import static dev.fieldscan.Decoders.DOUBLE;
import static dev.fieldscan.Decoders.STRING;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fieldscan.Field;
import dev.fieldscan.Json;
import dev.fieldscan.JsonFeeder;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.error.JsonException;
import dev.fieldscan.reader.JsonOptions;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.function.Consumer;

/** Serves many connections on one thread and one buffer, with a feeder for each connection. */
public final class Thermometers {
  private static final Field<String> ROOM = Field.of("room", STRING);
  private static final Field<Double> CELSIUS = Field.of("reading.celsius", DOUBLE);
  private static final JsonScanner<String> READINGS =
      Json.compile(ROOM, CELSIUS).map(row -> row.get(ROOM) + " " + row.get(CELSIUS));

  /** This is all that a connection can make the server hold. */
  private static final JsonOptions OPTIONS = JsonOptions.STRICT.withMaxValueBytes(4096);

  private Thermometers() {}

  /** Sends some readings to itself over the loopback interface, and prints them. */
  public static void main(String[] args) throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open()) {
      server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      try (SocketChannel client = SocketChannel.open(server.getLocalAddress())) {
        client.write(UTF_8.encode("{\"room\":\"attic\",\"reading\":{\"celsius\":2"));
        client.write(UTF_8.encode("7.5}}{\"room\":\"hall\"}{\"room\":\"cel"));
        client.write(UTF_8.encode("lar\",\"reading\":{\"celsius\":11}}{\"room\":"));
      }
      serve(server, 1, System.out::println);
    }
  }

  /** Logs the readings that arrive, until the given number of connections have ended. */
  static void serve(ServerSocketChannel server, int connections, Consumer<String> log)
      throws IOException {
    ByteBuffer buffer = ByteBuffer.allocateDirect(16 * 1024);
    try (Selector selector = Selector.open()) {
      server.configureBlocking(false).register(selector, SelectionKey.OP_ACCEPT);
      int ended = 0;
      while (ended < connections) {
        selector.select();
        for (SelectionKey key : selector.selectedKeys()) {
          if (key.isAcceptable()) {
            accept(server, selector, log);
          } else if (!read(
              (SocketChannel) key.channel(), buffer, (JsonFeeder) key.attachment(), log)) {
            key.channel().close();
            ended++;
          }
        }
        selector.selectedKeys().clear();
      }
    }
  }

  private static void accept(ServerSocketChannel server, Selector selector, Consumer<String> log)
      throws IOException {
    SocketChannel channel = server.accept();
    if (channel != null) {
      JsonFeeder feeder = READINGS.feeder(OPTIONS, log, e -> log.accept("left out: " + e.path()));
      channel.configureBlocking(false).register(selector, SelectionKey.OP_READ, feeder);
    }
  }

  /** Feeds what has arrived, and returns whether the connection goes on. */
  private static boolean read(
      SocketChannel channel, ByteBuffer buffer, JsonFeeder feeder, Consumer<String> log) {
    try {
      if (channel.read(buffer.clear()) < 0) {
        feeder.end();
        return false;
      }
      feeder.feed(buffer.flip());
      return true;
    } catch (JsonException | IOException e) {
      log.accept("dropped: " + e.getMessage());
      return false;
    }
  }
}
