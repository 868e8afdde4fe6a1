package org.refscope.codec.ffmpeg;

import static org.bytedeco.ffmpeg.global.avcodec.AV_PKT_DATA_ENCRYPTION_INFO;
import static org.bytedeco.ffmpeg.global.avcodec.av_packet_side_data_get;
import static org.bytedeco.ffmpeg.global.avutil.av_dict_get;
import static org.bytedeco.ffmpeg.global.avutil.av_encryption_info_free;
import static org.bytedeco.ffmpeg.global.avutil.av_encryption_info_get_side_data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.bytedeco.ffmpeg.avcodec.AVPacket;
import org.bytedeco.ffmpeg.avcodec.AVPacketSideData;
import org.bytedeco.ffmpeg.avformat.AVStream;
import org.bytedeco.ffmpeg.avutil.AVEncryptionInfo;
import org.refscope.codec.model.Track;

/** The signs by which containers show that their video is encrypted. */
final class Encryption {
  private static final int HEAD_BYTES = 1 << 20;
  private static final int TS_PACKET_BYTES = 188;
  private static final int TS_SYNC_BYTE = 0x47;
  private static final int SAMPLE_AES_STREAM_TYPE = 0xdb;
  private static final Set<String> PROTECTED_TAGS = Set.of("encv", "drmi");

  /** The GUIDs of ASF's content encryption object and of its extended form, as stored. */
  private static final List<String> ASF_OBJECTS =
      List.of("fbb3112223bdd211b4b700a0c955fc6e", "14e68a292226174cb935dae07ee9289c");

  private Encryption() {}

  /** The scheme, if the container says at its start that the whole track is encrypted. */
  static Optional<String> schemeOf(Path file, Track track, AVStream stream) {
    return switch (track.container()) {
      case "mov" -> named(PROTECTED_TAGS.contains(track.codecTag()), "a protected MP4 track");
      case "matroska" ->
          named(av_dict_get(stream.metadata(), "enc_key_id", null, 0) != null, "WebM encryption");
      case "asf" -> named(hasAsfObject(FileHead.of(file, HEAD_BYTES / 16)), "Windows Media DRM");
      case "mpegts" ->
          named(stream.codecpar().codec_tag() == SAMPLE_AES_STREAM_TYPE, "HLS sample encryption")
              .or(
                  () ->
                      named(
                          isScrambled(FileHead.of(file, HEAD_BYTES), stream.id()),
                          "a scrambled transport stream"));
      default -> Optional.empty();
    };
  }

  /** Whether common encryption covers any of a packet; a stream may start with clear ones. */
  static boolean covers(AVPacket packet) {
    AVPacketSideData found =
        av_packet_side_data_get(
            packet.side_data(), packet.side_data_elems(), AV_PKT_DATA_ENCRYPTION_INFO);
    AVEncryptionInfo info =
        found == null ? null : av_encryption_info_get_side_data(found.data(), found.size());
    if (info == null) {
      return false;
    }
    boolean covered =
        info.subsample_count() == 0
            || IntStream.range(0, info.subsample_count())
                .anyMatch(i -> info.subsamples().position(i).bytes_of_protected_data() != 0);
    av_encryption_info_free(info);
    return covered;
  }

  /**
   * Whether all byte values are as evenly spread as a cipher leaves them; coded video's are not.
   */
  static boolean looksRandom(byte[] head) {
    int[] counts = new int[256];
    for (byte value : head) {
      counts[value & 0xff]++;
    }
    double expected = head.length / 256.0;
    double chiSquare =
        Arrays.stream(counts).mapToDouble(count -> Math.pow(count - expected, 2) / expected).sum();
    // With 255 degrees of freedom, random bytes pass 400 once in about a hundred million files.
    return expected >= 8 && chiSquare < 400;
  }

  private static Optional<String> named(boolean applies, String scheme) {
    return applies ? Optional.of(scheme) : Optional.empty();
  }

  private static boolean hasAsfObject(byte[] head) {
    String hex = HexFormat.of().formatHex(head);
    return ASF_OBJECTS.stream().anyMatch(hex::contains);
  }

  /** Whether most transport packets of a PID have transport_scrambling_control set. */
  private static boolean isScrambled(byte[] head, int pid) {
    int scrambled = 0;
    int all = 0;
    for (int at = 0; at + TS_PACKET_BYTES <= head.length; ) {
      if (head[at] != TS_SYNC_BYTE) {
        at++;
        continue;
      }
      if (((head[at + 1] & 0x1f) << 8 | (head[at + 2] & 0xff)) == pid) {
        all++;
        scrambled += (head[at + 3] & 0x80) == 0 ? 0 : 1;
      }
      at += TS_PACKET_BYTES;
    }
    return 10 * scrambled > 9 * all;
  }
}
