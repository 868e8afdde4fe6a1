package org.refscope.codec.ffmpeg;

import java.io.File;
import java.util.List;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.javacpp.Pointer;
import org.jspecify.annotations.Nullable;

/**
 * Loads FFmpeg's native libraries. JavaCPP searches every jar for each of them, which takes longer
 * than the loading itself. So the launcher names a folder that they are unpacked in, on the systems
 * where one library finds the others beside it.
 */
final class NativeLibraries {
  private static final String FOLDER_PROPERTY = "refscope.nativeLibraries";
  private static final String JAVACPP_LOADS_PROPERTY = "org.bytedeco.javacpp.loadLibraries";

  private static final @Nullable String FOLDER = System.getProperty(FOLDER_PROPERTY);

  private NativeLibraries() {}

  /** Loads the library of each of JavaCPP's classes. A library must follow those that it uses. */
  static void load(List<Class<?>> bindings) {
    if (FOLDER == null) {
      bindings.forEach(Loader::load);
      return;
    }
    try {
      loadUnpacked(FOLDER, bindings);
    } catch (UnsatisfiedLinkError cause) {
      System.clearProperty(JAVACPP_LOADS_PROPERTY);
      try {
        bindings.forEach(Loader::load);
      } catch (LinkageError noJars) {
        // A package has only the folder, so the first failure is the one that says what is missing.
        throw cause;
      }
    }
  }

  private static void loadUnpacked(String folder, List<Class<?>> bindings) {
    // Otherwise each class, as it is first used, would have JavaCPP search after all.
    System.setProperty(JAVACPP_LOADS_PROPERTY, "false");
    // Left to the first library, this class would be set up under JDK 17's one lock for all
    // libraries. It reads a resource, and so could deadlock with a thread that loads one for that.
    new Pointer().close();
    loadFrom(folder, "javacpp");
    for (Class<?> binding : bindings) {
      loadFrom(folder, binding.getSimpleName());
    }
  }

  private static void loadFrom(String folder, String name) {
    System.load(new File(folder, System.mapLibraryName("jni" + name)).getAbsolutePath());
  }
}
