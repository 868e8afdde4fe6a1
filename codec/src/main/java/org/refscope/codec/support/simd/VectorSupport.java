package org.refscope.codec.support.simd;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Finds out at run time whether the Vector API can be used.
 *
 * <p>All kernels keep to one species for each type of lane: 128 bits for bytes and shorts, the
 * processor's widest for ints. With a second in the program, JDK 17 boxes the vectors, and the code
 * runs ten times slower than plain loops.
 */
public final class VectorSupport {
  static final String SCALAR_PROPERTY = "refscope.scalar";

  private static final String REPORT_PROPERTY = "refscope.reportKernels";
  private static final int NEWEST_MEASURED_JDK = 25;
  private static final String MODULE = "jdk.incubator.vector";

  private VectorSupport() {}

  /**
   * The kernels of the class that lies beside {@code type}, and has its name after "Vector". That
   * class has a static method {@code create}, which gives null where vectors would be emulated.
   *
   * <p>The Vector API changes from JDK to JDK, and the JVM links a call only when it first makes
   * it. So {@code rehearsal} must reach every call in the kernels; if it fails, they are absent.
   */
  public static <T> Optional<T> load(Class<T> type, Consumer<T> rehearsal) {
    if (Boolean.getBoolean(SCALAR_PROPERTY)) {
      report(type, "are switched off");
      return Optional.empty();
    }
    if (!isForced() && !optimises()) {
      report(type, "need the JVM's optimising compiler");
      return Optional.empty();
    }
    try {
      loadModule();
      Method create =
          Class.forName(type.getPackageName() + ".Vector" + type.getSimpleName())
              .getDeclaredMethod("create");
      create.setAccessible(true);
      Optional<T> kernels = Optional.ofNullable(type.cast(create.invoke(null)));
      kernels.ifPresent(rehearsal);
      report(type, kernels.isPresent() ? "work" : "do not suit this processor");
      return kernels;
    } catch (ReflectiveOperationException | LinkageError | RuntimeException failure) {
      report(type, "failed: " + (failure.getCause() == null ? failure : failure.getCause()));
      return Optional.empty();
    }
  }

  /** Whether this is a kind of processor and JVM on which all kernels have been measured. */
  static boolean isKnownToBeFast() {
    return optimises()
        && List.of("amd64", "x86_64").contains(System.getProperty("os.arch"))
        && System.getProperty("java.vm.name", "").endsWith("Server VM")
        && !System.getProperty("java.vm.version", "").contains("jvmci")
        && Runtime.version().feature() <= NEWEST_MEASURED_JDK
        && hasAvx2();
  }

  static boolean isForced() {
    return "false".equals(System.getProperty(SCALAR_PROPERTY));
  }

  /** HotSpot says "emulated-client" when it has only its quick compiler. */
  private static boolean optimises() {
    String mode = System.getProperty("java.vm.info", "");
    return !mode.contains("interpreted mode") && !mode.contains("emulated-client");
  }

  /** Only with AVX2 does the JVM on x86 prefer vectors of more than 128 bits for every type. */
  private static boolean hasAvx2() {
    try {
      loadModule();
      Object shape =
          Class.forName(MODULE + ".VectorShape").getMethod("preferredShape").invoke(null);
      return List.of("S_256_BIT", "S_512_BIT").contains(String.valueOf(shape));
    } catch (ReflectiveOperationException | LinkageError | RuntimeException absent) {
      return false;
    }
  }

  /** A return to the scalar twins is silent, unless {@code -Drefscope.reportKernels=true}. */
  static void report(Class<?> type, String outcome) {
    if (Boolean.getBoolean(REPORT_PROPERTY)) {
      System.err.println("The vector kernels of " + type.getName() + " " + outcome);
    }
  }

  private static synchronized void loadModule() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      // With --add-modules the JVM would warn on every start. The jar's manifest opens this way.
      Object loaded =
          Class.forName("jdk.internal.module.Modules")
              .getMethod("loadModule", String.class)
              .invoke(null, MODULE);
      // In a package Refscope is a named module, which reads only those that it asks for.
      VectorSupport.class.getModule().addReads((Module) loaded);
    }
  }
}
