package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.study.explain.Explanations;

class PictureNamesTest {
  private static final String FIELDS = "sps fields refs=1\nIDR top\nP bottom\nP top\nP bottom";

  @TempDir Path folder;

  private VideoStream open(String script) {
    return Fixtures.open(folder.resolve("a.264"), StreamWriter.write(script));
  }

  private static List<String> namesIn(StreamIndex index) {
    return IntStream.range(0, index.pictureCount()).mapToObj(index.names()::of).toList();
  }

  private static int find(String text, StreamIndex index) {
    return TypedPicture.parse(text).orElseThrow().in(index);
  }

  private static void assertEachNameLeadsBack(StreamIndex index) {
    List<String> names = namesIn(index);
    assertThat(names.stream().map(name -> find(name, index)))
        .containsExactlyElementsOf(IntStream.range(0, names.size()).boxed().toList());
  }

  @Test
  void aNameHasTheFrameAndABareNumberIsTheDecodeNumber() {
    try (VideoStream stream = open("sps refs=2\nIDR\nP poc=4\nb poc=2")) {
      StreamIndex index = stream.index();

      assertThat(namesIn(index)).containsExactly("I0", "P2", "b1");
      assertThat(List.of(find("p2", index), find(" B 1 ", index), find("2", index)))
          .containsExactly(1, 2, 2);
      assertThatThrownBy(() -> find("P1", index)).hasMessageEndingWith("frame 1 is b1");
      assertThatThrownBy(() -> find("P3", index)).hasMessageEndingWith("has frames 0 to 2");
    }
  }

  @Test
  void fieldsHaveTheirParityAndAFrameHasItsFirstFieldsLetter() {
    try (VideoStream stream = open(FIELDS)) {
      StreamIndex index = stream.index();

      assertThat(namesIn(index)).containsExactly("I0t", "P0b", "P1t", "P1b");
      assertThat(index.names().ofFrame(1)).isEqualTo("I0");
      assertThat(find("P1 bottom", index)).isEqualTo(3);
      assertThat(find("P1", index)).isEqualTo(2);
      assertEachNameLeadsBack(index);
    }
  }

  @Test
  void sentencesGetNamesForWhatTheyMention() {
    try (VideoStream stream = open(FIELDS)) {
      assertThat(
              stream
                  .index()
                  .names()
                  .in(
                      "Picture 3, field pair 0, picture 2 (bottom field), picture 9, picture number 1"))
          .isEqualTo("P1b, I0, P1b, picture 9, picture number 1");
      assertThat(Explanations.ofPicture(stream, 2))
          .contains("List 0: I0t")
          .anyMatch(line -> line.startsWith("I0 dropped: "));
    }
  }

  @Test
  void aPictureThatIsNeverShownHasItsDecodeNumber() {
    try (VideoStream stream =
        VideoStream.openIndexed(
            Path.of(System.getProperty("refscope.root"), "resources/samples/interview-av1.ivf"))) {
      assertThat(namesIn(stream.index()))
          .doesNotHaveDuplicates()
          .anyMatch(name -> name.matches("P#\\d+"))
          .anyMatch(name -> name.matches("=\\d+"));
      assertEachNameLeadsBack(stream.index());
    }
  }
}
