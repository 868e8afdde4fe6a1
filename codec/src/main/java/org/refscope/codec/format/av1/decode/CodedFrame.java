package org.refscope.codec.format.av1.decode;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.av1.grain.GrainSynthesis;
import org.refscope.codec.format.av1.parse.FrameParser;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Planes;
import org.refscope.codec.format.av1.predict.ReferenceFrame;
import org.refscope.codec.format.av1.syntax.ColourConfig;
import org.refscope.codec.format.av1.syntax.FrameHeader;
import org.refscope.codec.format.av1.syntax.FrameSize;
import org.refscope.codec.format.av1.syntax.Tiles;
import org.refscope.codec.format.pipeline.RowProgress;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Inheritance;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Slots;

/** A picture's header and tiles, read back from the stream. */
public record CodedFrame(Picture picture, FrameHeader header, List<Tiles.Data> tiles) {
  /** Reads the frames of one stream. It is asked only for decodable pictures that have blocks. */
  public interface Source {
    CodedFrame read(Picture picture);
  }

  /** The pictures whose {@link Legacy} one needs. The index has what its header inherits. */
  static List<Integer> lendersOf(Picture picture) {
    return SlotCodec.stepOf(picture).inherited().stream()
        .filter(taken -> taken.state() != Inheritance.State.FILM_GRAIN)
        .map(Inheritance::picture)
        .distinct()
        .toList();
  }

  /** A parser that tells {@code stream} of any damage. */
  FrameParser parser(CodedPictures stream) {
    return new FrameParser(
        picture.number(),
        header,
        tiles,
        message ->
            stream.report(
                new Problem(
                    picture.number(),
                    picture.location().offsetBytes(),
                    Rule.BROKEN_FRAME,
                    message)));
  }

  /**
   * From what is kept by picture number, to the same by the slots that this one is decoded with.
   */
  <T> IntFunction<@Nullable T> bySlot(IntFunction<@Nullable T> byPicture) {
    Slots slots = SlotCodec.stepOf(picture).before();
    return slot -> byPicture.apply(slots.pictureIn(slot));
  }

  /** The frame behind each reference from {@link Block#LAST} on; grey where that is lost. */
  IntFunction<ReferenceFrame> references(IntFunction<@Nullable ReferenceFrame> byPicture) {
    IntFunction<@Nullable ReferenceFrame> inSlot = bySlot(byPicture);
    return reference -> {
      int slot = header.referenceSlots[reference - Block.LAST];
      FrameSize size = requireNonNull(header.slots[slot].size());
      FrameFormat expected = formatAt(size.width(), size.height());
      ReferenceFrame found = inSlot.apply(slot);
      // Grey takes this frame's size: that assumed for a lost frame is the sequence's largest,
      // which may be too large to scale or to allocate.
      return found != null && found.planes().fits(expected)
          ? found
          : new ReferenceFrame(Planes.of(Frame.grey(codedFormat())), RowProgress.complete());
    };
  }

  boolean hasGrain() {
    return requireNonNull(header.tools).grain.applied();
  }

  FrameFormat format() {
    return requireNonNull(picture.format());
  }

  /** Its format before super-resolution. */
  FrameFormat codedFormat() {
    return formatAt(requireNonNull(header.size).codedWidth(), format().codedHeight());
  }

  /** The frame as it is shown: with film grain, if it has any. */
  Frame shown(Planes planes) {
    return hasGrain()
        ? GrainSynthesis.apply(
            planes, requireNonNull(header.tools).grain, header.sequence.colour, format())
        : planes.toFrame(format());
  }

  private FrameFormat formatAt(int width, int height) {
    ColourConfig colour = header.sequence.colour;
    return FrameFormat.uncropped(
        width, height, colour.chroma(), colour.bitDepth(), colour.appearance());
  }
}
