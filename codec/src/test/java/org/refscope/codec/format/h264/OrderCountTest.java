package org.refscope.codec.format.h264;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.model.Marking;

class OrderCountTest {
  private static List<Integer> pocs(String script) {
    return Fixtures.scan(script).pictures().stream()
        .map(picture -> picture.marking().poc())
        .toList();
  }

  @Test
  void type0CarriesOverItsWrappingLowBits() {
    assertThat(
            pocs(
                """
        sps poc-bits=4
        IDR
        P poc=6
        P poc=12
        P poc=18
        b poc=14
        P poc=24
        """))
        .containsExactly(0, 6, 12, 18, 14, 24);
  }

  @Test
  void type1FollowsItsCycle() {
    assertThat(
            pocs(
                """
        sps poc-type=1 cycle=4,6 non-ref-offset=-2
        IDR
        P
        b
        P
        b
        P
        """))
        .containsExactly(0, 4, 2, 10, 8, 14);
  }

  @Test
  void type2CountsOnWhenFrameNumWraps() {
    assertThat(pocs("sps poc-type=2\nIDR\n" + "P\n".repeat(17) + "p\nP"))
        .endsWith(30, 32, 34, 35, 36);
  }

  @Test
  void mmco5KeepsThePicturesOwnCountButRestartsTheRest() {
    MemoryStream stream =
        Fixtures.scan(
            """
        sps
        IDR
        P poc=20 mmco=5
        P poc=2
        """);
    assertThat(stream.pictures())
        .extracting(picture -> picture.marking().poc())
        .containsExactly(0, 20, 2);
    assertThat(stream.picture(2).marking().after().pocs(Marking.SHORT_TERM)).containsExactly(0, 2);
    assertThat(stream.shown()).containsExactly(0, 1, 2);
    assertThat(stream.problems()).isEmpty();
  }
}
