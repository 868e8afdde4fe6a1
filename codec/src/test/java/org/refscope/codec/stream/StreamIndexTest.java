package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.refscope.codec.Fixtures;
import org.refscope.codec.model.Vocabulary;

/** An index that is never completed stands for one of a very long file. */
class StreamIndexTest {
  private final StreamIndex growing = new StreamIndex(Vocabulary.PLAIN);

  @Test
  void aWaitForAPictureGivesUpOnceItIsNotWanted() {
    AtomicInteger asked = new AtomicInteger();
    assertThatThrownBy(() -> growing.awaitShown(5, () -> asked.incrementAndGet() > 2))
        .isInstanceOf(CancellationException.class);
  }

  @Test
  void soDoesAWaitForTheFrameOfAPictureThatIsNeverShown() {
    try (VideoStream stream = VideoStream.openIndexed(Fixtures.path("clip.mp4"))) {
      growing.addPicture(stream.index().picture(0));
    }
    assertThatThrownBy(() -> growing.awaitShown(0, () -> true))
        .isInstanceOf(CancellationException.class);
    growing.markComplete();
    assertThat(growing.awaitShown(0, () -> true)).isTrue();
    assertThat(growing.awaitShown(1, () -> true)).isFalse();
  }

  @Test
  void aWaitForTheEndTellsItsProgress() {
    List<Double> shares = new ArrayList<>();
    growing.setProgress(0.25);
    growing.awaitComplete(
        share -> {
          shares.add(share);
          growing.markComplete();
        });
    assertThat(shares).containsExactly(0.25);
  }
}
