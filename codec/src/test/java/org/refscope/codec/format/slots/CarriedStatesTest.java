package org.refscope.codec.format.slots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.refscope.codec.Fixtures;
import org.refscope.codec.stream.VideoStream;

class CarriedStatesTest {
  /** Each state is the sum of the two before it, and the budget holds only one. */
  @Test
  void eachPictureOfAChainIsWorkedOutOnceWhateverTheBudget() {
    try (VideoStream stream = Fixtures.open("slots/vp9-layers.ivf")) {
      List<Integer> made = new ArrayList<>();
      CarriedStates<Integer> states =
          new CarriedStates<>(
              stream,
              picture ->
                  picture.number() < 2
                      ? List.of()
                      : List.of(picture.number() - 2, picture.number() - 1),
              (picture, earlier) -> {
                int number = picture.number();
                made.add(number);
                return number < 2 ? number : earlier.apply(number - 1) + earlier.apply(number - 2);
              },
              state -> 1,
              1);

      assertThatThrownBy(() -> states.prepare(20, () -> true))
          .isInstanceOf(CancellationException.class);
      assertThat(states.of(20)).isEqualTo(6765);
      assertThat(states.of(20)).isEqualTo(6765);
      assertThat(made).isEqualTo(IntStream.rangeClosed(0, 20).boxed().toList());
    }
  }
}
