package org.refscope.codec.format.slots;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.ffmpeg.PromptDecoder;
import org.refscope.codec.format.spi.IndexedStream;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.PacketSource;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.SlotStep;

/**
 * Decodes one frame header at a time with FFmpeg. Each gives its frame at once, and a hidden
 * picture gives it too if it is wanted. Where Refscope has a decoder of its own, a picture that
 * FFmpeg fails on is left to that, with all that need it.
 */
final class SlotDecoder implements FrameDecoder {
  private final PacketSource source;
  private final CodedPictures stream;
  private final SlotFeed feed;
  private final boolean hasOwnDecoder;

  /** The pictures that the present decoder has got. */
  private final BitSet fed = new BitSet();

  /**
   * Those that stopped a decoder or are left to ours, and those that need them. They are never fed
   * again.
   */
  private final BitSet failed = new BitSet();

  private @Nullable PromptDecoder decoder;
  private boolean stopped;

  SlotDecoder(PacketSource source, IndexedStream stream, SlotFeed feed) {
    hasOwnDecoder = stream.depth() == Depth.BLOCKS;
    this.source = source;
    this.stream = stream;
    this.feed = feed;
  }

  @Override
  public void decode(Picture picture, Output output) {
    int number = picture.number();
    if (!picture.access().decodable()) {
      output.passOver(number);
      return;
    }
    boolean doomed = failed.get(number) || needsOf(picture).stream().anyMatch(failed::get);
    if (!doomed && stopped) {
      restart();
    }
    boolean wanted = output.wants(number);
    Optional<Frame> frame = doomed ? Optional.empty() : send(picture, wanted);
    if (doomed || stopped) {
      failed.set(number);
    }
    if (wanted && !(hasOwnDecoder && failed.get(number))) {
      // Grey where there is no frame, so that nobody decodes it all again to get one.
      output.accept(number, frame.orElseGet(() -> Frame.grey(requireNonNull(picture.format()))));
    } else {
      output.passOver(number);
    }
  }

  @Override
  public void drain(Output output) {
    // A flush leaves libaom's slots and frame ids as they are; only a new decoder forgets them.
    close();
    fed.clear();
    stopped = false;
  }

  @Override
  public void close() {
    if (decoder != null) {
      decoder.close();
      decoder = null;
    }
  }

  private Optional<Frame> send(Picture picture, boolean wanted) {
    if (decoder != null && feed.needsNewDecoder(picture)) {
      close();
    }
    boolean first = decoder == null;
    PromptDecoder current =
        decoder == null ? new PromptDecoder(source, feed.mayUseThreads()) : decoder;
    decoder = current;
    fed.set(picture.number());
    PromptDecoder.Result result = current.decode(feed.packetFor(picture, first), wanted);
    if (result.isClean() && wanted && result.frame().isEmpty()) {
      result = feed.showing(picture).map(packet -> current.decode(packet, true)).orElse(result);
    }
    stopped = !result.isClean() && feed.stopsAtError();
    if (!result.isClean() && hasOwnDecoder) {
      failed.set(picture.number());
    } else if (!result.isClean()) {
      stream.report(
          new Problem(
              picture.number(),
              picture.location().offsetBytes(),
              Rule.BROKEN_FRAME,
              "FFmpeg cannot decode it: it is damaged, or a picture that it needs is lost"
                  + (stopped ? "; grey stands in for it, and for the pictures that need it" : "")));
    }
    return result.frame();
  }

  /** Brings a new decoder to where the stopped one was, without the pictures that stopped it. */
  private void restart() {
    int[] again = fed.stream().filter(number -> !failed.get(number)).toArray();
    int start = latestFreshStart(again);
    close();
    fed.clear();
    stopped = false;
    for (int i = start; i < again.length && !stopped; i++) {
      send(stream.picture(again[i]), false);
    }
  }

  /** The place of the last picture that fills every slot, and so hides all before it. */
  private int latestFreshStart(int[] pictures) {
    int start = pictures.length - 1;
    while (start > 0 && !fillsAllSlots(stream.picture(pictures[start]))) {
      start--;
    }
    return Math.max(0, start);
  }

  private static boolean fillsAllSlots(Picture picture) {
    return picture.access().randomAccess()
        && picture.buffer() instanceof SlotStep step
        && step.after().slotsOf(picture.number()).size() == step.after().count();
  }

  private static List<Integer> needsOf(Picture picture) {
    return requireNonNull(picture.needs());
  }
}
