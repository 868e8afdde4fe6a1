package org.refscope.codec.format.vp9;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.pipeline.PicturePipeline;
import org.refscope.codec.format.slots.IvfEditor;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.format.slots.SlotFeed;
import org.refscope.codec.format.slots.SlotTerms;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.format.vp9.report.Vp9Facets;
import org.refscope.codec.format.vp9.syntax.Vp9Header;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.support.bits.BitWriter;
import org.refscope.codec.support.bits.SyntaxUnit;

/** VP9, at block depth. */
final class Vp9Codec extends SlotCodec {
  static final String FOUR_CC = "VP90";

  @Override
  public String title() {
    return "VP9";
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return new Vp9Scanner(source, sink);
  }

  @Override
  public Depth depth() {
    return Depth.BLOCKS;
  }

  @Override
  public Vocabulary vocabulary() {
    return Vocabulary.PLAIN.with(SlotTerms.with(List.of(), Vp9Facets.ALL));
  }

  @Override
  public Optional<FrameDecoder> newOwnDecoder(CodedPictures stream) {
    return Optional.of(new Vp9Decoder(stream, PicturePipeline.defaultThreads()));
  }

  @Override
  protected Optional<BlockAnalyzer> newAnalyzer(CodedPictures stream) {
    return Optional.of(new Vp9Analyzer(stream));
  }

  /** FFmpeg gives a hidden picture only out of a slot. */
  @Override
  public boolean suitsFfmpeg(Picture picture) {
    return stepOf(picture).shown() || picture.reference();
  }

  @Override
  protected SlotFeed newFeed(IndexedStream stream) {
    return new SlotFeed() {
      @Override
      public byte[] packetFor(Picture picture, boolean first) {
        return Superframe.frameOf(picture, stream);
      }

      @Override
      public Optional<byte[]> showing(Picture hidden) {
        return stepOf(hidden).after().slotsOf(hidden.number()).stream()
            .findFirst()
            .map(slot -> showExisting(Vp9State.of(hidden).profile, slot));
      }
    };
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(
        new IvfEditor(stream, FOUR_CC) {
          @Override
          public String concealment() {
            return "the decoder goes on with the slots and probabilities that it still holds, and blocks that it cannot read repeat LAST";
          }

          @Override
          protected Packed pack(List<Picture> kept) {
            List<byte[]> frames =
                kept.stream().map(picture -> Superframe.frameOf(picture, stream)).toList();
            return new Packed(frames, Superframe.indexOf(frames));
          }
        });
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    return Vp9Listing.of(picture, stream);
  }

  /** A header that shows the picture in a slot, and changes nothing in a decoder. */
  private static byte[] showExisting(int profile, int slot) {
    BitWriter header = new BitWriter();
    header.bits(2, Vp9Header.FRAME_MARKER);
    header.bits(1, profile & 1);
    header.bits(1, profile >> 1);
    header.bits(profile == 3 ? 1 : 0, 0);
    header.flag(true);
    header.bits(3, slot);
    return header.toBytes();
  }
}
