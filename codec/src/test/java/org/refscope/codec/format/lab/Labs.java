package org.refscope.codec.format.lab;

import java.io.ByteArrayOutputStream;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.refscope.codec.format.lab.encode.LabEncoder;
import org.refscope.codec.format.lab.file.SequenceHeader;
import org.refscope.codec.format.lab.pixels.Kernels;
import org.refscope.codec.format.lab.plan.Clip;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.Appearance;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.BufferState;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Picture;
import org.refscope.codec.study.experiments.Trial;
import org.refscope.codec.study.experiments.clip.Clips;
import org.refscope.codec.study.statistics.BlockStatistics;

/** Small synthetic clips, and short ways to encode and read them. */
final class Labs {
  /** The luma at a position of a frame. */
  interface Painter {
    int at(int frame, int x, int y);
  }

  private Labs() {}

  static Clip clip(int width, int height, int frames, Painter painter) {
    SequenceHeader.Video video =
        new SequenceHeader.Video(width, height, 25, Appearance.UNSPECIFIED, 0);
    FrameFormat format =
        FrameFormat.uncropped(width, height, Chroma.YUV420, 8, Appearance.UNSPECIFIED);
    return Clips.of(
        "test",
        video,
        frames,
        frame -> {
          byte[][] planes = {
            new byte[width * height], new byte[width * height / 4], new byte[width * height / 4]
          };
          for (int i = 0; i < planes[0].length; i++) {
            planes[0][i] = (byte) painter.at(frame, i % width, i / width);
            planes[1 + i % 2][i / width / 2 * (width / 2) + i % width / 2] =
                (byte) (96 + (planes[0][i] & 0xff) / (3 + i % 2));
          }
          return new Frame(format, planes);
        });
  }

  /** A smooth random pattern, a different one for each seed. */
  static int texture(int seed, double x, double y) {
    int column = (int) Math.floor(x / 4);
    int row = (int) Math.floor(y / 4);
    double across = x / 4 - column;
    double down = y / 4 - row;
    double upper = (1 - across) * knot(seed, column, row) + across * knot(seed, column + 1, row);
    double lower =
        (1 - across) * knot(seed, column, row + 1) + across * knot(seed, column + 1, row + 1);
    return (int) ((1 - down) * upper + down * lower);
  }

  /** A pattern whose parts drift apart, so that blocks need vectors of their own and residuals. */
  static Clip moving(int width, int height, int frames) {
    return clip(
        width,
        height,
        frames,
        (frame, x, y) -> texture(1, x + frame * (0.3 + y / 60.0), y - frame * x / 90.0));
  }

  static Clip moving(int frames) {
    return moving(64, 48, frames);
  }

  static Trial encode(Clip clip, Switches switches) {
    return Trial.encode(clip, switches, 1, LabEncoder.Watcher.NONE);
  }

  static Trial written(String structure, Switches switches) {
    return encode(moving(40), switches.withStructure(structure));
  }

  static Trial written(String structure) {
    return written(structure, Switches.USUAL);
  }

  static byte[] bytes(Clip clip, Switches switches, Kernels kernels, int threads) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new LabEncoder(clip, switches, kernels)
        .encode(out::writeBytes, threads, LabEncoder.Watcher.NONE);
    return out.toByteArray();
  }

  static Picture displayedAt(Trial trial, int frame) {
    return trial.stream().index().pictureOfFrame(frame);
  }

  static BlockStatistics statistics(Trial trial, int frame) {
    return new BlockStatistics(
        trial.stream().newBlockAnalyzer().orElseThrow().blocks(displayedAt(trial, frame).number()));
  }

  /** The display numbers of the references in a buffer, oldest first. */
  static String references(BufferState state) {
    return state.entries().stream()
        .filter(BufferEntry::isReference)
        .map(entry -> "" + entry.poc())
        .collect(Collectors.joining(" "));
  }

  private static int knot(int seed, int column, int row) {
    return 20 + new SplittableRandom(seed * 1_000_003L + row * 4099L + column).nextInt(215);
  }
}
