package org.refscope.codec.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.refscope.codec.ffmpeg.Demuxer;
import org.refscope.codec.model.Packet;

/**
 * An MP4 edit list that cuts pictures out of the middle or shows them twice. FFmpeg then repeats
 * whole groups of packets, so such a file is indexed without its list, and frames are mapped after.
 */
final class EditList {
  private EditList() {}

  /** Whether reading with the list gives anything but one unbroken run of the track's packets. */
  static boolean rearranges(Demuxer edited, Supplier<Demuxer> unedited) {
    long[] read = edited.listedPositions();
    boolean ascending = IntStream.range(1, read.length).allMatch(i -> read[i] > read[i - 1]);
    if (read.length == 0
        || (ascending
            && (read.length == edited.statedPacketCount() || edited.statedPacketCount() == 0))) {
      return false;
    }
    try (Demuxer plain = unedited.get()) {
      long[] all = plain.listedPositions();
      int start =
          IntStream.range(0, all.length).filter(i -> all[i] == read[0]).findFirst().orElse(0);
      return !Arrays.equals(
          read, 0, read.length, all, start, Math.min(all.length, start + read.length));
    }
  }

  /** The packets that the list shows, in the order in which it shows them. */
  static List<Packet.Header> shownPackets(Demuxer edited, BooleanSupplier cancelled) {
    List<Packet.Header> shown = new ArrayList<>();
    for (Packet packet = edited.read();
        packet != null && !cancelled.getAsBoolean();
        packet = edited.read()) {
      if (!packet.header().hidden()) {
        shown.add(packet.header());
      }
    }
    shown.sort(Comparator.comparingLong(Packet.Header::presentationTicks));
    return shown;
  }
}
