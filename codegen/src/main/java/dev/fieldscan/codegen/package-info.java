/**
 * The annotation processor. It describes the compiler's types to the record model of scan-api,
 * reports the model's mistakes, and writes what the model says as plain Java that uses the public
 * API alone.
 *
 * <p>Start at {@code ScanProcessor}. {@code MirroredType} feeds the model, {@code RecordPlan} and
 * {@code ComponentPlan} decide how a record is read, and {@code ScannerClass} and the classes that
 * it calls write the source.
 */
@NullMarked
package dev.fieldscan.codegen;

import org.jspecify.annotations.NullMarked;
