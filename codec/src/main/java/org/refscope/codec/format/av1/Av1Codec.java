package org.refscope.codec.format.av1;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.format.slots.SlotCodec;
import org.refscope.codec.format.slots.SlotFeed;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.support.bits.SyntaxUnit;

/** AV1, at buffer depth. */
final class Av1Codec extends SlotCodec {
  static final String FOUR_CC = "AV01";

  @Override
  public String title() {
    return "AV1";
  }

  @Override
  public Vocabulary vocabulary() {
    return Av1Words.VOCABULARY;
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return new Av1Scanner(source, sink);
  }

  @Override
  public boolean givesFrameOf(Picture picture) {
    return stepOf(picture).shown() || Av1Feed.canShowEarly(picture);
  }

  @Override
  protected SlotFeed newFeed(IndexedStream stream) {
    return new Av1Feed(stream);
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(new Av1Editor(stream));
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    return Av1Listing.of(picture, stream);
  }
}
