package dev.fieldscan.cli;

/** The values of {@code --format}. */
enum Format {
  JSONL,
  CSV,
  TSV,
  RAW
}
