module shop {
  requires dev.fieldscan;
  requires static transitive org.jspecify;

  exports shop;
}
