package org.refscope.codec.format.mpeg4;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Depth;
import org.refscope.codec.model.Link;
import org.refscope.codec.model.Location;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Remark;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

class Mpeg4Test {

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"fields.m4v", "four-vectors.m4v", "partitioned.m4v", "quarter.m4v", "packed.avi"})
  void framesAreFfmpegsInOrderAndAfterAnyJump(String name) throws IOException {
    List<String> expected =
        Files.readAllLines(Fixtures.path("mpeg/" + name + ".md5")).stream().skip(1).toList();
    try (VideoStream stream = Fixtures.open("mpeg/" + name)) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).isEqualTo(expected);
      assertThat(stream.depth()).isEqualTo(Depth.BUFFER);
      assertThat(stream.framesPerSecond()).isEqualTo(25);
      assertThat(stream.index().problems()).isEmpty();
      for (int frame = expected.size() - 1; frame > 0; frame--) {
        try (FrameSource cold = new FrameSource(stream, Engine.AUTO, 1 << 20)) {
          assertThat(cold.frame(stream.index().pictureOfFrame(frame).number()).md5())
              .isEqualTo(expected.get(frame));
        }
      }
    }
  }

  @Test
  void aPackedPictureIsAPictureOfItsOwn() {
    try (VideoStream stream = Fixtures.open("mpeg/packed.avi")) {
      stream.index().awaitComplete();
      List<Picture> pictures =
          IntStream.range(0, stream.pictureCount()).mapToObj(stream::picture).toList();
      Picture packed =
          pictures.stream().filter(picture -> picture.kind().equals("B")).findFirst().orElseThrow();

      assertThat(packed.location().firstPacket())
          .isEqualTo(pictures.get(packed.number() - 1).location().firstPacket());
      assertThat(packed.remarks()).extracting(Remark::label).containsExactly("packed");
      assertThat(pictures).extracting(Picture::letter).contains("S");
      assertThat(pictures)
          .filteredOn(Picture::isNotCoded)
          .isNotEmpty()
          .allSatisfy(
              picture ->
                  assertThat(picture.remarks())
                      .extracting(Remark::label)
                      .containsExactly("placeholder"));
    }
  }

  @Test
  void aPictureThatIsNotCodedGivesNoFrameAndKeepsTheAnchors() {
    // A P picture at tick 2 of 25, with vop_coded 0.
    byte[] notCoded = {0, 0, 1, (byte) 0xb6, 0b0101_0001, 0b0100_1111};
    try (VideoStream stream =
        Fixtures.open(folder.resolve("a.m4v"), replaced("pan.m4v", 2, notCoded))) {
      assertThat(Fixtures.hashes(stream, Engine.AUTO)).hasSize(12);
      assertThat(stream.picture(2).kind()).isEqualTo("not coded");
      assertThat(stream.picture(2).access().repeats()).isEqualTo(1);
      assertThat(stream.picture(3).buffer().links()).extracting(Link::picture).containsExactly(1);
      assertThat(stream.index().problems()).isEmpty();
    }
  }

  @Test
  void theTimesOfBPicturesRevealALostAnchor() {
    try (VideoStream stream =
        Fixtures.open(folder.resolve("a.m4v"), replaced("four-vectors.m4v", 7, new byte[0]))) {
      stream.index().awaitComplete();

      assertThat(stream.index().problems())
          .extracting(Problem::message)
          .containsExactly(
              "an anchor of this B picture is missing: its time is 7 ticks, but the two latest anchors have 3 and 6");
      assertThat(stream.picture(7).access().decodable()).isFalse();
    }
  }

  private static byte[] replaced(String name, int picture, byte[] others) {
    byte[] whole = Fixtures.bytes("mpeg/" + name);
    try (VideoStream stream = Fixtures.open("mpeg/" + name)) {
      Location at = stream.picture(picture).location();
      int start = (int) at.offsetBytes();
      int end = start + at.sizeBytes();
      return ByteBuffer.allocate(whole.length - at.sizeBytes() + others.length)
          .put(whole, 0, start)
          .put(others)
          .put(whole, end, whole.length - end)
          .array();
    }
  }
}
