package org.refscope.codec.support.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Takes each method and field of the Vector API away in turn, as a later JDK might. A failure names
 * a call that the kernels' trial or rehearsal does not reach.
 */
class ChangedVectorApiTest {
  private String scalarSetting;

  static List<String> vectorKernels() throws Exception {
    Path classes =
        Path.of(VectorSupport.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    try (Stream<Path> files = Files.walk(classes.resolve("org/refscope/codec"))) {
      return files
          .filter(file -> file.getFileName().toString().matches("Vector\\w*Kernels\\.class"))
          .map(file -> classes.relativize(file).toString().replace(File.separatorChar, '.'))
          .map(name -> name.substring(0, name.lastIndexOf('.')))
          .sorted()
          .toList();
    }
  }

  @BeforeEach
  void useKernelsAtOnce() {
    scalarSetting = System.setProperty(VectorSupport.SCALAR_PROPERTY, "false");
  }

  @AfterEach
  void restoreTheSetting() {
    System.clearProperty(VectorSupport.SCALAR_PROPERTY);
    if (scalarSetting != null) {
      System.setProperty(VectorSupport.SCALAR_PROPERTY, scalarSetting);
    }
  }

  @ParameterizedTest
  @MethodSource("vectorKernels")
  void theScalarTwinTakesOverWhicheverMemberIsGone(String kernels) throws Exception {
    ChangedApiLoader unchanged = new ChangedApiLoader(kernels, "nothing");
    boolean inUse = isInUse(kernels, unchanged);
    Method create = unchanged.loadClass(kernels).getDeclaredMethod("create");
    create.setAccessible(true);
    assumeTrue(create.invoke(null) != null, "this processor has no such vectors");
    assertThat(inUse).as("in use with this JDK's API").isTrue();

    assertThat(unchanged.membersUsed()).hasSizeGreaterThan(5);
    for (String member : unchanged.membersUsed()) {
      assertThat(isInUse(kernels, new ChangedApiLoader(kernels, member)))
          .as("in use without %s", member)
          .isFalse();
    }
  }

  /** A codec keeps its choice in a constant of its Contenders, or else of the scalar twin. */
  private static boolean isInUse(String kernels, ClassLoader loader)
      throws ReflectiveOperationException {
    String contenders = kernels.replaceFirst("\\w+$", "Contenders");
    boolean competes = loader.getResource(contenders.replace('.', '/') + ".class") != null;
    Class<?> holder = loader.loadClass(competes ? contenders : kernels.replace(".Vector", "."));
    for (Field field : holder.getDeclaredFields()) {
      if (Modifier.isStatic(field.getModifiers())) {
        field.setAccessible(true);
        Object choice = field.get(null);
        if (field.getType().getName().equals(Contender.class.getName())) {
          choice = field.getType().getMethod("forPicture", long.class).invoke(choice, 1L);
        }
        if (choice != null && choice.getClass().getName().equals(kernels)) {
          return true;
        }
      }
    }
    return false;
  }
}
