package org.refscope.codec.format.vvc.scan;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.vvc.syntax.NalHeader;
import org.refscope.codec.format.vvc.syntax.Pps;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Structure;

/**
 * What many pictures of a stream have in common, so that they can share one object.
 *
 * @param pps the set that its header names
 * @param lengthSize how units are framed in the packets
 * @param nal the type that the picture counts as, its layer and its sub-layer
 * @param sliceTypes the types of its slices, once each
 * @param start whether it starts a sequence
 * @param skipped whether a decoder throws it away, as it leads the start of its sequence
 * @param reference false if ph_non_ref_pic_flag is set
 * @param output ph_pic_output_flag
 * @param noOutputOfPriorPics sh_no_output_of_prior_pics_flag
 * @param field the field that it holds, in a stream that codes each field as a picture
 * @param layering its layers
 */
public record Traits(
    Pps pps,
    int lengthSize,
    NalHeader nal,
    List<Integer> sliceTypes,
    SequenceStart start,
    boolean skipped,
    boolean reference,
    boolean output,
    boolean noOutputOfPriorPics,
    Structure field,
    Layering layering) {
  private static final Set<Integer> DECODED_DEPTHS = Set.of(8, 10, 12);

  /** Why FFmpeg cannot give the picture's samples, if that is known beforehand. */
  public Optional<String> whyNoPixels() {
    int depth = pps.format.maxBits();
    if (!DECODED_DEPTHS.contains(depth)) {
      return Optional.of("FFmpeg decodes VVC of 8, 10 or 12 bits, and this stream has " + depth);
    }
    return nal.layerId() == 0
        ? Optional.empty()
        : Optional.of(
            "FFmpeg decodes only layer 0 of VVC, and this stream's lowest is " + nal.layerId());
  }
}
