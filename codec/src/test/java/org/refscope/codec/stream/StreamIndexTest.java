package org.refscope.codec.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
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
  void aReferenceIsNotNamedBeforeTheFrameThatShowsItIsKnown() throws InterruptedException {
    try (VideoStream stream = VideoStream.openIndexed(Fixtures.path("open-gop.264"))) {
      StreamIndex whole = stream.index();
      IntStream.range(0, 3).mapToObj(whole::picture).forEach(growing::addPicture);
      List<String> names = new ArrayList<>();
      Thread asker =
          new Thread(
              () -> {
                growing.names().awaitUpTo(2);
                names.add(growing.names().of(1));
              });
      asker.start();
      while (asker.isAlive() && asker.getState() != Thread.State.TIMED_WAITING) {
        Thread.onSpinWait();
      }

      growing.addFrame(1, whole.packetOfFrame(0), 0, 1);
      growing.markComplete();
      asker.join();
      assertThat(names).containsExactly("P0");
    }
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
