module app {
  requires dev.fieldscan;
}
