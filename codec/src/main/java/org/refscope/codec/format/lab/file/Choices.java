package org.refscope.codec.format.lab.file;

import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Structure;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.BitWriter;

/** Codes the values that several headers share. */
public final class Choices {
  private static final int MAX_EXTRA_FIELDS = 4;

  private Choices() {}

  @SuppressWarnings("EnumOrdinal") // The format stores a constant's place; a stored file tests it.
  public static void write(BitWriter out, Enum<?> choice) {
    out.ue(choice.ordinal());
  }

  public static <T> T read(BitReader in, String element, T[] choices) {
    return choices[in.ue(element, choices.length - 1)];
  }

  public static void writeCadence(BitWriter out, Cadence cadence) {
    out.flag(!cadence.equals(Cadence.PROGRESSIVE));
    if (!cadence.equals(Cadence.PROGRESSIVE)) {
      out.flag(cadence.firstField().isField());
      out.flag(cadence.firstField() == Structure.TOP);
      out.ue(Math.max(0, Math.min(MAX_EXTRA_FIELDS, cadence.fields() - 2)));
    }
  }

  public static Cadence readCadence(BitReader in) {
    return in.flag("has_cadence")
        ? Cadence.of(
            in.flag("two_fields"),
            in.flag("top_field_first"),
            2 + in.ue("repeated_fields", MAX_EXTRA_FIELDS))
        : Cadence.PROGRESSIVE;
  }
}
