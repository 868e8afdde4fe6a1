package org.refscope.codec.study.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.refscope.codec.model.Anchor;
import org.refscope.codec.model.AnchorStep;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.PictureNames;

/** Sentences about a buffer of two anchors. */
final class AnchorSentences {
  private AnchorSentences() {}

  /** What a picture may predict from, a sentence for each direction. */
  static List<Remark> sources(PictureNames names, AnchorStep step) {
    List<Remark> sources = new ArrayList<>();
    for (String direction : List.of(AnchorStep.FORWARD, AnchorStep.BACKWARD)) {
      List<String> parts =
          step.links().stream()
              .filter(link -> link.name().equals(direction))
              .map(link -> names.of(link.picture(), link.part()))
              .toList();
      if (!parts.isEmpty()) {
        sources.add(
            new Remark(
                "",
                "It predicts " + direction + " from " + Words.listed(parts) + ".",
                direction + " prediction"));
      }
    }
    return sources;
  }

  /** Such as "I0, P3 (not yet shown).". */
  static String contents(PictureNames names, List<Anchor> anchors) {
    return anchors.isEmpty()
        ? "none."
        : anchors.stream()
            .map(
                anchor ->
                    names.ofFrame(anchor.picture()) + (anchor.waiting() ? " (not yet shown)" : ""))
            .collect(Collectors.joining(", ", "", "."));
  }
}
