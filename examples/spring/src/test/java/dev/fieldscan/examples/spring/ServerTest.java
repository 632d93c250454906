package dev.fieldscan.examples.spring;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fieldscan.At;
import dev.fieldscan.Scan;
import dev.fieldscan.error.MissingFieldException;
import dev.fieldscan.examples.spring.webhook.WebhookService;
import dev.fieldscan.reader.JsonOptions;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.core.ParameterizedTypeReference;
import org.springframework.http.HttpEntity;
import org.springframework.http.MediaType;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.client.RestClient;
import org.springframework.web.client.RestClientException;
import tools.jackson.databind.json.JsonMapper;

/** Talks to the webhook service, with further endpoints, on a loopback port. */
class ServerTest {
  private static final String JSON = "application/json";
  private static final String ADA = "{\"user\": {\"name\": \"Ada\"}}";
  private static final HttpClient HTTP = HttpClient.newHttpClient();
  private static ConfigurableApplicationContext server;
  private static String url;

  @Scan
  record User(@At("user.name") String name) {
    User {
      if (name.equals("secret")) {
        throw new IllegalArgumentException("no one is called " + name);
      }
    }
  }

  record Page<T>(@At("data.items") List<T> items) {}

  record Plain(int count) {}

  abstract static class Inherited<T> {
    @PostMapping("/inherited")
    Object one(@RequestBody T body) {
      return body;
    }

    @PostMapping("/inherited-pages")
    Object pages(@RequestBody List<Page<T>> body) {
      return body;
    }

    @PostMapping("/inherited-array")
    Object array(@RequestBody Page<T>[] body) {
      return body;
    }

    @PostMapping("/inherited-plain")
    Object plainArray(@RequestBody T[] body) {
      return body;
    }

    @PostMapping("/inherited-wildcard")
    Object wildcard(@RequestBody List<? extends T> body) {
      return body;
    }

    @PostMapping("/inherited-entity")
    Object entity(HttpEntity<T> entity) {
      return entity.hasBody() ? entity.getBody() : "none";
    }
  }

  @RestController
  static class Endpoints extends Inherited<User> {
    @Bean
    static JsonOptions options() {
      return JsonOptions.STRICT.withMaxDepth(8);
    }

    @PostMapping("/user")
    User user(@RequestBody User body) {
      return body;
    }

    @PostMapping("/map")
    Object map(@RequestBody Map<String, ? extends User> body) {
      return body;
    }

    @PostMapping("/optional")
    Object optional(@RequestBody Optional<User> body) {
      return body.isPresent() ? body.get() : "none";
    }

    @PostMapping("/not-required")
    Object notRequired(@RequestBody(required = false) User body) {
      return body != null ? body : "none";
    }

    @PostMapping("/plain")
    Object plain(@RequestBody List<Plain> body) {
      return body;
    }

    @GetMapping(path = "/users", produces = JSON)
    String users() {
      return "[" + ADA + "]";
    }

    @PostMapping("/relay")
    User relay() {
      return client().post().uri("/user").body(ADA).retrieve().body(User.class);
    }
  }

  @BeforeAll
  static void start() {
    server =
        new SpringApplicationBuilder(WebhookService.class, Endpoints.class)
            .run(
                "--server.address=127.0.0.1",
                "--server.port=0",
                "--spring.main.banner-mode=off",
                "--logging.level.root=off");
    url = "http://127.0.0.1:" + server.getEnvironment().getProperty("local.server.port");
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  @Test
  void theWebhookIsReadByFieldscanAndAnsweredByJackson() throws Exception {
    String push = "{\"repository\": {\"full_name\": \"a/b\"}, \"commits\": [{\"id\": \"c1\"}]}";
    assertThat(post("/push", push).body()).isEqualTo("{\"repo\":\"a/b\",\"ids\":[\"c1\"]}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /optional           | %s                           | %s
          /inherited          | %s                           | %s
          /inherited-entity   | %s                           | %s
          /inherited-array    | [{"data": {"items": [%s]}}]  | [{"items":[%s]}]
          /inherited-plain    | [%s]                         | [%s]
          /inherited-wildcard | [%s]                         | [%s]
          /inherited-pages    | [{"data": {"items": [%s]}}]  | [{"items":[%s]}]
          /map                | {"k": %s}                    | {"k":%s}
          """)
  void readsWhatHoldsAScanType(String path, String body, String reply) throws Exception {
    assertThat(post(path, body.formatted(ADA)).body())
        .isEqualTo(reply.formatted("{\"name\":\"Ada\"}"));
  }

  @Test
  void otherTypesStayWithJacksonWhichCoerces() throws Exception {
    assertThat(post("/plain", "[{\"count\": \"7\"}]").body()).isEqualTo("[{\"count\":7}]");
    assertThat(new FieldscanMessageConverter().canRead(Page.class, null)).isFalse();
  }

  @ParameterizedTest
  @ValueSource(classes = {java.util.ArrayList.class, Iterable.class, java.util.SortedSet.class})
  void noContainerOfScanTypesIsLeftToJackson(Class<?> container) {
    var type = org.springframework.core.ResolvableType.forClassWithGenerics(container, User.class);
    assertThat(BodyTypes.holdsScanType(type.getType())).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "ISO-8859-1", "windows-1252", "UTF-16", "UTF-16LE", "IBM037"})
  void readsASuffixedTypeInItsCharset(String charset) throws Exception {
    byte[] body = ADA.replace("Ada", "Zoë").getBytes(Charset.forName(charset));
    assertThat(post("/user", "application/vnd.api+json;charset=" + charset, body).body())
        .isEqualTo("{\"name\":\"Zoë\"}");
  }

  @ParameterizedTest
  @ValueSource(strings = {JSON, JSON + ";charset=UTF-8", JSON + ";charset=US-ASCII"})
  void bytesOutsideTheCharsetAreRefused(String type) throws Exception {
    byte[] body = ADA.replace("Ada", "Zoë").getBytes(ISO_8859_1);
    assertThat(problem(post("/user", type, body), 400)).containsEntry("path", "user.name");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text/plain", JSON + ";charset=no-such"})
  void anotherMediaTypeOrAnUnknownCharsetIsUnsupported(String type) throws Exception {
    assertThat(post("/user", type, ADA.getBytes(UTF_8)).statusCode()).isEqualTo(415);
  }

  @Test
  void aProblemSaysWhereAndNothingElse() throws Exception {
    assertThat(problem(post("/user", "{\"user\":\n {\"name\": §secret}}"), 400))
        .containsOnlyKeys("title", "status", "detail", "path", "line", "column", "offset")
        .containsEntry("detail", "The body is not valid JSON.")
        .containsEntry("path", "user.name")
        .containsEntry("line", 2)
        .containsEntry("column", 11)
        .containsEntry("offset", 19);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                                     | 400 | The body ends too early.
          {"user": {"name": "secret              | 400 | The body ends too early.
          null                                   | 400 | A required field is absent or null.
          {"user": {"nme": "secret"}}            | 400 | A required field is absent or null.
          {"user": {"name": ["secret"]}}         | 400 | A value does not fit its field.
          {"user": {"name": "secret"}}           | 400 | A value does not fit its field.
          {"user": {"name": "a", "name": "b"}}   | 400 | A key appears twice.
          {"a": [[[[[[[[["secret"]]]]]]]]]}      | 413 | The body is over a limit.
          """)
  void eachFaultIsAProblemWithoutValues(String body, int status, String detail) throws Exception {
    HttpResponse<String> reply = post("/user", body);
    assertThat(problem(reply, status)).containsEntry("detail", detail);
    assertThat(reply.body()).doesNotContain("secret");
  }

  @ParameterizedTest
  @ValueSource(strings = {"/optional", "/not-required", "/inherited-entity"})
  void anEmptyBodyIsAbsentWhereItMayBe(String path) throws Exception {
    assertThat(post(path, "").body()).isEqualTo("none");
  }

  @Test
  void aClientReadsThroughTheConverter() {
    var users = new ParameterizedTypeReference<List<User>>() {};
    assertThat(client().get().uri("/users").retrieve().body(users))
        .containsExactly(new User("Ada"));
  }

  @Test
  void aBadReplyToAControllerIsNotItsCallersFault() throws Exception {
    assertThatThrownBy(() -> new Endpoints().relay())
        .isInstanceOf(RestClientException.class)
        .hasRootCauseInstanceOf(MissingFieldException.class);
    assertThat(post("/relay", "").statusCode()).isEqualTo(500);
  }

  private static RestClient client() {
    RestClient client =
        RestClient.builder()
            .configureMessageConverters(
                all -> all.registerDefaults().addCustomConverter(new FieldscanMessageConverter()))
            .build();
    return client
        .mutate()
        .baseUrl(url)
        .defaultHeaders(headers -> headers.setContentType(MediaType.APPLICATION_JSON))
        .build();
  }

  @SuppressWarnings("unchecked")
  private static Map<String, Object> problem(HttpResponse<String> reply, int status) {
    assertThat(reply.statusCode()).isEqualTo(status);
    assertThat(reply.headers().firstValue("Content-Type")).hasValue("application/problem+json");
    return JsonMapper.shared().readValue(reply.body(), Map.class);
  }

  private static HttpResponse<String> post(String path, String body) throws Exception {
    return post(path, JSON, body.getBytes(UTF_8));
  }

  private static HttpResponse<String> post(String path, String type, byte[] body) throws Exception {
    return HTTP.send(
        HttpRequest.newBuilder(URI.create(url + path))
            .header("Content-Type", type)
            .POST(HttpRequest.BodyPublishers.ofByteArray(body))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }
}
