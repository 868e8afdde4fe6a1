package org.refscope.codec.format.av1.syntax;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.support.bits.BitReader;

/** The second half of a frame header: tiles, quantisers, filters, and the tools of inter frames. */
public final class CodingTools {
  /** The deltas for eight reference frames, then for two modes. */
  private static final int FILTER_DELTAS = 10;

  private static final int REFERENCE_DELTAS = 8;
  private static final int DELTA_BITS = 7;

  public final Tiles tiles;
  public final Segmentation segmentation;
  public final boolean hasGlobalMotion;
  public final FilmGrain grain;

  /** Whether it uses a loop filter delta that it does not send. */
  public boolean keepsFilterDeltas;

  private final ColourConfig colour;
  private int quantiserIndex;
  private boolean hasQuantiserDeltas;

  CodingTools(BitReader bits, FrameHeader header) {
    SequenceHeader sequence = header.sequence;
    FrameSize size = requireNonNull(header.size);
    colour = sequence.colour;
    tiles = bits.within("tile_info", () -> Tiles.read(bits, sequence, size));
    bits.structure("quantization_params", () -> readQuantiser(bits));
    segmentation = bits.within("segmentation_params", () -> Segmentation.read(bits, header));
    readBlockDeltas(bits, header.blockCopy);
    boolean lossless =
        !hasQuantiserDeltas
            && quantiserIndex + Collections.max(segmentation.quantiserOffsets()) <= 0;
    if (!lossless && !header.blockCopy) {
      bits.structure("loop_filter_params", () -> readLoopFilter(bits));
      if (sequence.cdef) {
        bits.structure("cdef_params", () -> readCdef(bits));
      }
    }
    if (sequence.restoration && !header.blockCopy && (!lossless || size.isUpscaled())) {
      bits.structure("lr_params", () -> readRestoration(bits, sequence.largeSuperblocks));
    }
    bits.bits("tx_mode_select", lossless ? 0 : 1);
    if (!header.isIntra()) {
      boolean compound = bits.flag("reference_select");
      bits.bits("skip_mode_present", compound && hasSkipModePair(header) ? 1 : 0);
      bits.bits("allow_warped_motion", sequence.warpedMotion && !header.errorResilient ? 1 : 0);
    }
    bits.flag("reduced_tx_set");
    hasGlobalMotion =
        !header.isIntra()
            && bits.within(
                "global_motion_params", () -> GlobalMotion.read(bits, header.highPrecision));
    grain = bits.within("film_grain_params", () -> FilmGrain.read(bits, header));
  }

  private void readQuantiser(BitReader bits) {
    quantiserIndex = bits.bits("base_q_idx", 8);
    readQuantiserDelta(bits, "delta_q_y_dc");
    if (colour.hasChroma()) {
      boolean separate = colour.separateChromaQuantisers() && bits.flag("diff_uv_delta");
      readQuantiserDelta(bits, "delta_q_u_dc");
      readQuantiserDelta(bits, "delta_q_u_ac");
      if (separate) {
        readQuantiserDelta(bits, "delta_q_v_dc");
        readQuantiserDelta(bits, "delta_q_v_ac");
      }
    }
    if (bits.flag("using_qmatrix")) {
      bits.fields(colour.separateChromaQuantisers() ? "qm_y:4 qm_u:4 qm_v:4" : "qm_y:4 qm_u:4");
    }
  }

  private void readQuantiserDelta(BitReader bits, String element) {
    int delta = bits.flag("delta_coded") ? bits.signed(element, DELTA_BITS) : 0;
    hasQuantiserDeltas |= delta != 0;
  }

  private void readBlockDeltas(BitReader bits, boolean blockCopy) {
    if (quantiserIndex > 0 && bits.flag("delta_q_present")) {
      bits.bits("delta_q_res", 2);
      if (!blockCopy && bits.flag("delta_lf_present")) {
        bits.fields("delta_lf_res:2 delta_lf_multi");
      }
    }
  }

  private void readLoopFilter(BitReader bits) {
    int lumaLevels = bits.bits("loop_filter_level[0]", 6) + bits.bits("loop_filter_level[1]", 6);
    if (colour.hasChroma() && lumaLevels > 0) {
      bits.bits("loop_filter_level[2]", 6);
      bits.bits("loop_filter_level[3]", 6);
    }
    bits.bits("loop_filter_sharpness", 3);
    boolean usesDeltas = bits.flag("loop_filter_delta_enabled");
    int sent = 0;
    if (usesDeltas && bits.flag("loop_filter_delta_update")) {
      for (int i = 0; i < FILTER_DELTAS; i++) {
        if (bits.flag(i < REFERENCE_DELTAS ? "update_ref_delta" : "update_mode_delta")) {
          bits.signed(
              i < REFERENCE_DELTAS ? "loop_filter_ref_deltas" : "loop_filter_mode_deltas",
              DELTA_BITS);
          sent++;
        }
      }
    }
    keepsFilterDeltas = usesDeltas && sent < FILTER_DELTAS;
  }

  private void readCdef(BitReader bits) {
    bits.bits("cdef_damping_minus_3", 2);
    for (int presets = 1 << bits.bits("cdef_bits", 2); presets > 0; presets--) {
      bits.bits("cdef_y_pri_strength", 4);
      bits.bits("cdef_y_sec_strength", 2);
      if (colour.hasChroma()) {
        bits.bits("cdef_uv_pri_strength", 4);
        bits.bits("cdef_uv_sec_strength", 2);
      }
    }
  }

  private void readRestoration(BitReader bits, boolean largeSuperblocks) {
    boolean luma = bits.bits("lr_type", 2) != 0;
    boolean chroma = colour.hasChroma() && bits.bits("lr_type", 2) + bits.bits("lr_type", 2) != 0;
    if ((luma || chroma) && bits.flag("lr_unit_shift") && !largeSuperblocks) {
      bits.flag("lr_unit_extra_shift");
    }
    if (chroma && colour.chroma() == Chroma.YUV420) {
      bits.flag("lr_uv_shift");
    }
  }

  /** Skip mode needs a reference in the past, and one in the future or further back (5.9.22). */
  private static boolean hasSkipModePair(FrameHeader header) {
    int nearestPast = FrameHeader.NOT_CODED;
    boolean hasFuture = false;
    for (int name = 0; name < header.referenceSlots.length; name++) {
      int hint = header.reference(name).orderHint();
      hasFuture |= header.distanceTo(name) > 0;
      if (header.distanceTo(name) < 0
          && (nearestPast == FrameHeader.NOT_CODED
              || header.sequence.hintDistance(hint, nearestPast) > 0)) {
        nearestPast = hint;
      }
    }
    boolean hasSecond = hasFuture;
    for (int name = 0; name < header.referenceSlots.length; name++) {
      hasSecond |=
          header.sequence.hintDistance(header.reference(name).orderHint(), nearestPast) < 0;
    }
    return nearestPast != FrameHeader.NOT_CODED && hasSecond;
  }
}
