package org.refscope.codec.format.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.NavigableMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.lab.plan.Switch;
import org.refscope.codec.format.lab.plan.Switches;
import org.refscope.codec.format.spi.Reading;
import org.refscope.codec.model.BufferEntry;
import org.refscope.codec.model.InputOptions;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.experiments.Trial;

class KeyPicturesTest {
  private static final Switches LAYERED = Switches.USUAL.with(Switch.LAYERS, 2);

  private static String stored(String structure, Switches switches) {
    try (Trial trial = Labs.written(structure, switches)) {
      return trial.pictures().get(trial.pictures().size() - 1).marking().after().entries().stream()
          .filter(BufferEntry::isReference)
          .map(
              entry ->
                  entry.number()
                      + (entry.role() == BufferEntry.Role.BASE ? "base" : "")
                      + (entry.has(Marking.LONG_TERM) ? "@" + entry.longTermIndex() : ""))
          .collect(Collectors.joining(" "));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "shared,   R0 P2 B1,                            0base 0 1base 1 2",
    "separate, R0 P2 B1,                            0base 1 2base 3 4",
    "shared,   R0 P1 P2 P3 P4,                      1base 1 2base 2 3base 3 4base 4",
    "shared,   R0 P2 B1[drop=0],                    1base 1 2",
    "separate, R0 P2 B1[drop=0],                    0base 2base 3 4",
    "separate, R0 P1[drop=0],                       2base 3",
    "shared,   R0[long=1] P1[drop=0],               1base 1",
    "separate, R0 P1[promote=0:2],                  0base@2 1@2 2base 3",
    "shared,   R0[long=0] P1[long=1] P2[limit=1],   0base@0 0@0 2base 2",
    "shared,   R0[long=0] P1 P2[clear long=3],      2base@3 2@3",
    "shared,   R0[long=0] P1[long=0],               1base@0 1@0",
    "shared,   R0 S1,                               0base 0 1base 1"
  })
  void aPairIsNumberedAndMarkedAsOnePicture(String numbering, String structure, String expected) {
    assertThat(stored(structure, LAYERED.with(Switch.NUMBERING, numbering))).isEqualTo(expected);
  }

  @Test
  void aListReachesTheLastEntryOfABufferFullOfPairsAndWaitingPictures() {
    String structure =
        "R0 P1 P2 P3 P4 P5 P6 P7 P8 P9 P10 P11 P12 P13 P14 P15 "
            + "p17 p18 p19 p20 p21 p22 p23 p24 p25 p26 p27 p28 P29 b16";
    try (Trial trial = Labs.written(structure, LAYERED.with(Switch.REFERENCES, 16))) {
      MarkingStep last = trial.pictures().get(29).marking();
      assertThat(last.before().entries()).hasSize(44);
      assertThat(last.firstLists().list1().pocs()).startsWith(29);
    }
  }

  @Test
  void keyPicturesListBaseRepresentationsAndOthersNothingBeforeThePrecedingKey() {
    try (Trial trial = Labs.written("R0 P2 B1 P4 b3", LAYERED)) {
      assertThat(trial.pictures().get(3).marking().references())
          .hasSize(2)
          .allMatch(reference -> reference.entry().role() == BufferEntry.Role.BASE);
      assertThat(trial.pictures().get(4).marking().firstLists().list0().pocs())
          .containsExactly(2, 4);
    }
  }

  @Test
  void aLostEnhancementNeverReachesTheNextKeyPicture() {
    try (Trial clean = Labs.encode(Labs.moving(17), LAYERED.with(Switch.B_FRAMES, 3))) {
      NavigableMap<Integer, String> hashes = clean.hashes();
      for (Picture victim : clean.pictures()) {
        int display = Trial.displayOf(victim);
        try (Trial lossy = clean.withoutEnhancement(victim.number())) {
          NavigableMap<Integer, String> after = lossy.hashes();
          assertThat(
                  victim.layering().keyPicture() && after.get(display).equals(hashes.get(display)))
              .isFalse();
          assertThat(after.tailMap(display / 4 * 4 + 4))
              .isEqualTo(hashes.tailMap(display / 4 * 4 + 4));
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"base", "enhanced"})
  void aStreamWithoutAnyEnhancementIsValid(String reference) {
    try (Trial clean = Labs.encode(Labs.moving(12), LAYERED.with(Switch.KEY_REFERENCE, reference));
        Trial bare = clean.withoutEnhancements(picture -> true);
        VideoStream baseOnly =
            VideoStream.open(clean.stream().file(), InputOptions.NONE, new Reading(true, true))) {
      assertThat(bare.hashes()).hasSize(12).isNotEqualTo(clean.hashes());
      assertThat(bare.stream().index().problems()).isEmpty();
      baseOnly.index().awaitComplete();
      assertThat(Fixtures.hashes(baseOnly, Engine.AUTO))
          .containsExactlyElementsOf(bare.hashes().values());
      assertThat(baseOnly.mappedInput().orElseThrow().bytesRead()).isEqualTo(bare.bytes());
    }
  }

  @ParameterizedTest
  @CsvSource({"base, R0 P1 P2[from=enhanced] P3", "enhanced, R0 P1[from=base] P2 P3[from=base]"})
  void eachKeyPictureSaysWhatItIsPredictedFrom(String usual, String structure) {
    try (Trial clean = Labs.written(structure, LAYERED.with(Switch.KEY_REFERENCE, usual));
        Trial lossy = clean.withoutEnhancements(picture -> picture < 2)) {
      assertThat(clean.pictures().subList(1, 4))
          .map(picture -> picture.marking().references().get(0).entry().role())
          .containsExactly(BufferEntry.Role.BASE, BufferEntry.Role.PICTURE, BufferEntry.Role.BASE);
      assertThat(lossy.hashes().get(2)).isNotEqualTo(clean.hashes().get(2));
      assertThat(clean.stream().index().problems()).isEmpty();
    }
    assertThatThrownBy(() -> Labs.written("R0 P2 b1[from=base]", LAYERED))
        .hasMessageContaining("only a predicted key picture");
  }

  @Test
  void fromEnhancedReferencesItDriftsUntilTheRefresh() {
    try (Trial clean =
            Labs.encode(
                Labs.moving(21),
                LAYERED.with(Switch.KEY_REFERENCE, "enhanced").with(Switch.REFRESH_INTERVAL, 16));
        Trial lossy = clean.withoutEnhancement(0)) {
      assertThat(lossy.hashes().get(15)).isNotEqualTo(clean.hashes().get(15));
      assertThat(lossy.hashes().tailMap(16)).isEqualTo(clean.hashes().tailMap(16));
    }
  }
}
