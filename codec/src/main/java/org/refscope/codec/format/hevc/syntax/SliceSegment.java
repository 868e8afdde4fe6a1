package org.refscope.codec.format.hevc.syntax;

import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.nal.Elements;
import org.refscope.codec.support.bits.BitReader;
import org.refscope.codec.support.bits.NalUnit;
import org.refscope.codec.support.bits.StreamException;

/** The header of one slice unit. A dependent segment carries on the slice of the one before it. */
public final class SliceSegment {
  /** Enough for the longest header, with its entry points. */
  public static final int MAX_HEADER_BYTES = 16_384;

  public final NalHeader nal;
  public final boolean noOutputOfPriorPics;
  public final boolean dependent;

  /** Where it starts: the place of its first coding tree block in coded order. */
  public final int firstCtb;

  public final SliceHeader slice;

  private final boolean firstInPicture;

  /** Reads the payload {@code bits} of {@code unit} up to the slice data. */
  public SliceSegment(
      NalUnit unit,
      BitReader bits,
      IntFunction<Pps> parameterSets,
      @Nullable SliceSegment previous) {
    nal = NalHeader.read(unit, bits);
    firstInPicture = bits.flag("first_slice_segment_in_pic_flag");
    noOutputOfPriorPics = NalType.isIrap(nal.type()) && bits.flag("no_output_of_prior_pics_flag");
    Pps pps = parameterSets.apply(bits.ue("slice_pic_parameter_set_id", 63));
    dependent =
        !firstInPicture
            && pps.dependentSegmentsEnabled
            && bits.flag("dependent_slice_segment_flag");
    int ctbs = pps.sps.widthInCtbs() * pps.sps.heightInCtbs();
    firstCtb =
        firstInPicture
            ? 0
            : pps.tiles.codedPlace(Elements.index(bits, "slice_segment_address", ctbs));
    if (!dependent) {
      slice = new SliceHeader(bits, nal.type(), pps);
    } else if (previous != null && canFollow(previous, pps)) {
      slice = previous.slice;
    } else {
      throw new StreamException("a dependent segment has lost the start of its slice");
    }
    if (slice.tools != null) {
      readEnd(bits, pps, ctbs);
    }
  }

  /** Whether it is of the same picture; a picture's first segment may have been lost. */
  public boolean continues(SliceSegment previous) {
    return !firstInPicture
        && canFollow(previous, slice.pps)
        && slice.references.equals(previous.slice.references);
  }

  private boolean canFollow(SliceSegment previous, Pps pps) {
    Pps earlier = previous.slice.pps;
    return nal.equals(previous.nal)
        && pps.sps.unit.hasSameBytes(earlier.sps.unit)
        && pps.tiles.equals(earlier.tiles)
        && (firstCtb > previous.firstCtb || pps.sps.separateColourPlanes);
  }

  private static void readEnd(BitReader bits, Pps pps, int ctbs) {
    int entryPoints =
        pps.tilesEnabled || pps.wavefronts ? bits.ue("num_entry_point_offsets", ctbs - 1) : 0;
    int offsetBits = entryPoints > 0 ? bits.ue("offset_len_minus1", 31) + 1 : 0;
    for (int i = 0; i < entryPoints; i++) {
      bits.bits("entry_point_offset_minus1", offsetBits);
    }
    int extensionBytes =
        pps.sliceHeaderExtensionPresent ? bits.ue("slice_segment_header_extension_length", 256) : 0;
    for (int i = 0; i < extensionBytes; i++) {
      bits.bits("slice_segment_header_extension_data_byte", 8);
    }
    if (!bits.flag("alignment_bit_equal_to_one")) {
      throw new StreamException("alignment_bit_equal_to_one is 0");
    }
    bits.alignToByte();
  }
}
