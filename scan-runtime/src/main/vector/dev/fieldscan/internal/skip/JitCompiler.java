package dev.fieldscan.internal.skip;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;

/**
 * Tells whether this JVM turns vector operations into vector instructions. Only HotSpot's C2 is
 * known to. Elsewhere they may be emulated in Java, at a hundredth of the word kernel's speed.
 */
final class JitCompiler {
  private final HotSpotDiagnosticMXBean vm =
      ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);

  private JitCompiler() {}

  static boolean compilesVectors() {
    // The properties cost nothing to read, so they come before the management classes are loaded.
    String mode = System.getProperty("java.vm.info", "");
    if (!System.getProperty("java.vm.name", "").contains("Server VM")
        || mode.contains("interpreted")
        || mode.contains("emulated-client")) {
      return false;
    }
    var jit = new JitCompiler();
    return jit.reachesC2() && jit.hasVectorIntrinsics();
  }

  private boolean reachesC2() {
    return option("UseCompiler").equals("true")
        && option("TieredStopAtLevel").equals("4")
        && !option("CompilationMode").equals("quick-only")
        && !option("UseJVMCICompiler").equals("true");
  }

  private boolean hasVectorIntrinsics() {
    return !option("EnableVectorSupport").equals("false")
        && !option("Inline").equals("false")
        && !option("InlineNatives").equals("false")
        && !option("DisableIntrinsic").contains("_Vector")
        && !option("ControlIntrinsic").contains("-_Vector");
  }

  /**
   * Returns the value of an -XX option, or "" if the JVM shows none. It hides experimental and
   * diagnostic options until they are unlocked, and until then they have their defaults.
   */
  private String option(String name) {
    try {
      return vm.getVMOption(name).getValue();
    } catch (IllegalArgumentException e) {
      return "";
    }
  }
}
