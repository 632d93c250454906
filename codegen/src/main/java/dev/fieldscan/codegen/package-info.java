/**
 * The annotation processor. It describes the compiler's types to the record model of scan-api,
 * reports the model's mistakes, and writes what the model says as plain Java that uses the public
 * API alone.
 */
@NullMarked
package dev.fieldscan.codegen;

import org.jspecify.annotations.NullMarked;
