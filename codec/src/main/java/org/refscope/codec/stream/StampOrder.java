package org.refscope.codec.stream;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.refscope.codec.model.Packet;
import org.refscope.codec.model.Picture;

/**
 * Gives each frame the packet that has its time. That is its own, unless the stamps only ever rise
 * in decode order while pictures are reordered: AVI has no other stamps, nor has an MP4 file
 * without composition offsets. The n-th frame then takes the n-th stamp. Mere decode times lie
 * earlier by the decoder's delay, so there it takes the stamp that is so many frames later, as in
 * FFmpeg.
 */
final class StampOrder {
  /** A picture that this many frames have overtaken is never shown. */
  private static final int MAX_HELD_FRAMES = 64;

  /** Receives frames in display order. */
  interface Receiver {
    void accept(int picture, Packet.Header timing);
  }

  private record Shown(int picture, Packet.Header packet) {}

  private final StreamIndex index;
  private final Receiver receiver;
  private final int delayFrames;
  private final Deque<Integer> delayed = new ArrayDeque<>();
  private final List<Shown> held = new ArrayList<>();
  private final BitSet shown = new BitSet();
  private int firstAwaited;
  private long latestTicks = Packet.UNKNOWN_TIME;
  private boolean inDecodeOrder = true;
  private volatile boolean hasPresentationTimes;

  StampOrder(StreamIndex index, int delayFrames, Receiver receiver) {
    this.delayFrames = Math.min(delayFrames, MAX_HELD_FRAMES);
    this.index = index;
    this.receiver = receiver;
  }

  /** A packet's time. Decode times count only in a track that has no others. */
  long stampOf(Packet.Header packet) {
    return hasPresentationTimes ? packet.presentationTicks() : packet.decodeTicks();
  }

  /** Takes each packet, in decode order. */
  void read(Packet.Header packet) {
    hasPresentationTimes |= packet.presentationTicks() != Packet.UNKNOWN_TIME;
    long ticks = stampOf(packet);
    inDecodeOrder &= ticks != Packet.UNKNOWN_TIME && ticks >= latestTicks;
    latestTicks = ticks;
  }

  /** Takes each frame with its own packet, in display order. */
  void show(int picture, Packet.Header packet) {
    shown.set(picture);
    if (!packet.hidden()) {
      held.add(new Shown(picture, packet));
    }
    if (held.size() > MAX_HELD_FRAMES) {
      firstAwaited = Math.max(firstAwaited, shown.nextSetBit(firstAwaited));
    }
    while (inDecodeOrder && firstAwaited < shown.length() && !isAwaited(firstAwaited)) {
      firstAwaited++;
    }
    if (!inDecodeOrder || firstAwaited >= shown.length() || held.size() > 2 * MAX_HELD_FRAMES) {
      flush();
    }
  }

  /** Passes on the last frames, for which no stamp may be left. */
  void finish() {
    flush();
    Packet.Header unstamped = Packet.of(new byte[0], Packet.SideData.NONE).header();
    while (!delayed.isEmpty()) {
      receiver.accept(delayed.remove(), unstamped);
    }
  }

  private void flush() {
    List<Packet.Header> timings = new ArrayList<>(held.size());
    held.forEach(frame -> timings.add(frame.packet));
    if (inDecodeOrder) {
      timings.sort(Comparator.comparingLong(this::stampOf));
    }
    for (int i = 0; i < held.size(); i++) {
      delayed.add(held.get(i).picture);
      while (delayed.size() > (hasPresentationTimes ? 0 : delayFrames)) {
        receiver.accept(delayed.remove(), timings.get(i));
      }
    }
    held.clear();
  }

  private boolean isAwaited(int number) {
    Picture picture = index.picture(number);
    boolean mayComeLate = picture.buffer() == null || !picture.buffer().showsInDecodeOrder();

    return mayComeLate
        && !picture.isNotCoded()
        && !shown.get(number)
        && !picture.isSecondField()
        && picture.access().decodable();
  }
}
