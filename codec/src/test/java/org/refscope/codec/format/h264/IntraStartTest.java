package org.refscope.codec.format.h264;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.play.Density;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.play.Neighbourhood;
import org.refscope.codec.play.Plan;
import org.refscope.codec.play.Planner;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Intra pictures with no recovery point, as places to start. */
class IntraStartTest {
  @TempDir Path folder;

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      value = {
        "one reference | refs=1 | IDR;P;I;P;P | 0 0 2 2 2",
        "older ones are held but not listed | refs=3 | IDR;P;I;P;P length0=2;P length0=3 | 0 0 2 2 2 2",
        "the next picture lists an older one | refs=2 | IDR;P;I;P length0=2;P | 0 0 0 0 0",
        "a later picture does | refs=3 | IDR;P;I;P;P list0=-3;P | 0 0 0 0 0 0",
        "only a leading picture does | refs=2 | IDR;I poc=6;b poc=4;P poc=8 | 0 1 0 1",
        "through a leading reference | refs=3 | IDR;I poc=6;B poc=4;P poc=8 | 0 0 0 0",
        "a long-term one stays | refs=2 | IDR long-term;P;I;P;P length0=2 | 0 0 0 0 0",
        "an IDR picture ends the doubt | refs=4 | IDR;P;I;P;IDR;P | 0 0 2 2 4 4",
        "the second field lists an older one | refs=2 fields | IDR top;P bottom;I top;P bottom | 0 0 0 0",
        "both fields are intra | refs=1 fields | IDR top;P bottom;I top;I bottom;P top | 0 0 2 2 2"
      })
  void decodingStartsWhereNothingLaterRefersPast(
      String name, String options, String slices, String entries) {
    MemoryStream stream = Fixtures.scan("sps " + options + "\n" + slices.replace(';', '\n'));
    assertThat(stream.pictures())
        .extracting(picture -> String.valueOf(picture.access().entryPicture()))
        .containsExactly(entries.split(" "));
    assertThat(stream.pictures())
        .allMatch(picture -> picture.access().randomAccess() == picture.kind().equals("IDR"));
  }

  @Test
  void aJumpAndFastPlayDecodeNothingBeforeIt() {
    String script = "sps refs=1\nIDR\n" + "P\nP\nI\nP\n".repeat(4);
    try (VideoStream stream = Fixtures.open(folder.resolve("a.264"), StreamWriter.write(script))) {
      StreamIndex index = stream.index();
      index.awaitComplete();
      assertThat(Plan.of(index, List.of(13), 0).decoded()).containsExactly(11, 12, 13);
      assertThat(new Planner(index, 4, Density.ALL).planFrom(3).decoded())
          .containsExactly(3, 7, 11, 15, 16);
    }
  }

  @Test
  void bothEnginesGiveTheStraightDecodeAfterAJump() {
    int jumps = 0;
    for (int seed = 0; seed < Integer.getInteger("refscope.seeds", 25); seed++) {
      String script = randomScript(new Random(seed));
      try (VideoStream stream =
          Fixtures.open(folder.resolve(seed + ".264"), StreamWriter.write(script))) {
        stream.index().awaitComplete();
        assertThat(stream.index().problems()).as(script).isEmpty();
        for (Engine engine : List.of(Engine.OWN, Engine.FFMPEG)) {
          jumps += jumpToEachStart(stream, engine, script);
        }
      }
    }
    assertThat(jumps).isGreaterThan(50);
  }

  private static int jumpToEachStart(VideoStream stream, Engine engine, String script) {
    StreamIndex index = stream.index();
    List<String> straight = Fixtures.hashes(stream, engine);
    int[] starts =
        IntStream.range(1, index.pictureCount())
            .filter(number -> index.picture(number).access().entryPicture() == number)
            .toArray();
    for (int start : starts) {
      try (FrameSource source = new FrameSource(stream, engine, 1 << 20)) {
        for (int frame = index.frameOf(start); frame < straight.size(); frame++) {
          assertThat(Neighbourhood.frameGoingForward(source, frame).md5())
              .as("%s from picture %d, frame %d of%n%s", engine, start, frame, script)
              .isEqualTo(straight.get(frame));
        }
      }
    }
    return starts.length;
  }

  /** Each picture has samples of its own, and copies from the ends of its lists. */
  private static String randomScript(Random random) {
    int slots = 1 + random.nextInt(5);
    StringBuilder script = new StringBuilder("sps reorder=1 buffer=6 refs=" + slots + "\nIDR\n");
    // The references, by how many frame_num values each lies back.
    List<Integer> ages = new ArrayList<>(List.of(1));
    for (int poc = 4; poc < 100; poc += 4) {
      boolean intra = random.nextInt(4) == 0;
      script.append(intra ? "I mbs=pcm:" + (20 + poc) : "P" + inter(random, ages, poc));
      script.append(" poc=").append(poc);
      if (ages.size() > 1 && random.nextInt(3) == 0 && ages.get(0) < 8) {
        int dropped = ages.remove(random.nextInt(ages.size()));
        script.append(" mmco=1:").append(dropped - 1);
      } else if (ages.size() == slots) {
        ages.remove(0);
      }
      ages.add(0);
      ages.replaceAll(age -> age + 1);
      if (random.nextInt(3) == 0) {
        script.append("\nb spatial poc=" + (poc - 2) + inter(random, ages, poc + 2));
        script.append(",direct length1=").append(1 + random.nextInt(Math.min(2, ages.size())));
      }
      script.append('\n');
    }
    return script.toString();
  }

  private static String inter(Random random, List<Integer> ages, int poc) {
    int length = random.nextBoolean() ? 1 : 1 + random.nextInt(ages.size());
    String moved = random.nextInt(4) == 0 ? " list0=-" + ages.get(random.nextInt(ages.size())) : "";
    return moved
        + " length0="
        + length
        + " mbs=pcm:"
        + (120 + poc)
        + ",mv:-64:0:"
        + (length - 1)
        + ",mv:0:-64:0";
  }
}
