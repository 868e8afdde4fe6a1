package org.refscope.codec.format.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.format.h264.writer.MemoryStream;
import org.refscope.codec.model.FrameDecoder;
import org.refscope.codec.model.Problem;
import org.refscope.codec.support.bits.StreamException;

class PicturePipelineTest {
  private final MemoryStream stream = Fixtures.scan("sps\nIDR");
  private final List<Integer> delivered = new ArrayList<>();
  private final FrameDecoder.Output nowhere = (frameStart, frame) -> {};

  private void deliver(PicturePipeline pipeline, Step<Integer> step, HeldReports reports) {
    pipeline.deliverLater(step, reports, (number, output) -> delivered.add(number));
  }

  @Test
  void oneThreadIsTheCallers() {
    try (PicturePipeline pipeline = new PicturePipeline(stream, 1)) {
      assertThat(pipeline.submit(List.of(), Thread::currentThread).get())
          .isSameAs(Thread.currentThread());
    }
  }

  @Test
  void aPictureThatFinishesFirstStillWaitsItsTurn() {
    try (PicturePipeline pipeline = new PicturePipeline(stream, 2)) {
      RowProgress secondHasReported = new RowProgress();
      HeldReports first = pipeline.newView();
      HeldReports second = pipeline.newView();
      Supplier<Integer> slow =
          () -> {
            secondHasReported.await(1);
            first.report(new Problem(0, 0, "first"));
            return 0;
          };
      Supplier<Integer> quick =
          () -> {
            second.report(new Problem(1, 0, "second"));
            secondHasReported.reach(1);
            return 1;
          };
      deliver(pipeline, pipeline.submit(List.of(), slow), first);
      deliver(pipeline, pipeline.submit(List.of(), quick), second);
      pipeline.afterDeliveries(() -> delivered.add(2));
      pipeline.deliverAll(nowhere);
    }
    assertThat(delivered).containsExactly(0, 1, 2);
    assertThat(stream.problems()).extracting(Problem::picture).containsExactly(0, 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aFailureReachesTheCallerAndSparesLaterPictures(int threads) {
    StreamException failure = new StreamException("broken");
    try (PicturePipeline pipeline = new PicturePipeline(stream, threads)) {
      Step<Integer> failing =
          pipeline.submit(
              List.of(),
              () -> {
                throw failure;
              });
      deliver(pipeline, failing, pipeline.newView());
      deliver(
          pipeline,
          pipeline.submit(List.of(failing), () -> failing.orNull() == null ? 1 : -1),
          pipeline.newView());
      assertThatThrownBy(() -> pipeline.deliverAll(nowhere)).isSameAs(failure);
      pipeline.deliverAll(nowhere);
    }
    assertThat(delivered).containsExactly(1);
  }

  @Test
  void closingRunsALongChainAndEndsItsThreads() {
    List<Step<Thread>> chain = new ArrayList<>();
    try (PicturePipeline pipeline = new PicturePipeline(stream, 3)) {
      for (int i = 0; i < 200; i++) {
        List<Step<Thread>> needs = List.copyOf(chain.subList(Math.max(0, i - 2), i));
        chain.add(
            pipeline.submit(
                needs,
                () -> {
                  needs.forEach(Step::await);
                  return Thread.currentThread();
                }));
      }
    }
    assertThat(chain).allMatch(Step::isDone);
    assertThat(chain.stream().map(Step::get).distinct())
        .hasSizeBetween(1, 3)
        .noneMatch(Thread::isAlive);
  }
}
