package org.refscope.codec.support.simd;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** A vector that is passed to a method that is not inlined becomes an object, many times slower. */
class KernelSizeTest {
  /** FreqInlineSize in app/jvm.options. */
  private static final int MAX_INLINED_BYTES = 70;

  private final Map<String, Integer> bytesByMethod = new TreeMap<>();

  @Test
  void everyMethodThatPassesVectorsIsSmallEnoughToBeInlined() throws Exception {
    for (String kernels : ChangedVectorApiTest.vectorKernels()) {
      measure(new ClassReader(kernels));
    }
    assertThat(bytesByMethod)
        .isNotEmpty()
        .allSatisfy(
            (method, bytes) -> assertThat(bytes).as(method).isBetween(1, MAX_INLINED_BYTES));
  }

  private void measure(ClassReader kernels) {
    kernels.accept(
        new ClassVisitor(Opcodes.ASM9, new ClassWriter(kernels, 0)) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String types, String signature, String[] thrown) {
            MethodVisitor copy = super.visitMethod(access, name, types, signature, thrown);
            String method = kernels.getClassName() + "." + name + types;
            return types.matches(".*jdk/incubator/vector/\\w+Vector;.*")
                ? sized(copy, bytes -> bytesByMethod.put(method, bytes))
                : null;
          }
        },
        0);
  }

  private static MethodVisitor sized(MethodVisitor copy, IntConsumer size) {
    return new MethodVisitor(Opcodes.ASM9, copy) {
      @Override
      public void visitMaxs(int stack, int locals) {
        Label end = new Label();
        visitLabel(end);
        size.accept(end.getOffset());
      }
    };
  }
}
