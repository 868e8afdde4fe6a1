package org.refscope.codec.study.experiments.clip;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.Cadence;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Presentation;
import org.refscope.codec.model.Problem;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Neighbourhood;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.experiments.scene.InterviewScene;
import org.refscope.codec.support.files.InputException;

/** A whole video that clips are cut from: any file that Refscope plays, or the built-in scene. */
public final class Source implements Clip, AutoCloseable {
  private static final long CACHE_BYTES = 96L << 20;

  private final String name;
  private final SequenceHeader.Video video;
  private final int frames;
  private final IntFunction<Frame> reader;
  private final @Nullable FrameSource decoder;

  private Source(
      String name,
      SequenceHeader.Video video,
      int frames,
      IntFunction<Frame> reader,
      @Nullable FrameSource decoder) {
    this.name = name;
    this.video = video;
    this.frames = frames;
    this.reader = reader;
    this.decoder = decoder;
  }

  /** Opens a file and waits for its index; with null, the built-in scene. */
  public static Source open(@Nullable Path file) {
    return open(file, InputOptions.NONE);
  }

  public static Source open(@Nullable Path file, InputOptions options) {
    if (file == null) {
      SequenceHeader.Video video =
          new SequenceHeader.Video(
              InterviewScene.WIDTH,
              InterviewScene.HEIGHT,
              InterviewScene.FRAMES_PER_SECOND,
              Appearance.UNSPECIFIED,
              0);
      return new Source(
          "built-in scene", video, InterviewScene.FRAMES, new InterviewScene()::frame, null);
    }
    VideoStream stream = VideoStream.openIndexed(file, options);
    StreamIndex index = stream.index();
    FrameFormat format = stream.sequence().format();
    SequenceHeader.Video video =
        new SequenceHeader.Video(
            format.crop().width() & ~1,
            format.crop().height() & ~1,
            stream.framesPerSecond(),
            FrameFitter.fitted(format.appearance().within(stream.track().appearance())),
            stream.track().rotationDegrees());
    if (video.refusal().isPresent()) {
      stream.close();
      throw new InputException(file, video.refusal().orElseThrow());
    }
    FrameSource decoder = new FrameSource(stream, Engine.AUTO, CACHE_BYTES);
    return new Source(
        String.valueOf(file.getFileName()),
        video,
        index.frameCount(),
        number -> Neighbourhood.frameGoingForward(decoder, number),
        decoder);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public SequenceHeader.Video video() {
    return video;
  }

  @Override
  public int frames() {
    return frames;
  }

  @Override
  public Frame frame(int number) {
    return FrameFitter.fit(reader.apply(number), video);
  }

  @Override
  public Cadence cadence(int number) {
    return decoder == null
        ? Cadence.PROGRESSIVE
        : decoder.stream().index().pictureOfFrame(number).cadence();
  }

  /** Whether its container mirrors or crops it, which a lab stream cannot state. */
  public boolean isMirroredOrCropped() {
    if (decoder == null) {
      return false;
    }
    Presentation asked = decoder.stream().track().presentation();
    return !asked.equals(Presentation.rotated(asked.rotationDegrees()));
  }

  /** The damage met in the file so far. */
  public List<Problem> problems() {
    return decoder == null ? List.of() : decoder.stream().index().problems();
  }

  @Override
  public void close() {
    if (decoder != null) {
      decoder.stream().close();
      decoder.close();
    }
  }
}
