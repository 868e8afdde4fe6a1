package org.refscope.codec.format.hevc.scan;

import java.util.List;
import org.refscope.codec.format.dpb.SequenceStart;
import org.refscope.codec.format.hevc.syntax.NalHeader;
import org.refscope.codec.format.hevc.syntax.Pps;
import org.refscope.codec.model.Layering;
import org.refscope.codec.model.Structure;

/**
 * What many pictures of a stream have in common, so that they can share one object.
 *
 * @param parameterSets the sets that the slices name
 * @param lengthSize how units are framed in the packets
 * @param nal the slices' type and sub-layer
 * @param start whether the picture starts a sequence
 * @param skipped whether a decoder throws it away, as it leads the start of its sequence
 * @param output pic_output_flag
 * @param noOutputOfPriorPics no_output_of_prior_pics_flag
 * @param field the field that it holds, in a stream that codes each field as a picture
 * @param layering its layers
 * @param needsOwnDecoder whether the stream, up to here, has used something that FFmpeg gets wrong
 */
public record Traits(
    List<Pps> parameterSets,
    int lengthSize,
    NalHeader nal,
    SequenceStart start,
    boolean skipped,
    boolean output,
    boolean noOutputOfPriorPics,
    Structure field,
    Layering layering,
    boolean needsOwnDecoder) {}
