package org.refscope.codec.support.simd;

import java.io.IOException;
import java.io.InputStream;
import java.util.Set;
import java.util.TreeSet;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Loads the library afresh, with one class unable to link one member of the Vector API. */
final class ChangedApiLoader extends ClassLoader {
  private final String kernels;
  private final String missingMember;
  private final Set<String> membersUsed = new TreeSet<>();

  ChangedApiLoader(String kernels, String missingMember) {
    super(ChangedApiLoader.class.getClassLoader());
    this.kernels = kernels;
    this.missingMember = missingMember;
  }

  /** The Vector API's methods and fields that the class names, once it is loaded. */
  Set<String> membersUsed() {
    return membersUsed;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!name.startsWith("org.refscope.")) {
      return super.loadClass(name, resolve);
    }
    Class<?> loaded = findLoadedClass(name);
    if (loaded != null) {
      return loaded;
    }
    try (InputStream file = getResourceAsStream(name.replace('.', '/') + ".class")) {
      byte[] code = name.equals(kernels) ? change(file.readAllBytes()) : file.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException failure) {
      throw new ClassNotFoundException(name, failure);
    }
  }

  private byte[] change(byte[] code) {
    ClassWriter writer = new ClassWriter(0);
    ClassVisitor changer =
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] exceptions) {
            return new Renamer(super.visitMethod(access, name, descriptor, signature, exceptions));
          }
        };
    new ClassReader(code).accept(changer, 0);
    return writer.toByteArray();
  }

  private String renamed(String owner, String name, String descriptor) {
    String member = owner + "." + name + descriptor;
    if (owner.startsWith("jdk/incubator/vector/")) {
      membersUsed.add(member);
    }
    return member.equals(missingMember) ? name + "IsGone" : name;
  }

  private final class Renamer extends MethodVisitor {
    Renamer(MethodVisitor next) {
      super(Opcodes.ASM9, next);
    }

    @Override
    public void visitMethodInsn(
        int opcode, String owner, String name, String descriptor, boolean isInterface) {
      super.visitMethodInsn(
          opcode, owner, renamed(owner, name, descriptor), descriptor, isInterface);
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
      super.visitFieldInsn(opcode, owner, renamed(owner, name, descriptor), descriptor);
    }
  }
}
