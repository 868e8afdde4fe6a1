package org.refscope.app.fuzz;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.refscope.app.settings.Settings;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.format.lab.plan.Refusal;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.compare.Comparison;
import org.refscope.codec.study.compare.Counterpart;
import org.refscope.codec.study.loss.Loss;
import org.refscope.codec.study.loss.PictureRanges;
import org.refscope.codec.support.files.InputException;
import org.refscope.ui.lesson.Lessons;

/** What people write or other programs print: structures, hash lists, Y4M, settings, lessons. */
final class TextTarget implements Target {
  private static final String HASH = "0123456789abcdef0123456789abcdef";
  private static final String SAMPLES = "x".repeat(32 * 32 * 3 / 2);
  private static final Map<String, List<String>> SEEDS =
      Map.of(
          "structure",
          List.of(
              "R0[long=0] P4 B2 b1 b3 P5[drop=2]",
              "R0 P1[limit=2 promote=0:1] S2 p3 R6 BI4 s5> I7[clear] P8[long=1]",
              "R0, P3 s1< b2 P4[drop=3; long=0] R7 B6 b5 P8"),
          "md5",
          List.of(
              "display,width,height,md5\n0,32,32," + HASH + "\n1,32,32," + HASH + "\n",
              "#hash: MD5\n#media_type 0: video\n#dimensions 0: 32x32\n0, 0, 0, 1, 1536, " + HASH,
              "\uFEFFframe 1 MD5=" + HASH + " // one\r\n" + HASH + "\n"),
          "y4m",
          List.of(
              "YUV4MPEG2 W32 H32 F25:1 C420jpeg\nFRAME\n" + SAMPLES + "FRAME Ip\n" + SAMPLES,
              "YUV4MPEG2 W16 H16 C444p10\nFRAME\n" + SAMPLES),
          "yuv",
          List.of(SAMPLES + "1" + SAMPLES),
          "ranges",
          List.of("4,10-12; 7 – 9", "I0-P1, p#1t 0"),
          "properties",
          List.of(
              "version=1\ntheme=light\ncacheMegabytes=256\nvolumePercent=50\nmuted=true\nrecent.0=C\\:\\\\a\\u00e9.mp4\n"));

  private final List<Input> seeds = new ArrayList<>();
  private final VideoStream stream;

  /** Lists and frames are compared with a stream that is written into {@code folder}. */
  TextTarget(Path folder, List<Input> lessons) throws IOException {
    new TreeMap<>(SEEDS)
        .forEach(
            (kind, texts) ->
                texts.forEach(
                    text ->
                        seeds.add(
                            new Input("text." + kind, text.getBytes(StandardCharsets.UTF_8)))));
    seeds.addAll(lessons);
    stream =
        VideoStream.openIndexed(
            Files.write(folder.resolve("own.264"), StreamWriter.write("sps\nIDR\nP")));
  }

  @Override
  public List<Input> seeds() {
    return seeds;
  }

  @Override
  public Input mutate(Input input, Mutator mutator) {
    byte[] bytes = mutator.text(input.bytes(), seedLike(input, mutator).bytes());
    return new Input(input.name(), mutator.below(10) == 0 ? mutator.bytes(bytes) : bytes);
  }

  @Override
  public boolean run(Path file, Mutator choices, boolean thorough) throws IOException {
    String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    try {
      switch (Target.extensionOf(file.toString())) {
        case "structure" -> encode(text, choices);
        case "lesson" -> Lessons.read(file);
        case "ranges" -> PictureRanges.parse(stream.index(), text);
        case "properties" -> useSettings(new Settings(file));
        default -> {
          try (Counterpart other = Counterpart.open(file, InputOptions.NONE)) {
            Comparison.of(stream, Engine.OWN, other, share -> {});
          }
        }
      }
      return false;
    } catch (InputException | Refusal | Loss.ImpossibleException refused) {
      return true;
    }
  }

  @Override
  public void close() {
    stream.close();
  }

  private static void encode(String structure, Mutator choices) {
    Switches switches =
        Switches.USUAL
            .with(Switch.REFERENCES, choices.below(5))
            .with(Switch.LAYERS, 1 + choices.below(2))
            .with(Switch.REFRESH, choices.oneOf(Switch.REFRESH.choices()))
            .withStructure(structure);
    Seeds.encode(switches, switches.framesOf(32));
  }

  private static void useSettings(Settings settings) {
    settings.setCacheMegabytes(settings.cacheMegabytes());
    settings.setSound(settings.volumePercent(), settings.isMuted());
    settings.addRecent(Path.of("clip.mp4"));
    settings.save();
  }
}
