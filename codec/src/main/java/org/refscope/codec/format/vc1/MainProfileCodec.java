package org.refscope.codec.format.vc1;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.format.anchor.AnchorFeed;
import org.refscope.codec.format.spi.Codec;
import org.refscope.codec.format.spi.Editor;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.PacketScanner;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.support.bits.SyntaxUnit;

/** VC-1's Simple and Main profiles, at buffer depth. */
final class MainProfileCodec implements Codec {

  @Override
  public String title() {
    return "VC-1";
  }

  @Override
  public Depth depth() {
    return Depth.BUFFER;
  }

  @Override
  public PacketScanner newScanner(PacketSource source, PictureSink sink) {
    return new MainProfileScanner(source.configuration(), source.statedSize(), sink);
  }

  @Override
  public Optional<FrameDecoder> newFfmpegDecoder(PacketSource source, IndexedStream stream) {
    return Optional.of(
        new FfmpegDecoder(source, stream, new AnchorFeed(stream, UnaryOperator.identity())));
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(new RcvEditor(stream));
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    return Vc1Listing.ofMainProfile(stream.firstConfiguration(), picture, stream);
  }
}
