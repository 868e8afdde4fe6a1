package org.refscope.codec.study.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.StreamWriter;
import org.refscope.codec.model.ListDerivation;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.SliceDerivation;
import org.refscope.codec.stream.VideoStream;

/** Worked examples of list derivation, as explain and the Lists panel tell them. */
class ListReportsTest {
  @TempDir Path folder;

  private String lastPictureOf(String script) {
    try (VideoStream stream =
        Fixtures.open(folder.resolve("lists.264"), StreamWriter.write(script))) {
      return told(stream, stream.pictureCount() - 1);
    }
  }

  private static String told(VideoStream stream, int picture) {
    return String.join("\n", ListReports.lines(ListReports.read(stream, stream.picture(picture))));
  }

  /** frame_num is 3, so PicNum counts down from 3; adding MaxPicNum comes back to the same. */
  @Test
  void eachModificationShowsItsSum() {
    assertThat(lastPictureOf("sps\nIDR long-term\nP\nP\nP length0=4 list0=L0,-2,+16"))
        .containsSubsequence(
            "Initial list: P2 (PicNum 2), P1 (PicNum 1), I0 (long-term, LongTermPicNum 0).",
            "modification_of_pic_nums_idc = 2, long_term_pic_num = 0 names LongTermPicNum 0, which is I0. It goes to L0[0].",
            "abs_diff_pic_num_minus1 = 1 names PicNum 3 - 2 = 1, which is P1. It goes to L0[1].",
            "PicNum 1 + 16 = 1 (modulo MaxPicNum 16), which is P1. It goes to L0[2].",
            "Result: I0 (long-term), P1, P1, P2. Its length is 4");
  }

  @Test
  void theInitialListIsGivenBeforeItIsCut() {
    assertThat(lastPictureOf("sps\nIDR\nP poc=4\nP poc=12\nB poc=8\nb poc=6 length0=2 length1=1"))
        .containsSubsequence(
            "Initial list: P1, I0, B3, P4.",
            "Result: P1, I0.",
            "Initial list: B3, P4, P1, I0.",
            "Result: B3.",
            "Co-located picture",
            "B3. It is L1[0].",
            "temporal direct")
        .doesNotContain("swapped");
  }

  @Test
  void equalListsSayThatTheySwap() {
    assertThat(lastPictureOf("sps\nIDR\nP\nb length0=2 length1=2"))
        .containsSubsequence(
            "How L1 is built", "Initial list: I0, P1.", "first two entries are swapped");
  }

  /** A bottom field with frame_num 1 has CurrPicNum 3; odd numbers are fields of its own parity. */
  @Test
  void fieldsHaveTheirOwnNumbers() {
    assertThat(lastPictureOf("sps fields\nIDR top\nP bottom\nP top\nP bottom length0=3 list0=-3"))
        .containsSubsequence(
            "Initial list: P0b (PicNum 1), P1t (PicNum 2), I0t (PicNum 0).",
            "starting with a bottom field",
            "PicNum 3 - 3 = 0, which is I0t",
            "Result: I0t, P0b, P1t.");
  }

  @Test
  void aFrameTakesTheNearerFieldOfAPairAsCoLocated() {
    assertThat(lastPictureOf("sps fields\nIDR\nP top poc=8\nP bottom poc=9\nb poc=4"))
        .containsSubsequence("Co-located picture", "P2t. L1[0] was coded as two fields");
  }

  @Test
  void fieldMacroblocksSeeTheirOwnParityFirst() {
    assertThat(lastPictureOf("sps mbaff\nIDR\nP\nP length0=2"))
        .contains(
            "L0 of a top field macroblock: P1t, P1b, I0t, I0b.",
            "L0 of a bottom field macroblock: P1b, P1t, I0b, I0t.");
  }

  @Test
  void explicitWeightsAreGivenForEachEntry() {
    assertThat(lastPictureOf("sps weighted\nIDR\nP offset=-5"))
        .containsSubsequence("Explicit: weighted_pred_flag is 1", "L0[0] I0: Y × 1 - 5.");
  }

  /** The top field lies 4 after I0t and 5 before P4b, so P4b gets 4/9 of 64. */
  @Test
  void implicitWeightsFollowTheDistancesOfFramesAndOfFields() {
    try (VideoStream stream = Fixtures.open("mbaff-cabac.264")) {
      assertThat(told(stream, 2))
          .containsSubsequence(
              "L0[0] I0 with L1[0] P4: 32/64 and 32/64.",
              "In a top field macroblock, L0[0] I0t with L1[0] P4t: 32/64 and 32/64; with L1[1] P4b: 36/64 and 28/64.");
    }
  }

  @Test
  void anAbsentPictureIsSaidToBeSo() {
    assertThat(lastPictureOf("sps\nIDR\nP list0=L3"))
        .contains("which is not in the buffer, so L0[0] has no picture", "Result: absent.");
  }

  @Test
  void onlySlicesThatDifferAreToldApart() {
    assertThat(
            lastPictureOf(
                "sps\nIDR\nP\nP count=1\nP same first=1 count=1\nP same first=2 list0=-2"))
        .containsSubsequence(
            "Slices 0 to 1, type P:", "Result: P1.", "Slice 2, type P:", "Result: I0.");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "weighted.264",
        "mbaff-cabac.264",
        "weighted.265",
        "open-gop.265",
        "version-1-layers.lab",
        "version-1-structure.lab"
      })
  void everyDerivationEndsInTheListsThatAreDecodedWith(String fixture) {
    int compared = 0;
    try (VideoStream stream = Fixtures.open(fixture)) {
      for (int number = 0; number < stream.pictureCount(); number++) {
        Picture picture = stream.picture(number);
        for (SliceDerivation slice : stream.listsOf(picture)) {
          for (int list = 0; list < slice.lists().size(); list++) {
            ListDerivation derivation = slice.lists().get(list);
            assertThat(
                    derivation.result().stream()
                        .map(ListDerivation.Entry::reference)
                        .filter(Objects::nonNull))
                .containsExactlyElementsOf(
                    picture.marking().listsOf(slice.slice()).list(list).present());
            if (derivation.modifications().isEmpty()) {
              assertThat(derivation.initial().subList(0, derivation.result().size()))
                  .isEqualTo(derivation.result());
            }
            compared++;
          }
        }
      }
    }
    assertThat(compared).isPositive();
  }
}
