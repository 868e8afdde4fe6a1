package org.refscope.codec.format.hevc.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.StreamException;

/** What all segments of one slice share. */
public final class SliceHeader {
  private static final List<PictureType> TYPES =
      List.of(PictureType.B, PictureType.P, PictureType.I);

  public final Pps pps;
  public final PictureType type;
  public final boolean output;
  public final DeclaredReferences references;
  public final boolean saoLuma;
  public final boolean saoChroma;
  public final List<ListSyntax> lists;

  /** Null if the slice uses a tool that our decoder lacks. */
  public final @Nullable SliceTools tools;

  SliceHeader(BitReader bits, int nalType, Pps pps) {
    this.pps = pps;
    Sps sps = pps.sps;
    for (int i = 0; i < pps.extraSliceHeaderBits; i++) {
      bits.flag("slice_reserved_flag");
    }
    type = TYPES.get(bits.ue("slice_type", 2));
    if (NalType.isIrap(nalType) && type != PictureType.I && !pps.currentPictureIsReference) {
      throw new StreamException("slice_type is " + type + " in a random access picture");
    }
    output = !pps.outputFlagPresent || bits.flag("pic_output_flag");
    if (sps.separateColourPlanes) {
      bits.bits("colour_plane_id", 2);
    }
    boolean idr = NalType.isIdr(nalType);
    references = idr ? DeclaredReferences.OF_IDR : DeclaredReferences.read(bits, sps);
    boolean temporalMvp =
        !idr && sps.temporalMvpEnabled && bits.flag("slice_temporal_mvp_enabled_flag");
    saoLuma = sps.saoEnabled && bits.flag("slice_sao_luma_flag");
    saoChroma = sps.saoEnabled && sps.hasChroma() && bits.flag("slice_sao_chroma_flag");
    lists =
        ListSyntax.readBoth(
            bits, pps, type, references.usedCount() + (pps.currentPictureIsReference ? 1 : 0));
    tools =
        pps.unsupportedTool().isPresent()
            ? null
            : new SliceTools(bits, pps, type, lists, temporalMvp, saoLuma || saoChroma);
  }
}
