package org.refscope.codec.format.vc1;

import java.util.List;
import java.util.Optional;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.format.anchor.AnchorFeed;
import org.refscope.codec.format.anchor.StartCodeEditor;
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

/** VC-1's Advanced profile, at buffer depth. */
final class AdvancedProfileCodec implements Codec {
  private static final int SEQUENCE_START_CODE = 0x100 | AdvancedProfileScanner.SEQUENCE;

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
    return new AdvancedProfileScanner(source.configuration(), source.packetsAreVerbatim(), sink);
  }

  @Override
  public Optional<FrameDecoder> newFfmpegDecoder(PacketSource source, IndexedStream stream) {
    return Optional.of(
        new FfmpegDecoder(
            source, stream, new AnchorFeed(stream, AdvancedProfileScanner::withStartCode)));
  }

  @Override
  public Optional<Editor> newEditor(IndexedStream stream) {
    return Optional.of(
        new StartCodeEditor(
            stream, "vc1", SEQUENCE_START_CODE, AdvancedProfileScanner::withStartCode));
  }

  @Override
  public List<SyntaxUnit> syntaxOf(Picture picture, IndexedStream stream) {
    return Vc1Listing.ofAdvancedProfile(picture, stream, stream.packetsAreVerbatim());
  }
}
