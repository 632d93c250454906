package dev.fieldscan.codegen;

/** Ends the analysis of a record that names something which another processor may yet write. */
final class UnresolvedTypeException extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnresolvedTypeException(String what) {
    super(what, null, false, false);
  }
}
