package dev.fieldscan.benchmarks;

import dev.blaauwendraad.masker.json.JsonMasker;
import dev.blaauwendraad.masker.json.config.JsonMaskingConfig;
import dev.fieldscan.Edit;
import dev.fieldscan.Json;
import dev.fieldscan.JsonRewriter;
import dev.fieldscan.benchmarks.measure.Race;
import dev.fieldscan.benchmarks.report.Table;
import dev.fieldscan.benchmarks.workload.Task;
import dev.fieldscan.benchmarks.workload.Workload;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** The mode that masks the strings of two keys, at any depth, as spelled and in any case. */
final class MaskRatios {
  private static final String PEER = "json-masker";
  private static final String MASK = "***";
  private static final String PEER_IN_ANY_CASE = "json-masker, any case";
  private static final String IN_ANY_CASE = "ifKey, any case";
  private static final List<String> OTHERS = List.of("fieldscan", "jackson-tree");

  private MaskRatios() {}

  static void run(Setting setting) throws IOException {
    setting.playHistory();
    Map<Workload, Race> races = new LinkedHashMap<>();
    for (Workload workload : setting.workloads("(tweets|logs)-.*")) {
      races.put(
          workload,
          race(
              workload,
              workload.task() == Task.LOGS
                  ? Set.of("trace_id", "path")
                  : Set.of("screen_name", "location")));
    }
    setting.measure(races.values(), 20);

    List<String> columns = new ArrayList<>(List.of("workload", PEER + ", MB/s"));
    columns.addAll(OTHERS);
    columns.add(IN_ANY_CASE);
    var table = new Table(columns);
    races.forEach(
        (workload, race) -> {
          List<Object> row =
              new ArrayList<>(
                  List.of(
                      workload.name(),
                      Math.round(race.megabytesPerSecond(PEER, workload.bytes()))));
          OTHERS.forEach(name -> row.add(race.timeRatio(PEER, name)));
          row.add(race.timeRatio(PEER_IN_ANY_CASE, IN_ANY_CASE));
          table.add(row);
        });
    setting.show("mask", "Masking two keys: speed as a multiple of json-masker's", table);
  }

  private static Race race(Workload workload, Set<String> keys) {
    JsonRewriter rewriter =
        Json.rewriter(keys.stream().map(key -> Edit.replace("**." + key, MASK)).toList());
    JsonMasker masker =
        JsonMasker.getMasker(
            JsonMaskingConfig.builder().maskKeys(keys).caseSensitiveTargetKeys().build());
    JsonRewriter inAnyCase =
        Json.rewriter(
            Edit.replace("**.*", MASK).ifKey(key -> keys.contains(key.toLowerCase(Locale.ROOT))));
    Map<String, UnaryOperator<byte[]>> contenders =
        Map.of(
            PEER,
            masker::mask,
            PEER_IN_ANY_CASE,
            JsonMasker.getMasker(keys)::mask,
            IN_ANY_CASE,
            json -> inAnyCase.apply(Json.view(json)),
            OTHERS.get(0),
            json -> rewriter.apply(Json.view(json)),
            OTHERS.get(1),
            json -> byTree(json, keys));
    var race = new Race();
    contenders.forEach(
        (name, mask) -> {
          for (byte[] message : workload.messages()) {
            if (!JsonMapper.shared()
                .readTree(mask.apply(message))
                .equals(JsonMapper.shared().readTree(byTree(message, keys)))) {
              throw new IllegalStateException(
                  name + " and Jackson mask " + workload.name() + " differently");
            }
          }
          race.add(name, workload.pass(mask::apply));
        });
    return race;
  }

  private static byte[] byTree(byte[] json, Set<String> keys) {
    JsonNode tree = JsonMapper.shared().readTree(json);
    mask(tree, keys);
    return JsonMapper.shared().writeValueAsBytes(tree);
  }

  private static void mask(JsonNode node, Set<String> keys) {
    if (node instanceof ObjectNode object) {
      for (String key : keys) {
        if (object.has(key)) {
          object.put(key, MASK);
        }
      }
    }
    node.forEach(child -> mask(child, keys));
  }
}
