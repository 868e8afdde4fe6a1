package org.refscope.codec.lab.pixels;

import java.util.Optional;

/** Finds out at run time whether the Vector API can be used. */
final class VectorSupport {
  private static final String MODULE = "jdk.incubator.vector";

  private VectorSupport() {}

  static Optional<Kernels> kernels() {
    if (Boolean.getBoolean("refscope.scalar")) {
      return Optional.empty();
    }
    try {
      if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
        // With --add-modules the JVM would warn on every start. The jar's manifest opens this way.
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, MODULE);
      }
      Object made =
          Class.forName(Kernels.class.getPackageName() + ".VectorKernels")
              .getDeclaredMethod("create")
              .invoke(null);
      return Optional.ofNullable((Kernels) made);
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return Optional.empty();
    }
  }
}
