package org.refscope.codec.study.experiments.clip;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Frame;

/** Cuts, joins and holds clips. */
public final class Clips {
  /** The shots of an A-B-A-B edit. No cut falls on the grid of 8 frames that P pictures keep. */
  private static final List<Integer> SHOT_FRAMES = List.of(13, 15, 10, 9, 13, 12);

  private static final int FRAMES_OF_EACH = 36;

  private record Made(
      String name,
      SequenceHeader.Video video,
      int frames,
      IntFunction<Frame> reader,
      IntFunction<Cadence> cadences)
      implements Clip {
    @Override
    public Frame frame(int number) {
      return reader.apply(number);
    }

    @Override
    public Cadence cadence(int number) {
      return cadences.apply(number);
    }
  }

  private Clips() {}

  /** Progressive frames from a function. */
  public static Clip of(
      String name, SequenceHeader.Video video, int frames, IntFunction<Frame> reader) {
    return new Made(name, video, frames, reader, number -> Cadence.PROGRESSIVE);
  }

  /** At most {@code count} frames, from frame {@code from} on. */
  public static Clip range(Clip clip, int from, int count) {
    if (from >= clip.frames() || count < 1) {
      throw new Refusal(
          count < 1
              ? "at least one frame must be encoded"
              : "there is no frame "
                  + from
                  + ": "
                  + clip.name()
                  + " has frames 0 to "
                  + (clip.frames() - 1));
    }
    return new Made(
        clip.name(),
        clip.video(),
        Math.min(count, clip.frames() - from),
        number -> clip.frame(from + number),
        number -> clip.cadence(from + number));
  }

  /** The clip at another size, which must be even. */
  public static Clip resized(Clip clip, int width, int height) {
    SequenceHeader.Video from = clip.video();
    SequenceHeader.Video video =
        new SequenceHeader.Video(
            width, height, from.framesPerSecond(), from.appearance(), from.rotationDegrees());
    return of(
        clip.name(), video, clip.frames(), number -> FrameFitter.fit(clip.frame(number), video));
  }

  /** The clip read once and kept, for encoding it many times. */
  public static Clip inMemory(Clip clip) {
    List<Frame> frames = IntStream.range(0, clip.frames()).mapToObj(clip::frame).toList();
    return new Made(clip.name(), clip.video(), frames.size(), frames::get, clip::cadence);
  }

  /**
   * Six shots of 9 to 15 frames that cut between two clips, each going on where its clip left off.
   * They get the size of the smaller one.
   */
  public static Clip alternating(Clip first, Clip second) {

    if (Math.min(first.frames(), second.frames()) < FRAMES_OF_EACH) {
      throw new Refusal("an A-B-A-B edit needs " + FRAMES_OF_EACH + " frames of each clip");
    }
    SequenceHeader.Video video =
        Stream.of(first.video(), second.video())
            .min(Comparator.comparingInt(size -> size.width() * size.height()))
            .orElseThrow();
    List<Supplier<Frame>> frames = new ArrayList<>();
    int[] used = new int[2];
    for (int shot = 0; shot < SHOT_FRAMES.size(); shot++) {
      Clip clip = shot % 2 == 0 ? first : second;
      for (int left = SHOT_FRAMES.get(shot); left > 0; left--) {
        int number = used[shot % 2]++;
        frames.add(() -> clip.frame(number));
      }
    }
    return of(
        "A-B-A-B of " + first.name() + " and " + second.name(),
        video,
        frames.size(),
        number -> FrameFitter.fit(frames.get(number).get(), video));
  }

  /** A clip whose shots all have {@code shotFrames}, with the first few ending early. */
  public static Clip withShorterShots(Clip clip, int shotFrames, List<Integer> lengths) {
    int[] kept =
        IntStream.range(0, clip.frames())
            .filter(
                number ->
                    number / shotFrames >= lengths.size()
                        || number % shotFrames < lengths.get(number / shotFrames))
            .toArray();
    return of(clip.name(), clip.video(), kept.length, number -> clip.frame(kept[number]));
  }
}
