package org.refscope.codec.format.slots;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SlotStep;

/** What AV1, VP9 and VP8 do alike. */
public abstract class SlotCodec implements Codec {
  protected abstract SlotFeed newFeed(IndexedStream stream);

  @Override
  public Depth depth() {
    return Depth.BUFFER;
  }

  @Override
  public Optional<FrameDecoder> newFfmpegDecoder(PacketSource source, IndexedStream stream) {
    return Optional.of(new SlotDecoder(source, stream, newFeed(stream)));
  }

  /**
   * The analyzer of a codec at block depth. It is asked only about decodable pictures with blocks.
   */
  protected Optional<BlockAnalyzer> newAnalyzer(CodedPictures stream) {
    return Optional.empty();
  }

  @Override
  public final Optional<BlockAnalyzer> newBlockAnalyzer(CodedPictures stream) {
    return newAnalyzer(stream).map(own -> new SlotAnalyzer(stream, own));
  }

  public static SlotStep stepOf(Picture picture) {
    return (SlotStep) requireNonNull(picture.buffer());
  }
}
