package dev.fieldscan.examples.streaming;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.examples.Printed;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ThermometersTest {
  @Test
  void printsGoodRecordsLeavesOutABadOneAndReportsTheCutOffEnd() {
    assertThat(Printed.by(() -> Thermometers.main(new String[0])))
        .hasSize(4)
        .startsWith("attic 27.5", "left out: reading.celsius", "cellar 11.0")
        .last()
        .asString()
        .startsWith("dropped: ")
        .contains("cut off");
  }

  @Test
  void aConnectionThatStallsInARecordHoldsUpNoOther() throws Exception {
    BlockingQueue<String> log = new LinkedBlockingQueue<>();
    try (var server = ServerSocketChannel.open()) {
      server.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      var serving =
          new FutureTask<Void>(
              () -> {
                Thermometers.serve(server, 2, log::add);
                return null;
              });
      new Thread(serving).start();
      try (var slow = SocketChannel.open(server.getLocalAddress());
          var quick = SocketChannel.open(server.getLocalAddress())) {
        slow.write(UTF_8.encode("{\"room\":\"a\",\"reading\":{\"celsius\":1}}{\"room\":\"b"));
        assertThat(log.take()).isEqualTo("a 1.0");
        quick.write(UTF_8.encode("{\"room\":\"c\",\"reading\":{\"celsius\":3}}"));
        assertThat(log.take()).isEqualTo("c 3.0");
        slow.write(UTF_8.encode("ath\",\"reading\":{\"celsius\":2}}"));
        assertThat(log.take()).isEqualTo("bath 2.0");
      }
      serving.get();
      assertThat(log).isEmpty();
    }
  }
}
