package org.refscope.codec.format.spi;

import java.util.Optional;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.Frame;

/** An analyzer's frames without their enhancement layer. */
public interface BaseLayerFrames {
  /** Empty unless the analyzer's stream is decoded with an enhancement layer. */
  static Optional<BaseLayerFrames> of(BlockAnalyzer analyzer) {
    return analyzer instanceof BaseLayerFrames layered && layered.hasEnhancement()
        ? Optional.of(layered)
        : Optional.empty();
  }

  boolean hasEnhancement();

  /** A picture before its own enhancement is added. */
  Frame withoutEnhancement(int picture);
}
