package org.refscope.codec.format.vvc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;

/**
 * What a header calls an adaptation parameter set. Each type has its own ids.
 *
 * @param type aps_params_type
 * @param id aps_adaptation_parameter_set_id
 */
public record ApsName(int type, int id) {
  static final int ALF = 0;
  static final int LMCS = 1;
  static final int SCALING = 2;

  public static ApsName of(NalUnit aps) {
    return new ApsName(aps.byteAt(2) >> 5, aps.byteAt(2) & 31);
  }

  /** Such as "ALF adaptation parameter set 7". */
  public String describe() {
    return List.of("ALF", "LMCS", "scaling list").get(type) + " adaptation parameter set " + id;
  }

  /** Reads a header's choice of adaptive loop filters, and returns the sets that it names. */
  static List<ApsName> readLoopFilters(BitReader bits, String prefix, Sps sps) {
    List<ApsName> names = new ArrayList<>();
    if (!bits.flag(prefix + "alf_enabled_flag")) {
      return names;
    }
    Consumer<String> name = element -> names.add(new ApsName(ALF, bits.bits(prefix + element, 3)));
    Codes.repeat(
        bits.bits(prefix + "num_alf_aps_ids_luma", 3), () -> name.accept("alf_aps_id_luma"));
    if (sps.hasChroma()
        && bits.bits(prefix + "alf_cb_enabled_flag", 1)
                + bits.bits(prefix + "alf_cr_enabled_flag", 1)
            > 0) {
      name.accept("alf_aps_id_chroma");
    }
    for (String plane : List.of("cb", "cr")) {
      if (sps.has(SpsFlag.CCALF_ENABLED)
          && bits.flag(prefix + "alf_cc_" + plane + "_enabled_flag")) {
        name.accept("alf_cc_" + plane + "_aps_id");
      }
    }
    return names;
  }
}
