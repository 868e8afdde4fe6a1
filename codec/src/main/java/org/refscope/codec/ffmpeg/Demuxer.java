package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_DISPLAYMATRIX;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_NEW_EXTRADATA;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_PALETTE;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_CORRUPT;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_DISCARD;
import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_FLAG_KEY;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_alloc;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_free;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_side_data_get;
import static org.bytedeco.ffmpeg.global.avcodec.avcodec_get_name;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_NOTIMESTAMPS;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_NO_BYTE_SEEK;
import static org.bytedeco.ffmpeg.global.avformat.AVFMT_TS_DISCONT;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BACKWARD;
import static org.bytedeco.ffmpeg.global.avformat.AVSEEK_FLAG_BYTE;
import static org.bytedeco.ffmpeg.global.avformat.av_seek_frame;
import static org.bytedeco.ffmpeg.global.avformat.avformat_index_get_entries_count;
import static org.bytedeco.ffmpeg.global.avformat.avformat_index_get_entry;
import static org.bytedeco.ffmpeg.global.avutil.AVCOL_RANGE_JPEG;
import static org.bytedeco.ffmpeg.global.avutil.AVERROR_EOF;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_AUDIO;
import static org.bytedeco.ffmpeg.global.avutil.AVMEDIA_TYPE_VIDEO;
import static org.bytedeco.ffmpeg.global.avutil.av_display_rotation_get;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVCodecParameters;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.javacpp.IntPointer;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Track;
import org.refscope.codec.support.files.InputException;

/** Reads the packets of one video track. Use it from one thread at a time. */
public final class Demuxer implements PacketSource {

  private static final Set<String> VERBATIM = Set.of("mov", "h264", "hevc", "mpegvideo", "vc1");
  private static final int MAX_PACKET_BYTES = 256 << 20;

  private final Path file;
  private final Container container;
  private final AVStream stream;
  private final Track track;
  private final AVPacket packet;
  private @Nullable String failure;

  public Demuxer(Path file, int streamNumber, boolean honourEditList, DemuxerHints hints) {
    this.file = file;
    // Two threads that initialise FFmpeg's classes in different orders could block each other.
    Ffmpeg.load();
    container = new Container(file, honourEditList, hints);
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
    track = describeTrack(sound, video);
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
    int count = track.container().equals("mov") ? avformat_index_get_entries_count(stream) : 0;
    return IntStream.range(0, count)
        .mapToLong(i -> avformat_index_get_entry(stream, i).pos())
        .toArray();
  }

  /** How many packets the container's header promises, or 0. */
  public long statedPacketCount() {
    return stream.nb_frames();
  }

  @Override
  public @Nullable Packet read() {
    int status = container.read(stream.index(), packet);
    if (status < 0 || packet.size() > MAX_PACKET_BYTES) {
      String error = status < 0 ? Ffmpeg.describe(status) : "a packet is larger than 256 MB";
      failure = status == AVERROR_EOF || (status < 0 && container.isAtEnd()) ? null : error;
      return null;
    }
    int flags = packet.flags();
    boolean timed = track.tickSeconds() > 0;
    Packet.Header header =
        new Packet.Header(
            packet.pos(),
            packet.size(),
            timed ? packet.pts() : Packet.UNKNOWN_TIME,
            timed ? packet.dts() : Packet.UNKNOWN_TIME,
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

  private Track describeTrack(boolean sound, List<Integer> video) {
    AVCodecParameters parameters = stream.codecpar();
    // For a raw stream FFmpeg makes up times and a rate, which must not pass for the stream's own.
    boolean timed = !container.hasFormatFlag(AVFMT_NOTIMESTAMPS);
    double average = Ffmpeg.ratio(stream.avg_frame_rate());
    double rate = timed && average > 0 ? average : Ffmpeg.ratio(parameters.framerate());
    Appearance appearance =
        new Appearance(
            parameters.color_space(),
            parameters.color_range() == AVCOL_RANGE_JPEG,
            Ffmpeg.ratio(stream.sample_aspect_ratio()));
    return new Track(
        stream.index(),
        container.formatName(),
        avcodec_get_name(parameters.codec_id()).getString(),
        rotationDegrees(),
        rate,
        timed ? Ffmpeg.ratio(stream.time_base()) : 0,
        container.hasFormatFlag(AVFMT_TS_DISCONT),
        appearance,
        sound,
        video);
  }

  private int rotationDegrees() {
    AVCodecParameters parameters = stream.codecpar();
    AVPacketSideData matrix =
        av_packet_side_data_get(
            parameters.coded_side_data(),
            parameters.nb_coded_side_data(),
            AV_PKT_DATA_DISPLAYMATRIX);
    if (matrix == null || matrix.size() < 9 * Integer.BYTES) {
      return 0;
    }
    double counterclockwise = av_display_rotation_get(new IntPointer(matrix.data()));
    return 90 * Math.floorMod(Math.round(-counterclockwise / 90), 4);
  }
}
