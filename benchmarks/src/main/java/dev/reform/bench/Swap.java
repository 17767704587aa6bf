package dev.reform.bench;

import java.util.HashMap;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Renames, in compiled code, each class of java.util for which there is a drop-in. */
final class Swap extends Remapper {
  private static final String THEIRS = "java/util/";
  private static final String OURS = "dev/reform/collections/dropin/";

  private final Map<String, String> names = new HashMap<>();

  Swap() {
    super(Opcodes.ASM9);
  }

  byte[] rewrite(byte[] code) {
    ClassWriter writer = new ClassWriter(0);
    new ClassReader(code).accept(new ClassRemapper(writer, this), 0);
    return writer.toByteArray();
  }

  @Override
  public String map(String name) {
    return name.startsWith(THEIRS) ? names.computeIfAbsent(name, Swap::dropInOrSame) : name;
  }

  private static String dropInOrSame(String name) {
    String dropIn = OURS + name.substring(THEIRS.length());
    return Swap.class.getResource("/" + dropIn + ".class") == null ? name : dropIn;
  }
}
