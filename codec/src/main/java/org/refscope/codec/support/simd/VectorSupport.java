package org.refscope.codec.support.simd;

import java.lang.reflect.Method;
import java.util.Optional;

/**
 * Finds out at run time whether the Vector API can be used.
 *
 * <p>All kernels keep to one species for each type of lane: 128 bits for bytes and shorts, the
 * processor's widest for ints. With a second in the program, JDK 17 boxes the vectors, and the code
 * runs ten times slower than plain loops.
 */
public final class VectorSupport {
  static final String SCALAR_PROPERTY = "refscope.scalar";

  private static final String MODULE = "jdk.incubator.vector";

  private VectorSupport() {}

  /**
   * The kernels of the class that lies beside {@code type}, and has its name after "Vector". That
   * class has a static method {@code create}, which gives null where vectors would be emulated.
   */
  public static <T> Optional<T> load(Class<T> type) {
    if (Boolean.getBoolean(SCALAR_PROPERTY)) {
      return Optional.empty();
    }
    try {
      loadModule();
      Method create =
          Class.forName(type.getPackageName() + ".Vector" + type.getSimpleName())
              .getDeclaredMethod("create");
      create.setAccessible(true);
      return Optional.ofNullable(type.cast(create.invoke(null)));
    } catch (ReflectiveOperationException | LinkageError unavailable) {
      return Optional.empty();
    }
  }

  private static synchronized void loadModule() throws ReflectiveOperationException {
    if (ModuleLayer.boot().findModule(MODULE).isEmpty()) {
      // With --add-modules the JVM would warn on every start. The jar's manifest opens this way.
      Class.forName("jdk.internal.module.Modules")
          .getMethod("loadModule", String.class)
          .invoke(null, MODULE);
    }
  }
}
