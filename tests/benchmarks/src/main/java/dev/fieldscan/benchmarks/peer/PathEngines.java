package dev.fieldscan.benchmarks.peer;

import com.jayway.jsonpath.Configuration;
import com.jayway.jsonpath.JsonPath;
import com.jayway.jsonpath.spi.json.Jackson3JsonProvider;
import dev.fieldscan.benchmarks.workload.Extraction;
import dev.fieldscan.benchmarks.workload.Task;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import org.jsfr.json.JacksonParser;
import org.jsfr.json.JsonSurfer;
import org.jsfr.json.SurfingConfiguration;
import org.jsfr.json.provider.JavaCollectionProvider;

/** The JSONPath libraries, with their paths compiled once. */
public final class PathEngines {
  private PathEngines() {}

  /** Returns Jayway JsonPath, which builds one tree with Jackson and runs each path on it. */
  public static Extraction.ByColumn jayway(Task task) {
    Configuration configuration =
        Configuration.builder().jsonProvider(new Jackson3JsonProvider()).build();
    List<JsonPath> paths =
        task.columns().stream().map(c -> JsonPath.compile(c.jsonPath())).toList();
    return message -> {
      Object tree = configuration.jsonProvider().parse(message);
      Object[] columns = new Object[paths.size()];
      for (int i = 0; i < columns.length; i++) {
        columns[i] = paths.get(i).read(tree, configuration);
      }
      return columns;
    };
  }

  /** Returns JsonSurfer, which matches all paths in one pass of Jackson's parser. */
  public static Extraction.ByColumn jsonSurfer(Task task) {
    JsonSurfer surfer = new JsonSurfer(JacksonParser.INSTANCE, JavaCollectionProvider.INSTANCE);
    SurfingConfiguration.Builder builder = surfer.configBuilder();
    List<List<Object>> columns = new ArrayList<>();
    for (Task.Column column : task.columns()) {
      int index = columns.size();
      columns.add(List.of());
      builder.bind(column.jsonPath(), (value, context) -> columns.get(index).add(value));
    }
    SurfingConfiguration configuration = builder.build();
    return message -> {
      columns.replaceAll(previous -> new ArrayList<>());
      surfer.surf(new ByteArrayInputStream(message), configuration);
      return columns.toArray();
    };
  }
}
