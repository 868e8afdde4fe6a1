package org.refscope.ui.lesson;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.Picture;
import org.refscope.codec.study.loss.Damage;
import org.refscope.codec.study.loss.Loss;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.ui.model.Inspection;

/** A step, seen in one of the lesson's streams. What its queries find there is worked out once. */
final class Subject {
  private final Step step;
  private final Specimens specimens;
  private final Specimen specimen;
  private final Map<String, Subject> siblings;
  private @Nullable Picture picture;
  private @Nullable Damage damage;

  Subject(Step step, Specimens specimens, String stream) {
    this(step, specimens, stream, new HashMap<>());
  }

  private Subject(Step step, Specimens specimens, String stream, Map<String, Subject> siblings) {
    this.step = step;
    this.specimens = specimens;
    this.siblings = siblings;
    specimen = specimens.get(stream);
  }

  /** The same step in another stream. */
  Subject in(String stream) {
    return stream.equals(specimen.name)
        ? this
        : siblings.computeIfAbsent(stream, name -> new Subject(step, specimens, name, siblings));
  }

  Specimen specimen() {
    return specimen;
  }

  Picture picture() {
    if (picture == null) {
      picture = step.picture().find(this);
    }
    return picture;
  }

  Optional<Inspection.Position> blockPosition() {
    return step.block().map(block -> block.find(specimen, picture()));
  }

  BlockReport block(Line asker) {
    Inspection.Position at =
        blockPosition().orElseThrow(() -> asker.mistake("this step has no 'block' line"));
    return specimen.analyzer(asker).inspect(picture().number(), at.x(), at.y());
  }

  Optional<Loss> loss() {
    return step.loss().map(query -> query.find(this));
  }

  Damage damage(Line asker) {
    if (damage == null) {
      LossQuery query =
          step.loss().orElseThrow(() -> asker.mistake("this step has no 'lose' or 'start' line"));
      try (LossStudy study = LossStudy.of(specimen.stream, query.find(this), share -> {})) {
        damage = study.measure(share -> {});
      } catch (Loss.ImpossibleException impossible) {
        throw query.line().mistake(String.valueOf(impossible.getMessage()));
      }
    }
    return damage;
  }
}
