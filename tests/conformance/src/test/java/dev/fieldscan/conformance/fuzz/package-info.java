/**
 * Jazzer targets. The build only replays kept inputs, without Jazzer's agent, which is why the
 * targets are not named as tests. To fuzz one for ten minutes:
 *
 * <pre>
 * JAZZER_FUZZ=1 mvn -pl tests/conformance -am test \
 *     -Dtest=ScanFuzzer -Dsurefire.failIfNoSpecifiedTests=false
 * </pre>
 *
 * {@code WarmScanFuzzer} is the one for learned shapes, and {@code RewriteFuzzer} for edits. Add
 * what it finds to {@code inputs.txt}.
 */
package dev.fieldscan.conformance.fuzz;
