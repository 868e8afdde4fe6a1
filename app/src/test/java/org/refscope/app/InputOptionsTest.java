package org.refscope.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.Mp4Edits;
import org.refscope.codec.ffmpeg.SoundDecoder;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.stream.VideoStream;

/** Raw samples, media segments, what info says of a container, and the log. */
class InputOptionsTest {
  private static final Path CLIP = Run.fixture("clip.mp4");
  private static final Path INIT = Run.fixture("playback/init.mp4");
  private static final Path SEGMENT = Run.fixture("playback/segment.m4s");
  private static final String RAW = "120x68:yuv420p";

  @TempDir Path folder;

  private static JsonNode info(Object... arguments) {
    return Run.parse(
        Run.of(Stream.concat(Stream.of("info", "--format", "json"), Stream.of(arguments)).toArray())
            .out());
  }

  private static List<String> texts(JsonNode info, String... fields) {
    return Stream.of(fields).map(field -> info.get(field).toString().replace("\"", "")).toList();
  }

  private static void assertRefused(Run run, String cause) {
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  private Path rawClip(String name) throws IOException {
    Path written = folder.resolve("written.yuv");
    Run.of("decode", CLIP, "-o", written).lines();
    return Files.move(written, folder.resolve(name));
  }

  @Test
  void rawSamplesNeedTheirFormatFromAnOptionOrTheirName() throws IOException {
    List<String> expected = Run.of("decode", CLIP, "--hashes").lines();
    Path plain = rawClip("a.yuv");
    assertRefused(Run.of("check", plain), "--raw");
    assertThat(Run.of("decode", plain, "--hashes", "--raw", RAW).lines()).isEqualTo(expected);
    assertThat(Run.of("decode", rawClip("dump.dat"), "--hashes", "--raw", RAW).lines())
        .isEqualTo(expected);
    assertThat(Run.of("decode", rawClip("a_120x68_yuv420p.yuv"), "--hashes").lines())
        .isEqualTo(expected);
    assertThat(texts(info(plain, "--raw", RAW), "frames", "frameRate", "codecTag"))
        .containsExactly("24", "null", "null");
    assertThat(Run.of("info", plain, "--raw", "120x68").status()).isEqualTo(2);
  }

  @Test
  void aWrongRawSizeShowsInTheBytesLeftOver() throws IOException {
    Path raw = rawClip("a.yuv");
    assertThat(Run.of("check", raw, "--raw", "128x68:yuv420p").out())
        .contains("no whole frame of 128x68:yuv420p");
    assertRefused(
        Run.of("info", raw, "--raw", "1920x1080:yuv420p"),
        "one frame of 1920x1080:yuv420p takes 3110400");
  }

  @Test
  void rawSamplesAreComparedAndEncodedLikeAnyVideo() throws IOException {
    Path one = rawClip("a.yuv");
    Path other = rawClip("b.yuv");
    assertThat(Run.of("compare", one, other, "--raw", RAW).status()).isZero();
    assertThat(Run.of("compare", one, CLIP, "--raw", RAW).status()).isZero();
    assertThat(Run.of("compare", one, rawClip("c_120x68_yuv420p.yuv")).status()).isZero();
    assertRefused(Run.of("compare", one, other), "--raw");
    Files.write(other, new byte[7], StandardOpenOption.APPEND);
    assertThat(Run.of("compare", one, other, "--raw", RAW).status()).isOne();
    assertThat(Run.of("compare", other, one, "--raw", RAW).status()).isOne();
    assertThat(
            Run.of("encode", one, "--raw", RAW, "--frames", 2, "-o", folder.resolve("a.lab"))
                .lines())
        .singleElement()
        .asString()
        .contains("2 frames of 120×68");
  }

  @Test
  void aMediaSegmentIsReadWithItsInitialisationSegment() throws IOException {
    assertRefused(Run.of("check", SEGMENT), "--init");
    assertRefused(Run.of("info", INIT), "if it is an initialisation segment");
    assertRefused(
        Run.of("info", SEGMENT, "--init", CLIP), "clip.mp4: it is no initialisation segment");
    byte[] foreign = Files.readAllBytes(INIT);
    System.arraycopy(
        "vp09".getBytes(StandardCharsets.US_ASCII),
        0,
        foreign,
        new String(foreign, StandardCharsets.ISO_8859_1).lastIndexOf("avc1"),
        4);
    assertRefused(
        Run.of("info", SEGMENT, "--init", Files.write(folder.resolve("other.mp4"), foreign)),
        "may belong to another stream");
    Function<Run, List<String>> hashes =
        run -> run.lines().stream().map(line -> line.split(",", 2)[1]).toList();
    assertThat(hashes.apply(Run.of("decode", SEGMENT, "--init", INIT, "--hashes")))
        .isEqualTo(hashes.apply(Run.of("decode", CLIP, "--hashes", "--from", 8, "--frames", 4)));
    // Offsets count in the file that was named.
    int firstSample =
        new String(Files.readAllBytes(SEGMENT), StandardCharsets.ISO_8859_1).indexOf("mdat") + 4;
    assertThat(
            Run.of("pictures", SEGMENT, "--init", INIT, "--format", "jsonl")
                .json()
                .get(0)
                .get("offset")
                .asInt())
        .isEqualTo(firstSample);
  }

  @Test
  void infoNamesTheSoundOfTheVideosOwnProgramme() {
    Path file = Run.fixture("playback/programmes.ts");
    assertThat(texts(info(file, "--track", 2), "soundTracks", "defaultSoundTrack"))
        .containsExactly("[1,3]", "3");
    assertThat(texts(info(file, "--track", 4), "defaultSoundTrack")).containsExactly("null");
  }

  @Test
  void aMediaSegmentHasSound() {
    try (VideoStream stream = VideoStream.openIndexed(SEGMENT, InputOptions.NONE.withInit(INIT));
        SoundDecoder sound = stream.companions().openSound(1, 0)) {
      assertThat(sound.next().pcm()).isNotEmpty();
    }
  }

  @Test
  void infoGivesColoursAndTheContainerOverrulesTheCodedData() {
    String[] colours = {"primaries", "transfer", "matrix", "range"};
    assertThat(texts(info(Run.fixture("playback/container-colour.mp4")), colours))
        .containsExactly("bt2020", "smpte2084", "bt2020nc", "pc");
    assertThat(texts(info(Run.fixture("playback/bt709.m2v")), colours))
        .containsExactly("bt709", "bt709", "bt709", "tv");
    assertThat(texts(info(CLIP), colours)).containsOnly("null");
  }

  @Test
  void infoGivesTagTracksMirrorAndCrop() throws IOException {
    assertThat(
            texts(
                info(Run.fixture("playback/tracks.mkv")),
                "codecTag",
                "videoTracks",
                "soundTracks",
                "subtitleTracks"))
        .containsExactly("null", "[1]", "[0,3]", "[2]");
    byte[] edited =
        Mp4Edits.withCleanAperture(
            Mp4Edits.withMatrix(Files.readAllBytes(CLIP), -1, 0, 0, 1), 100, 40, 0, 0);
    assertThat(
            texts(
                info(Files.write(folder.resolve("a.mp4"), edited)),
                "codecTag",
                "mirrored",
                "rotation",
                "displayCrop",
                "width"))
        .containsExactly("avc1", "true", "0", "[10,14,100,40]", "120");
  }

  @Test
  void y4mTakes411AndRefuses440() {
    Path y4m = folder.resolve("a.y4m");
    Run.of("decode", Run.fixture("playback/y41p.avi"), "-o", y4m).lines();
    assertThat(Run.of("compare", Run.fixture("playback/y41p.avi"), y4m).status()).isZero();
    assertRefused(
        Run.of("decode", Run.fixture("playback/vp9-440.webm"), "-o", y4m),
        "Y4M cannot hold its 4:4:0");
  }

  @Test
  void verbosePrintsFfmpegsMessagesEvenFromItsThreads() throws IOException {
    byte[] bytes = Files.readAllBytes(Run.fixture("playback/png.mov"));
    bytes[new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PNG\r")] = 'X';
    Path broken = Files.write(folder.resolve("a.mov"), bytes);
    Run verbose = Run.of("info", broken, "--verbose");
    assertThat(verbose.err())
        .contains("opening " + broken, "FFmpeg error: [png] Invalid PNG signature");
    Run quiet = Run.of("info", broken);
    assertThat(quiet.err()).doesNotContain("FFmpeg");
    assertThat(quiet.out()).isEqualTo(verbose.out());
  }
}
