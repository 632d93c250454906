package dev.fieldscan.codegen;

import com.palantir.javapoet.CodeBlock;
import dev.fieldscan.internal.path.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** What follows a container, or a null in its place: stand-ins, then the errors now certain. */
final class Ending {
  private final Plan plan;
  private final int depth;
  private final CodeBlock.Builder standIns = CodeBlock.builder();

  /** By the path's place among all, since that is the order in which they are reported. */
  private final Map<Integer, CodeBlock> missing = new TreeMap<>();

  /** Cheap tests, one of which holds whenever there is something to report. */
  private final List<CodeBlock> suspicions = new ArrayList<>();

  Ending(Plan plan, int depth) {
    this.plan = plan;
    this.depth = depth;
  }

  void suspect(CodeBlock test) {
    suspicions.add(test);
  }

  /**
   * Deals with a path that the value has nothing for if a test holds, and returns whether that can
   * be an error.
   *
   * @param key the variable that holds the key which the path's wildcard matched
   */
  boolean absentIf(CodeBlock test, Variable variable, String key) {
    standIns.add(variable.standIn(depth, key, test));
    if (variable.isRequiredAt(depth)) {
      missingIf(test, variable);
    }
    return variable.isRequiredAt(depth);
  }

  void missingIf(CodeBlock test, Variable variable) {
    List<Step> rest = variable.path.subList(depth, variable.path.size());
    missing.put(
        plan.variables.indexOf(variable),
        CodeBlock.of("$L ? $L : null", variable.lacking(test), Code.path(rest)));
  }

  /** Returns the statements; {@code faults} is the variable with the errors that have waited. */
  CodeBlock toCode(@Nullable String faults) {
    CodeBlock.Builder code = standIns.build().toBuilder();
    if (missing.isEmpty()) {
      return faults == null
          ? code.build()
          : code.addStatement("$T.raise($L, null)", Code.SCAN, faults).build();
    }
    List<CodeBlock> tests = new ArrayList<>(suspicions);
    if (faults != null) {
      tests.add(0, CodeBlock.of("$L != null", faults));
    }
    CodeBlock raise =
        Code.statement(
            "$T.raise($L, $T.missing(reader,\n$L))",
            Code.SCAN,
            String.valueOf(faults),
            Code.RECORDS,
            CodeBlock.join(missing.values(), ",\n"));
    return code.add(Code.when(CodeBlock.join(tests, "$W|| "), raise)).build();
  }
}
