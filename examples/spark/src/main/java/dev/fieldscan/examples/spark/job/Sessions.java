package dev.fieldscan.examples.spark.job;

import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Starts Spark. */
final class Sessions {
  private static final String LOOPBACK = "127.0.0.1";

  private Sessions() {}

  /**
   * Returns a session on the master given, or else on that of {@code spark-submit}, or else in this
   * JVM, where it listens on loopback alone and has no UI.
   */
  static SparkSession start(@Nullable String master) {
    SparkConf conf = new SparkConf().setIfMissing("spark.app.name", "fieldscan");
    String chosen = master != null ? master : conf.get("spark.master", "local[*]");
    conf.setMaster(chosen);
    if (chosen.equals("local") || chosen.startsWith("local[")) {
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false");
    } else if (!conf.contains("spark.submit.deployMode")) {
      conf.setJars(JavaSparkContext.jarOfClass(Sessions.class));
    }
    return SparkSession.builder()
        .config(conf)
        // JSON keys that differ in case are different columns.
        .config("spark.sql.caseSensitive", true)
        // The older default, INT96, is deprecated in Parquet.
        .config("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS")
        .getOrCreate();
  }
}
