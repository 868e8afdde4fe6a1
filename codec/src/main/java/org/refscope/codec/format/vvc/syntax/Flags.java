package org.refscope.codec.format.vvc.syntax;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.refscope.codec.support.bits.BitReader;

/** The flags of a parameter set that later syntax depends on. One that is not coded is 0. */
final class Flags<F extends Enum<F>> {
  private final String prefix;
  private final Set<F> raised = new HashSet<>();

  Flags(String prefix) {
    this.prefix = prefix;
  }

  /** The element is named after the constant: ALF_ENABLED reads sps_alf_enabled_flag. */
  boolean read(BitReader bits, F flag) {
    boolean value = bits.flag(prefix + flag.name().toLowerCase(Locale.ROOT) + "_flag");
    if (value) {
      raised.add(flag);
    }
    return value;
  }

  boolean has(F flag) {
    return raised.contains(flag);
  }
}
