package dev.fieldscan.codegen;

import com.palantir.javapoet.CodeBlock;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Writes what follows the loop over a container: placeholders for the optional matches that it
 * lacked, and then its errors. For an object with a required {@code x}:
 *
 * <pre>{@code
 * if (faults != null || (~seen & 0b1L) != 0) {
 *   ScanSupport.raise(faults, RecordSupport.missing(reader, (seen & 1L << 0) == 0 ? "x" : null));
 * }
 * }</pre>
 */
final class AbsenceChecks {
  /** A component's variable, and the test that holds if the container had nothing for it. */
  record Absence(ComponentVariable variable, CodeBlock test) {}

  private AbsenceChecks() {}

  /**
   * Returns the statements for a container at a depth.
   *
   * @param guards cheap tests, one of which holds whenever a required path is absent
   * @param faults the variable that has collected the errors of the container's values
   */
  static CodeBlock of(int depth, List<Absence> absences, List<CodeBlock> guards, String faults) {
    CodeBlock.Builder code = CodeBlock.builder();
    absences.forEach(absence -> code.add(absence.variable().addPlaceholder(depth, absence.test())));
    // An error lists the missing paths in the order of the components.
    List<CodeBlock> missing =
        absences.stream()
            .filter(absence -> absence.variable().plan.isRequiredAt(depth))
            .sorted(Comparator.comparingInt(absence -> absence.variable().plan.index()))
            .map(absence -> absence.variable().pathIfMissing(depth, absence.test()))
            .toList();
    if (missing.isEmpty()) {
      return code.addStatement("$T.raise($L, null)", Syntax.SCAN, faults).build();
    }
    List<CodeBlock> tests = new ArrayList<>(guards);
    tests.add(0, CodeBlock.of("$L != null", faults));
    CodeBlock raise =
        Syntax.statement(
            "$T.raise($L, $T.missing(reader,\n$L))",
            Syntax.SCAN,
            faults,
            Syntax.RECORDS,
            CodeBlock.join(missing, ",\n"));
    return code.add(Syntax.when(CodeBlock.join(tests, "$W|| "), raise)).build();
  }
}
