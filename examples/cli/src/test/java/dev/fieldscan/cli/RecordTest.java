package dev.fieldscan.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fieldscan.Json;
import dev.fieldscan.JsonScanner;
import dev.fieldscan.codegen.ScanProcessor;
import dev.fieldscan.reader.JsonOptions;
import dev.fieldscan.testing.SharedData;
import dev.fieldscan.tree.JsonValue;
import java.io.StringWriter;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code --record}: what it prints compiles, with the processor, and reads the input. */
class RecordTest {
  @TempDir Path folder;

  /** The source, and each row as the generated scanner read it. */
  private record Result(String source, List<String> rows) {}

  private Result read(String name, String json, String... options) throws Exception {
    List<String> args = new ArrayList<>(List.of("--record", name));
    args.addAll(List.of(options));
    Run run = Run.of(json, args.toArray(String[]::new));
    assertThat(run.exit()).as(run.err()).isZero();
    Path out = Files.createTempDirectory(folder, "record");
    Path file = Files.writeString(out.resolve(name + ".java"), run.out());
    var javac = ToolProvider.getSystemJavaCompiler();
    var messages = new StringWriter();
    try (var files = javac.getStandardFileManager(null, null, UTF_8)) {
      var flags =
          List.of("-d", out.toString(), "-Xlint:all,-processing,-path,-classfile", "-Werror");
      var task = javac.getTask(messages, files, null, flags, null, files.getJavaFileObjects(file));
      task.setProcessors(List.of(new ScanProcessor()));
      assertThat(task.call()).as("%s", messages).isTrue();
    }
    try (var loader =
        new URLClassLoader(new URL[] {out.toUri().toURL()}, getClass().getClassLoader())) {
      var scanner =
          (JsonScanner<?>) loader.loadClass(name + "Scanner").getField("INSTANCE").get(null);
      var input =
          Json.view(json)
              .with(args.contains("--lenient") ? JsonOptions.LENIENT : JsonOptions.STRICT);
      return new Result(run.out(), scanner.sequence(input).map(Object::toString).toList());
    }
  }

  private static String object(int size, IntFunction<String> member) {
    return IntStream.range(0, size).mapToObj(member).collect(joining(",", "{", "}"));
  }

  @Test
  void readsEveryFileOfTheCorpus() throws Exception {
    List<Path> files = SharedData.files("corpus", ".*json");
    assertThat(files).isNotEmpty();
    for (Path file : files) {
      String json = Files.readString(file);
      long rows = file.toString().endsWith(".ndjson") ? json.lines().count() : 1;
      Result result = read("Reply", json);
      assertThat(result.rows).as("%s", file).hasSize((int) rows);
      assertThat(result.source).doesNotContain("JsonValue value)");
    }
  }

  @Test
  void picksTypesAndNamingByWhatItSaw() throws Exception {
    String json =
        """
        {'user_id':1,'price':2,'big':1,'seen_at':'2026-01-02T03:04:05Z','day':'2026-01-02T03:04:05Z',
         'mixed':1,'gone':null,'a_b1_c':true,'a_b_cd':1,'huge':1e9999999999,'line_items':[{'n':1},{}],'none':{}}
        {'user_id':2,'price':2.0,'big':9223372036854775808,'seen_at':'2026-01-02T03:04:05+01:00','day':'soon',
         'mixed':'x','a_b1_c':false,'a_b_cd':null,'huge':1,'line_items':[null],'none':{}}""";
    Result result = read("Order", Run.json(json));
    assertThat(result.source)
        .contains(
            "@Scan(naming = Naming.SNAKE_CASE)",
            "  long userId,",
            "BigDecimal price,",
            "BigDecimal big,",
            "Instant seenAt,",
            "String day,",
            "JsonValue mixed,",
            "JsonValue huge,",
            "Optional<JsonValue> gone,",
            "List<Optional<LineItem>> lineItems,",
            "record LineItem(Optional<Long> n)",
            "Map<String, JsonValue> none");
    assertThat(result.rows.get(0)).contains("userId=1", "aB1C=true", "aBCd=Optional[1]");
    assertThat(read("A", "{\"max-age\":1}").source).contains("KEBAB_CASE", "(long maxAge)");
    assertThat(read("A", "{\"UserID\":1}").source).contains("PASCAL_CASE", "(long userID)");
  }

  @Test
  void everyOddKeyGetsItsOwnValue() throws Exception {
    List<String> keys =
        List.of(
            "class",
            "classValue",
            "null",
            "_",
            "toString",
            "hashCode",
            "wait",
            "getClass",
            "clone",
            "finalize",
            "notify",
            "notifyAll",
            "equals",
            "",
            " ",
            "1",
            "a.b",
            "a b",
            "a_b",
            "aB",
            "AB",
            "aB2",
            "*",
            "**",
            "[0]",
            "[...]",
            "$",
            "/a",
            "\"",
            "\\",
            "\\u000a",
            "\\u0022",
            "\\é\\u",
            "*/",
            "\n",
            "\r",
            "\0",
            "\") int x) {} //",
            "größe",
            "名前",
            "😀",
            "java",
            "dev",
            "record",
            "INSTANCE",
            "x".repeat(250));
    Result result = read("Odd", object(keys.size(), i -> JsonValue.of(keys.get(i)) + ":" + i));
    assertThat(result.rows.get(0).replaceAll("\\w+=", ""))
        .isEqualTo("Odd" + IntStream.range(0, keys.size()).boxed().toList());
    assertThat(result.source).matches("[ -~\n]*");
  }

  @Test
  void recordNamesHideNothing() throws Exception {
    List<String> keys =
        List.of(
            "list",
            "string",
            "scan",
            "at",
            "optional",
            "long",
            "object",
            "item",
            "Item",
            "items",
            "list_scanner",
            "",
            "override");
    String json =
        object(
            keys.size(),
            i -> Run.json("'%s':{'item':{'k%d':['s',null]},'n':1}".formatted(keys.get(i), i)));
    for (String name : List.of("Item", "List", "String", "Scan")) {
      assertThat(read(name, json).rows.get(0)).contains("k12=[Optional[s], Optional.empty]");
    }
  }

  @Test
  void wideAndDeepObjectsFit() throws Exception {
    IntFunction<String> member = i -> "\"k" + Integer.toHexString(i) + "\":" + i;
    assertThat(read("A", object(200, member)).rows.get(0)).contains("kc7=199");
    assertThat(read("A", object(201, member)).source).contains("Map<String, Long> value");
    assertThat(read("A", "{\"a\":[".repeat(100) + "7" + "]}".repeat(100)).rows.get(0))
        .contains("[7]");
    assertThat(read("A", "[".repeat(100) + "7" + "]".repeat(100)).rows.get(0)).contains("[7]");
  }

  @Test
  void membersOfAMapShareOneRecord() throws Exception {
    String json =
        object(
            20,
            i ->
                "\"10"
                    + i
                    + "\":"
                    + (i == 0 ? "null" : i < 9 ? "{\"a\":1}" : "{\"a\":1.5,\"b\":1}"));
    assertThat(read("A", "{\"users\":" + json + "}").source)
        .contains("Map<String, Optional<User>> users", "User(BigDecimal a, Optional<Long> b)");
  }

  @Test
  void aRowNeedNotBeAnObject() throws Exception {
    assertThat(read("A", "1 2").rows).containsExactly("A[value=1]", "A[value=2]");
    assertThat(read("A", "[1] []").rows).containsExactly("A[value=[1]]", "A[value=[]]");
    assertThat(read("A", "[1] {}").rows).containsExactly("A[value=[1]]", "A[value={}]");
    assertThat(read("A", "{\"a\":1} null").rows)
        .containsExactly("A[value=Optional[Item[a=1]]]", "A[value=Optional.empty]");
  }

  @Test
  void columnsAreTheOnlyComponents() throws Exception {
    String json =
        Run.json(
            "{'u':{'id':1},'t':[{'x':'a'},{}],'n':null,'d':1,'z':0} {'u':{'id':2},'n':3,'d':2,'t':7}");
    Result result =
        read("A", json, "--tolerant -f u.id -o t[*].x --as tags -f n -f d:double -f u".split(" "));
    assertThat(result.rows)
        .containsExactly(
            "A[uId=1, tags=[Optional[a], Optional.empty], n=Optional.empty, d=1.0, u=U[id=1]]",
            "A[uId=2, tags=[], n=Optional[3], d=2.0, u=U[id=2]]");
  }

  @Test
  void nanInAColumnIsNoString() throws Exception {
    String json = Run.json("{'a':NaN,'b':[Infinity],'c':{'x':-Infinity},'d':NaN,'s':'NaN'}");
    Result result = read("A", json, "--lenient -f a -o b[*] -f c -f d:double -f s".split(" "));
    assertThat(result.source).contains("JsonValue a", "C(JsonValue x)", "String s");
    assertThat(result.rows)
        .containsExactly("A[a=NaN, b=[Optional[Infinity]], c=C[x=-Infinity], d=NaN, s=NaN]");
  }

  @Test
  void extremeNumbersAndInstantsAreRead() throws Exception {
    String json =
        Run.json(
            "{'a':-0,'b':-9223372036854775808,'c':1e400,'d':[1,1.5,[]],'e':'2026-01-02T03:04:05Z'}"
                + "{'a':0,'b':9223372036854775807,'c':1e-400,'d':[true],'e':1}");
    assertThat(read("A", json).rows).hasSize(2);
    assertThat(read("A", json, "-f a -f b -f c -f d[*] -f e".split(" ")).rows).hasSize(2);
  }

  @Test
  void onlyTheChosenRowsCount() {
    assertThat(Run.on("[{'a':1},{'a':'x'}]", "--record A --each [*] --where a=1").out())
        .contains("A(long a)");
    assertThat(Run.on("{'a':1}\n{'a':'x',\n", "--record A --skip-bad").out()).contains("A(long a)");
    assertThat(Run.on("{'a':1,'a':2} {}", "--record A --lenient").out())
        .contains("A(Optional<Long> a)");
  }

  @Test
  void printsNothingUnlessAllIsWell() {
    for (String name : List.of("", "1a", "a.B", "class", "record", "A{}")) {
      Run.of("{}", "--record", name).fails(2, "a name for a Java record");
    }
    Run.on("{}", "--record A --paths").fails(2, "takes no --paths");
    assertThat(Run.on("[]", "--record A --each [*]").fails(1, "no row").out()).isEmpty();
    assertThat(Run.on("{'a':1} {", "--record A").fails(1, "line 1").out()).isEmpty();
  }
}
