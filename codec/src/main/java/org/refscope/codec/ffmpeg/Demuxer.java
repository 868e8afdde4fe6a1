package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_NEW_EXTRADATA;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_PALETTE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_DISCARD;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_side_data_get;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_NOTIMESTAMPS;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_NO_BYTE_SEEK;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_TS_DISCONT;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BACKWARD;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BYTE;
import static org.bytedeco.ffmpeg.global.avformat.av_seek_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_index_get_entries_count;
import static org.bytedeco.ffmpeg.global.avformat.avformat_index_get_entry;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVIndexEntry;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Contents;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Limits;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.RawFormat;
import org.refscope.codec.model.Track;
import org.refscope.codec.support.files.InputException;

/** Reads the packets of one video track. Use it from one thread at a time. */
public final class Demuxer implements PacketSource {

  private static final Set<String> VERBATIM =
      Set.of("mov", "h264", "hevc", "mpegvideo", "m4v", "vc1", "rawvideo");

  /** These store one time for each packet, in decode order; FFmpeg guesses presentation times. */
  private static final Set<String> DECODE_TIMES_ONLY = Set.of("avi", "asf");

  private final Path file;
  private final Container container;
  private final AVStream stream;
  private final Track track;
  private final AVPacket packet;
  private @Nullable String failure;
  private boolean encrypted;
  private boolean started;
  private boolean decodeTimesOnly;

  public Demuxer(Path file, InputOptions options, boolean honourEditList, DemuxerHints hints) {
    int streamNumber = options.stream();
    this.file = file;
    // Two threads that initialise FFmpeg's classes in different orders could block each other.
    Ffmpeg.load();
    container = new Container(file, options, honourEditList, hints);
    List<Integer> video = container.streams(AVMEDIA_TYPE_VIDEO);
    boolean sound = !container.streams(AVMEDIA_TYPE_AUDIO).isEmpty();
    if (video.isEmpty() || (streamNumber != FIRST_VIDEO && !video.contains(streamNumber))) {
      container.close();
      String none = sound ? "it has sound only, and no video" : "it has no video track";
      throw new InputException(
          file,
          video.isEmpty()
              ? none
              : "stream " + streamNumber + " is no video track; these are: " + video);
    }
    stream = container.context().streams(streamNumber == FIRST_VIDEO ? video.get(0) : streamNumber);
    container.select(stream.index());
    track = Tracks.describe(container, stream);
    decodeTimesOnly = DECODE_TIMES_ONLY.contains(track.container());
    packet = av_packet_alloc();
  }

  @Override
  public Path file() {
    return file;
  }

  @Override
  public Track track() {
    return track;
  }

  @Override
  public Contents contents() {
    return ContentsReader.read(container.context());
  }

  @Override
  public byte[] configuration() {
    return Ffmpeg.copy(stream.codecpar().extradata(), stream.codecpar().extradata_size());
  }

  @Override
  public Area statedSize() {
    return new Area(0, 0, stream.codecpar().width(), stream.codecpar().height());
  }

  @Override
  public boolean packetsAreVerbatim() {
    return VERBATIM.contains(track.container());
  }

  @Override
  public long[] listedPositions() {
    return IntStream.range(0, listedCount())
        .mapToLong(i -> container.positionInFile(avformat_index_get_entry(stream, i).pos()))
        .toArray();
  }

  /** The packets' own flags do not tell: FFmpeg then works them out from the coded data. */
  @Override
  public boolean listsOnlyKeyFrames() {
    int count = listedCount();
    return count > 1
        && IntStream.range(0, count)
            .allMatch(
                i ->
                    (avformat_index_get_entry(stream, i).flags() & AVIndexEntry.AVINDEX_KEYFRAME)
                        != 0);
  }

  /** How many packets the container's header promises, or 0. */
  public long statedPacketCount() {
    return stream.nb_frames();
  }

  @Override
  public @Nullable Packet read() {
    int status = container.read(stream.index(), packet);
    if (status < 0 || packet.size() > Limits.MAX_PACKET_BYTES) {
      String error = status < 0 ? Ffmpeg.describe(status) : "a packet is larger than 256 MB";
      failure = status == AVERROR_EOF || (status < 0 && container.isAtEnd()) ? null : error;
      return null;
    }
    if (packet.side_data_elems() > 0 && Encryption.covers(packet)) {
      encrypted = true;
      return null;
    }
    // Any container may be so, as Matroska is with a track that was taken over from AVI.
    decodeTimesOnly |= !started && !track.clockJumps() && packet.pts() == Packet.UNKNOWN_TIME;
    started = true;
    int flags = packet.flags();
    boolean timed = track.tickSeconds() > 0;
    Packet.Header header =
        new Packet.Header(
            container.positionInFile(packet.pos()),
            packet.size(),
            timed && !decodeTimesOnly ? packet.pts() : Packet.UNKNOWN_TIME,
            timed ? packet.dts() : Packet.UNKNOWN_TIME,
            timed ? (int) Math.max(0, Math.min(Integer.MAX_VALUE, packet.duration())) : 0,
            (flags & AV_PKT_FLAG_KEY) != 0,
            (flags & AV_PKT_FLAG_DISCARD) != 0,
            (flags & AV_PKT_FLAG_CORRUPT) != 0,
            sideData());
    return new Packet(header, Ffmpeg.copy(packet.data(), packet.size()));
  }

  @Override
  public Optional<String> failure() {
    return Optional.ofNullable(failure);
  }

  @Override
  public int decoderDelayFrames() {
    return stream.codecpar().video_delay();
  }

  @Override
  public boolean metEncryption() {
    return encrypted;
  }

  /** The scheme, if the container says that the whole track is encrypted. */
  public Optional<String> encryption() {
    return Encryption.schemeOf(file, track, stream);
  }

  /** The shape of the frames, if the file is read as raw samples. */
  public Optional<RawFormat> rawFormat() {
    return container.rawFormat();
  }

  @Override
  public boolean seeksByPosition() {
    return container.hasFormatFlag(AVFMT_TS_DISCONT | AVFMT_NOTIMESTAMPS)
        && !container.hasFormatFlag(AVFMT_NO_BYTE_SEEK)
        && !track.container().equals("ogg");
  }

  @Override
  public boolean seekBefore(Packet.Header known) {
    if (seeksByPosition()) {
      return av_seek_frame(
              container.context(), stream.index(), known.positionBytes(), AVSEEK_FLAG_BYTE)
          >= 0;
    }
    long ticks =
        known.decodeTicks() == Packet.UNKNOWN_TIME
            ? known.presentationTicks()
            : known.decodeTicks();
    return ticks != Packet.UNKNOWN_TIME
        && av_seek_frame(container.context(), stream.index(), ticks, AVSEEK_FLAG_BACKWARD) >= 0;
  }

  @Override
  public void close() {
    if (!packet.isNull()) {
      av_packet_free(packet);
      packet.setNull();
    }
    container.close();
  }

  AVCodecParameters parameters() {
    return stream.codecpar();
  }

  /** The entries of an MP4 file's sample table; other containers list only some packets. */
  private int listedCount() {
    return track.container().equals("mov") ? avformat_index_get_entries_count(stream) : 0;
  }

  private Packet.SideData sideData() {
    return packet.side_data_elems() == 0
        ? Packet.SideData.NONE
        : new Packet.SideData(sideData(AV_PKT_DATA_NEW_EXTRADATA), sideData(AV_PKT_DATA_PALETTE));
  }

  private byte[] sideData(int type) {
    AVPacketSideData found =
        av_packet_side_data_get(packet.side_data(), packet.side_data_elems(), type);
    return found == null ? new byte[0] : Ffmpeg.copy(found.data(), found.size());
  }
}
