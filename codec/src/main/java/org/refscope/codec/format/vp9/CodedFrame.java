package org.refscope.codec.format.vp9;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.pipeline.GrowingFrame;
import org.refscope.codec.format.vp9.parse.FrameParser;
import org.refscope.codec.format.vp9.parse.Legacy;
import org.refscope.codec.format.vp9.parse.ParsedFrame;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.NamedReference;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Slots;
import org.refscope.codec.support.bits.BitReader;

/** A decodable frame's bytes, with its uncompressed header read again. */
final class CodedFrame {
  final Vp9Header header;

  private final Picture picture;
  private final byte[] data;

  CodedFrame(Picture picture, CodedPictures stream) {
    this.picture = picture;
    data = Superframe.frameOf(picture, stream);
    header = Vp9State.blankHeaderOf(picture, stream);
    header.read(BitReader.of(data, 0, Math.min(data.length, Vp9Header.MAX_BYTES)));
  }

  FrameParser parserInto(ParsedFrame frame) {
    return new FrameParser(data, frame);
  }

  /**
   * Runs the parser, and reports its faults. What is inherited from a damaged picture makes sound
   * data unreadable, so those faults belong to that picture and are not reported again.
   */
  Legacy parse(FrameParser parser, IntFunction<@Nullable Legacy> earlier, CodedPictures reports) {
    Legacy inherited = Legacy.inheritedBy(picture, earlier);
    Legacy legacy = parser.parse(picture.number(), inherited);
    if (inherited.damagedPicture() == Slots.NO_PICTURE) {
      for (String fault : parser.faults()) {
        reports.report(
            new Problem(
                picture.number(), picture.location().offsetBytes(), Rule.BROKEN_FRAME, fault));
      }
    }
    return legacy;
  }

  /** The frames by reference name. Grey stands in where {@code frames} has none. */
  static IntFunction<GrowingFrame> referencesOf(
      Picture picture, IntFunction<@Nullable GrowingFrame> frames) {
    List<NamedReference> names = NamedReference.allOf(picture);
    return name -> {
      GrowingFrame frame =
          names.get(name).exists() ? frames.apply(names.get(name).picture()) : null;
      return frame != null
          ? frame
          : GrowingFrame.whole(Frame.grey(requireNonNull(picture.format())));
    };
  }
}
