/** The annotation processor that writes a scanner for each type marked {@code @Scan}. */
@SuppressWarnings("requires-automatic") // JavaPoet names its module in its manifest.
module dev.fieldscan.codegen {
  requires com.palantir.javapoet;
  requires dev.fieldscan;
  requires java.compiler;
  requires static jdk.compiler;
  requires static org.jspecify;

  provides javax.annotation.processing.Processor with
      dev.fieldscan.codegen.ScanProcessor;
}
