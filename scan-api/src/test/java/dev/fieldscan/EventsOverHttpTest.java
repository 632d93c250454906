package dev.fieldscan;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.error.JsonSyntaxException;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Iterator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The test's own thread plays the server, which so stalls for as long as the client reads. */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class EventsOverHttpTest {
  private static final Field<String> TEXT = Field.of("text", Decoders.STRING);
  private static final JsonScanner<String> TEXTS = Json.compile(TEXT).map(row -> row.get(TEXT));
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();
  private static final String CHUNKED = "200 OK\r\nTransfer-Encoding: chunked";

  private Socket server;
  private InputStream body;
  private boolean chunked;

  @AfterEach
  void close() throws IOException {
    body.close();
    server.close();
  }

  @Test
  void eachEventArrivesWhileTheServerStalls() throws Exception {
    Iterator<String> texts = request(CHUNKED);
    for (String end : new String[] {"\n\n", "\r\r", "\r\n\r", "\r\n\r\n"}) {
      send(": ping\ndata: {\"text\":\"é😀\"}" + end);
      assertThat(texts.next()).isEqualTo("é😀");
    }
    send("data: [DONE]\n\n");
    assertThat(texts.hasNext()).isFalse();
  }

  @Test
  void aHangUpInsideAnEventIsIncomplete() throws Exception {
    Iterator<String> texts = request("200 OK\r\nConnection: close");
    send("data: {\"text\":\"a\"}\n\ndata: {\"text\":\"b");
    server.close();
    assertThat(texts.next()).isEqualTo("a");
    assertThatThrownBy(texts::next)
        .isInstanceOfSatisfying(
            JsonSyntaxException.class, e -> assertThat(e.isIncomplete()).isTrue());
  }

  @Test
  void aBrokenTransferIsNoCleanEnd() throws Exception {
    Iterator<String> texts = request(CHUNKED);
    send("data: {\"text\":\"a\"}\n\n");
    assertThat(texts.next()).isEqualTo("a");
    server.close();
    assertThatThrownBy(texts::hasNext).isInstanceOf(UncheckedIOException.class);
  }

  @Test
  void anErrorsBodyIsShown() throws Exception {
    Iterator<String> texts = request("429 Too Many Requests\r\nConnection: close");
    send("{\"error\":\"Slow down\"}");
    server.close();
    assertThatThrownBy(texts::hasNext).hasMessageContaining("Slow down");
  }

  private Iterator<String> request(String head) throws Exception {
    try (var listener = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      URI uri = URI.create("http://127.0.0.1:" + listener.getLocalPort());
      var response =
          CLIENT.sendAsync(HttpRequest.newBuilder(uri).build(), BodyHandlers.ofInputStream());
      server = listener.accept();
      server.setTcpNoDelay(true);
      var request = new BufferedReader(new InputStreamReader(server.getInputStream(), UTF_8));
      assertThat(request.lines().takeWhile(line -> !line.isEmpty()).toList())
          .startsWith("GET / HTTP/1.1");
      server.getOutputStream().write(("HTTP/1.1 " + head + "\r\n\r\n").getBytes(UTF_8));
      chunked = head.equals(CHUNKED);
      body = response.get().body();
      return TEXTS.events(Json.view(body)).iterator();
    }
  }

  /** Sends a byte at a time. */
  private void send(String text) throws IOException {
    for (byte b : text.getBytes(UTF_8)) {
      server
          .getOutputStream()
          .write(chunked ? new byte[] {'1', '\r', '\n', b, '\r', '\n'} : new byte[] {b});
    }
  }
}
