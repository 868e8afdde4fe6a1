package org.refscope.codec.study.findings;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.Held;
import org.refscope.codec.model.Link;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.stream.StreamIndex;

/** Finds pictures with nothing to predict from, and references that nothing predicts from. */
final class ReferenceRules {
  private final StreamIndex index;
  private final Consumer<Finding> findings;

  /** By frame, for the references that nothing has named yet: the predicted pictures since. */
  private final Map<Integer, Integer> passedOver = new HashMap<>();

  private ReferenceRules(StreamIndex index, Consumer<Finding> findings) {
    this.index = index;
    this.findings = findings;
  }

  static void check(StreamIndex index, Consumer<Finding> findings) {
    ReferenceRules rules = new ReferenceRules(index, findings);
    for (int number = 0; number < index.pictureCount(); number++) {
      Picture picture = index.picture(number);
      if (picture.buffer() != null) {
        rules.follow(picture, picture.buffer());
      }
    }
    rules.releaseAllBut(Set.of());
  }

  private void follow(Picture picture, BufferStep step) {
    List<Link> links = step.links();
    boolean lacksAll =
        links.isEmpty()
            && step instanceof MarkingStep marked
            && marked.firstLists().list0().size() > 0;
    boolean predicted = picture.access().decodable() && (lacksAll || !links.isEmpty());
    if (predicted && lacksAll && isNews(picture)) {
      findings.accept(
          Finding.at(
              picture,
              Rule.MISSING_REFERENCE,
              "it is predicted, but the buffer holds no picture for its lists"));
    }
    links.forEach(link -> passedOver.remove(link.picture()));
    Objects.requireNonNullElse(picture.needs(), List.<Integer>of()).forEach(passedOver::remove);
    Set<Integer> held =
        step.heldAfter().stream()
            .filter(Held::isReference)
            .map(Held::picture)
            .collect(Collectors.toSet());
    releaseAllBut(held);
    if (predicted && !picture.isSecondField()) {
      passedOver.replaceAll((frame, count) -> count + 1);
    }
    if (held.contains(picture.number())
        && picture.reference()
        && picture.access().decodable()
        && !picture.access().isRepeat()) {
      passedOver.put(picture.number(), 0);
    }
  }

  /** A gradual refresh at the start has no references by design, and a scanner may know more. */
  private boolean isNews(Picture picture) {
    // A codec with reference picture sets reports each missing picture itself, by its order count.
    return !picture.access().randomAccess()
        && picture.referenceSets().isEmpty()
        && index.problemsOf(picture.number()).stream()
            .map(Problem::rule)
            .noneMatch(rule -> rule == Rule.MISSING_REFERENCE || rule == Rule.FRAME_NUM_GAP);
  }

  private void releaseAllBut(Set<Integer> held) {
    // Encoders mark a picture before they know what follows, so a short stay is no waste.
    passedOver.forEach(
        (frame, count) -> {
          if (count > 1 && !held.contains(frame)) {
            findings.accept(
                Finding.at(
                    index.picture(frame),
                    Rule.UNUSED_REFERENCE,
                    "it is kept as a reference through "
                        + count
                        + " predicted pictures, but "
                        + (index.picture(frame).buffer() instanceof MarkingStep
                            ? "no list"
                            : "no picture")
                        + " ever offers it for prediction"));
          }
        });
    passedOver.keySet().retainAll(held);
  }
}
