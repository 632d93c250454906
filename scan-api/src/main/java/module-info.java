/** Pulls a few typed fields out of a JSON message in one pass. */
@SuppressWarnings("module") // dev.fieldscan.codegen is built later.
module dev.fieldscan {
  requires transitive dev.fieldscan.runtime;
  requires static org.jspecify;

  exports dev.fieldscan;
  exports dev.fieldscan.tree;
  exports dev.fieldscan.internal.binding to
      dev.fieldscan.codegen;
  exports dev.fieldscan.internal.model to
      dev.fieldscan.codegen;
}
