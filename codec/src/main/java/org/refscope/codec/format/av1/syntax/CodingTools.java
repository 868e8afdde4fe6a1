package org.refscope.codec.format.av1.syntax;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.IntStream;
import org.refscope.codec.support.bits.BitReader;

/** The second half of a frame header: tiles, quantisers, filters, and the tools of inter frames. */
public final class CodingTools {
  public final Tiles tiles;
  public final Quantiser quantiser;
  public final Segmentation segmentation;
  public final BlockDeltas deltas;
  public final LoopFilter loopFilter;
  public final Cdef cdef;
  public final Restoration restoration;

  /** Whether blocks choose their transform sizes. If not, each takes the largest. */
  public final boolean selectsTxSize;

  public final boolean allowsCompound;

  /** The two references of skip mode, counting from LAST as 0; empty without that mode. */
  public final List<Integer> skipModeReferences;

  public final boolean allowsLocalWarp;
  public final boolean reducedTxSet;
  public final GlobalMotion globalMotion;
  public final FilmGrain grain;

  CodingTools(BitReader bits, FrameHeader header) {
    SequenceHeader sequence = header.sequence;
    ColourConfig colour = sequence.colour;
    FrameSize size = requireNonNull(header.size);
    SavedSettings earlier = header.inherited();
    tiles = bits.within("tile_info", () -> Tiles.read(bits, sequence, size));
    quantiser = bits.within("quantization_params", () -> new Quantiser(bits, colour));
    segmentation = bits.within("segmentation_params", () -> Segmentation.read(bits, header));
    deltas = BlockDeltas.read(bits, quantiser.baseIndex, header.blockCopy);
    boolean lossless = IntStream.range(0, Segmentation.SEGMENTS).allMatch(this::isLossless);
    boolean filtered = !lossless && !header.blockCopy;
    loopFilter =
        filtered
            ? bits.within(
                "loop_filter_params", () -> LoopFilter.read(bits, colour, earlier.loopFilter()))
            : LoopFilter.OFF;
    cdef =
        filtered && sequence.cdef
            ? bits.within("cdef_params", () -> Cdef.read(bits, colour))
            : Cdef.OFF;
    restoration =
        sequence.restoration && !header.blockCopy && (!lossless || size.isUpscaled())
            ? bits.within("lr_params", () -> Restoration.read(bits, sequence))
            : Restoration.OFF;
    selectsTxSize = !lossless && bits.flag("tx_mode_select");
    boolean inter = !header.isIntra();
    allowsCompound = inter && bits.flag("reference_select");
    List<Integer> pair = allowsCompound ? skipModePair(header) : List.of();
    skipModeReferences = !pair.isEmpty() && bits.flag("skip_mode_present") ? pair : List.of();
    allowsLocalWarp =
        inter
            && sequence.warpedMotion
            && !header.errorResilient
            && bits.flag("allow_warped_motion");
    reducedTxSet = bits.flag("reduced_tx_set");
    globalMotion =
        inter
            ? bits.within(
                "global_motion_params",
                () -> GlobalMotion.read(bits, header.highPrecision, earlier.globalMotion()))
            : GlobalMotion.NONE;
    grain = bits.within("film_grain_params", () -> FilmGrain.read(bits, header));
  }

  /** A segment's quantiser index, where the frame's or the superblock's is {@code index}. */
  public int quantiserIndex(int segment, int index) {
    return Math.max(0, Math.min(255, index + segmentation.value(segment, Segmentation.QUANTISER)));
  }

  public boolean isLossless(int segment) {
    return !quantiser.hasDeltas() && quantiserIndex(segment, quantiser.baseIndex) == 0;
  }

  /** The nearest reference in the past, with the nearest in the future or further back (5.9.22). */
  private static List<Integer> skipModePair(FrameHeader header) {
    int past = nearest(header, header.orderHint, -1);
    if (past == FrameHeader.NOT_CODED) {
      return List.of();
    }
    int other = nearest(header, header.orderHint, 1);
    if (other == FrameHeader.NOT_CODED) {
      other = nearest(header, header.reference(past).orderHint(), -1);
    }
    return other == FrameHeader.NOT_CODED
        ? List.of()
        : List.of(Math.min(past, other), Math.max(past, other));
  }

  /** The first of the references nearest to an order hint, before it (-1) or after it (1). */
  private static int nearest(FrameHeader header, int fromHint, int direction) {
    SequenceHeader sequence = header.sequence;
    int best = FrameHeader.NOT_CODED;
    for (int name = 0; name < header.referenceSlots.length; name++) {
      int hint = header.reference(name).orderHint();
      if (direction * sequence.hintDistance(hint, fromHint) > 0
          && (best == FrameHeader.NOT_CODED
              || direction * sequence.hintDistance(hint, header.reference(best).orderHint()) < 0)) {
        best = name;
      }
    }
    return best;
  }
}
