/** Pulls a few typed fields out of a JSON message in one pass. */
module dev.fieldscan {
  requires transitive dev.fieldscan.runtime;
  requires static org.jspecify;

  exports dev.fieldscan;
  exports dev.fieldscan.tree;
}
