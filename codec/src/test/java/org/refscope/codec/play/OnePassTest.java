package org.refscope.codec.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.refscope.codec.Fixtures;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;

class OnePassTest {
  @ParameterizedTest
  @ValueSource(strings = {"open-gop.264", "hevc.mp4"})
  void aForwardPassGivesTheSameFramesAndKeepsNoneOfThem(String name) {
    try (VideoStream stream = VideoStream.openIndexed(Fixtures.path(name));
        FrameSource keeping =
            new FrameSource(stream, Engine.AUTO, FrameSource.DEFAULT_BUDGET_BYTES);
        FrameSource once = FrameSource.forOnePass(stream, Engine.AUTO, false);
        FrameSequence frames =
            new FrameSequence(
                once, IntStream.range(0, stream.index().frameCount()), false, () -> false)) {
      for (int frame = 0; frame < stream.index().frameCount(); frame++) {
        int picture = stream.index().pictureOfFrame(frame).number();
        assertThat(frames.next().frame().md5()).isEqualTo(keeping.frame(picture).md5());
        assertThat(keeping.cached(picture)).isPresent();
        assertThat(once.cached(picture)).isEmpty();
      }
    }
  }
}
