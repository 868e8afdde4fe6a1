package org.refscope.codec.format.vp8;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.slots.IvfEditor;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.format.slots.SlotFeed;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.support.bits.Glossary;
import org.refscope.codec.support.bits.SyntaxUnit;
import org.refscope.codec.support.bits.UnitListing;

/** VP8, at buffer depth. */
final class Vp8Codec extends SlotCodec {
  static final String FOUR_CC = "VP80";

  @Override
  public String title() {
    return "VP8";
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return new Vp8Scanner(source, sink);
  }

  /** Every frame is sent as a shown one, which changes nothing else in VP8. */
  @Override
  protected SlotFeed newFeed(IndexedStream stream) {
    return new SlotFeed() {
      @Override
      public byte[] packetFor(Picture picture, boolean first) {
        byte[] frame = picture.location().read(stream);
        frame[0] |= Vp8Header.SHOW_FRAME_BIT;
        return frame;
      }

      @Override
      public Optional<byte[]> showing(Picture hidden) {
        return Optional.empty();
      }

      /**
       * FFmpeg's threads for token partitions race: on a busy machine, some runs give wrong
       * samples.
       */
      @Override
      public boolean mayUseThreads() {
        return false;
      }
    };
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(
        new IvfEditor(stream, FOUR_CC) {
          @Override
          public String concealment() {
            return "FFmpeg decodes with the references and probabilities that it still holds";
          }

          @Override
          protected Packed pack(List<Picture> kept) {
            return new Packed(List.of(kept.get(0).location().read(stream)), new byte[0]);
          }
        });
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    byte[] frame = picture.location().read(stream);
    long offsetBytes = stream.positionOf(stream.packet(picture.location().firstPacket()), 0);
    return List.of(
        new UnitListing(frame, false, offsetBytes, Glossary.beside(Vp8Codec.class))
            .read(0, () -> new Vp8Header().read(frame, true))
            .finish("frame", "", "macroblock_data"));
  }
}
