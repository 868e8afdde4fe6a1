package org.refscope.codec.format.mpeg4;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.PictureSink;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.SequenceInfo;

/**
 * Stands between the buffer model and the index. Packing puts B pictures one packet early, so this
 * gives each the time of the packet that it would have had.
 */
final class PackedFrames implements PictureSink {

  private final PictureSink sink;
  private final Map<Integer, Integer> timingPackets = new HashMap<>();

  /** The calls that wait until the sequence is described; null after that. */
  private @Nullable List<Runnable> waiting = new ArrayList<>();

  private int latestPacket = -1;
  private int nextFreePacket;
  private boolean ended;

  PackedFrames(PictureSink sink) {
    this.sink = sink;
  }

  void enterPacket(int packet) {
    latestPacket = packet;
  }

  void end() {
    ended = true;
  }

  /** Takes each coded picture of the current packet. */
  void place(int picture, boolean isB) {
    boolean early = isB && nextFreePacket > latestPacket;
    if (early) {
      timingPackets.put(picture, latestPacket + 1);
    }
    nextFreePacket = latestPacket + (early ? 2 : 1);
  }

  /** Whether a packed picture has the time of the current packet. */
  boolean isPacketTaken() {
    return nextFreePacket > latestPacket;
  }

  @Override
  public void sequence(SequenceInfo info) {
    sink.sequence(info);
    List<Runnable> held = requireNonNull(waiting);
    waiting = null;
    held.forEach(Runnable::run);
  }

  @Override
  public void picture(Picture picture) {
    pass(() -> sink.picture(picture));
  }

  /** As in FFmpeg, a packed picture is not shown if the file ends before the packet of its time. */
  @Override
  public void show(int picture) {
    Integer packet = timingPackets.remove(picture);
    if (packet == null) {
      pass(() -> sink.show(picture));
    } else if (packet <= latestPacket || !ended) {
      int known = Math.min(packet, latestPacket);
      pass(() -> sink.show(picture, known));
    }
  }

  @Override
  public void problem(Problem problem) {
    sink.problem(problem);
  }

  private void pass(Runnable call) {
    if (waiting == null) {
      call.run();
    } else {
      waiting.add(call);
    }
  }
}
