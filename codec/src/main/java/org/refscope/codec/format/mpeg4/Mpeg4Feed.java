package org.refscope.codec.format.mpeg4;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.refscope.codec.ffmpeg.FfmpegDecoder;
import org.refscope.codec.format.anchor.AnchorFeed;
import org.refscope.codec.format.anchor.CodedFrame;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureType;
import org.refscope.codec.support.bits.BitWriter;

/**
 * Gives FFmpeg one coded VOP a packet, packed or not. FFmpeg scales direct vectors by the times of
 * the headers that it has seen, so after a jump it is given headers that set those times right.
 */
final class Mpeg4Feed implements FfmpegDecoder.Feed {

  private final CodedPictures stream;
  private final AnchorFeed frames;
  private int latestFed;

  Mpeg4Feed(CodedPictures stream) {
    this.stream = stream;
    frames = new AnchorFeed(stream, UnaryOperator.identity());
  }

  @Override
  public Packet packetFor(Picture picture, boolean first) {
    if (picture.isNotCoded()) {
      return packetOf(new BitWriter());
    }
    latestFed = picture.number();
    BitWriter out = new BitWriter();
    if (picture.access().randomAccess()) {
      writeGroup(out, VopState.of(picture).baseSeconds());
    }
    byte[] frame = frames.packetFor(picture, first).data();
    out.bytes(frame, 0, frame.length);
    return packetOf(out);
  }

  @Override
  public List<Packet> leadIn(Picture picture, boolean first) {
    if (first || picture.isNotCoded()) {
      return List.of();
    }
    List<Packet> packets = new ArrayList<>(notCodedBefore(picture));
    VopState state = VopState.of(picture);
    if (picture.type() == PictureType.B && state.layer().interlaced) {
      // FFmpeg takes the frame period from the first B header that it sees, which may be left out.
      long ticks = state.span().past() + state.span().frameTicks();
      int second = state.layer().ticksPerSecond;
      packets.add(
          notCoded(
              CodedFrame.Kind.B,
              state.layer(),
              ticks / second - state.baseSeconds(),
              ticks % second));
    }
    return packets;
  }

  /** They give no frame, but those in the place of an anchor move the clock on. */
  private List<Packet> notCodedBefore(Picture picture) {
    return IntStream.range(latestFed + 1, picture.number())
        .mapToObj(stream::picture)
        .filter(Picture::isNotCoded)
        .map(VopState::of)
        .filter(
            state ->
                state.packing() == VopState.Packing.NONE && state.span().equals(VopClock.Span.NONE))
        .map(
            state ->
                notCoded(
                    CodedFrame.Kind.P, state.layer(), state.time().seconds(), state.time().ticks()))
        .toList();
  }

  private static Packet notCoded(
      CodedFrame.Kind kind, ObjectLayer layer, long seconds, long ticks) {
    BitWriter out = new BitWriter();
    out.bits(Integer.SIZE, 0x100 | Mpeg4Scanner.VOP);
    out.bits(2, VopHeader.KINDS.indexOf(kind));
    LongStream.range(0, seconds).forEach(unused -> out.flag(true));
    // The end of modulo_time_base, and a marker; then a marker, and vop_coded.
    out.bits(2, 0b01);
    out.bits(layer.incrementBits, ticks);
    out.bits(2, 0b10);
    out.alignWithZeros();
    return packetOf(out);
  }

  private static void writeGroup(BitWriter out, long seconds) {
    out.bits(Integer.SIZE, 0x100 | Mpeg4Scanner.GROUP);
    out.bits(5, seconds / 3600 % 32);
    out.bits(6, seconds / 60 % 60);
    out.flag(true);
    out.bits(6, seconds % 60);
    // Neither closed nor broken, and then stuffing.
    out.bits(6, 0b000111);
  }

  private static Packet packetOf(BitWriter out) {
    return Packet.of(out.toBytes(), Packet.SideData.NONE);
  }
}
