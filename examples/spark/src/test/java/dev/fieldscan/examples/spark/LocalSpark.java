package dev.fieldscan.examples.spark;

import org.apache.spark.sql.SparkSession;

/** Gives the tests one real session of two threads, since a start takes seconds. */
public final class LocalSpark {
  private LocalSpark() {}

  public static SparkSession session() {
    return SparkSession.builder()
        .master("local[2]")
        .config("spark.driver.bindAddress", "127.0.0.1")
        .config("spark.driver.host", "127.0.0.1")
        .config("spark.ui.enabled", false)
        .config("spark.sql.shuffle.partitions", 2)
        // A fault in the generated code must fail a test, and not fall back to interpretation.
        .config("spark.sql.codegen.fallback", false)
        .config("spark.sql.codegen.factoryMode", "CODEGEN_ONLY")
        .getOrCreate();
  }
}
