/** The reader, the writer, paths and errors of Fieldscan. Applications require dev.fieldscan. */
@SuppressWarnings("module") // dev.fieldscan, which some packages are exported to, is built later.
module dev.fieldscan.runtime {
  requires ch.randelshofer.fastdoubleparser;
  requires static org.jspecify;

  exports dev.fieldscan.error;
  exports dev.fieldscan.path;
  exports dev.fieldscan.reader;
  exports dev.fieldscan.writer;
  exports dev.fieldscan.internal.access to
      dev.fieldscan;
  exports dev.fieldscan.internal.cursor to
      dev.fieldscan;
  exports dev.fieldscan.internal.input to
      dev.fieldscan;
  exports dev.fieldscan.internal.front to
      dev.fieldscan;
  exports dev.fieldscan.internal.token to
      dev.fieldscan;
  exports dev.fieldscan.internal.read to
      dev.fieldscan;
  exports dev.fieldscan.internal.shape to
      dev.fieldscan;
  exports dev.fieldscan.internal.stream to
      dev.fieldscan;
  exports dev.fieldscan.internal.rewrite to
      dev.fieldscan;
  exports dev.fieldscan.internal.scan to
      dev.fieldscan;
  exports dev.fieldscan.internal.match to
      dev.fieldscan;
  exports dev.fieldscan.internal.path to
      dev.fieldscan,
      dev.fieldscan.codegen;
  exports dev.fieldscan.internal.skip to
      dev.fieldscan;
}
