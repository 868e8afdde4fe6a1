package org.refscope.ui.buffer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.refscope.codec.model.BufferStep;
import org.refscope.codec.model.MarkingStep;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Remark;
import org.refscope.codec.model.SlotStep;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.ui.controls.Sentences;

/** What happened to the buffer at the selected picture, a sentence each. */
final class BufferStory {
  private BufferStory() {}

  /** Remarks tell what is going to happen, so they are left out while the future is hidden. */
  static List<Sentences.Line> of(StreamIndex index, Picture picture, boolean futureHidden) {
    List<Sentences.Line> lines = new ArrayList<>();
    for (Problem problem : index.problemsOf(picture.number())) {
      lines.add(new Sentences.Line("⚠ " + index.names().describe(problem), "", true));
    }
    List<Remark> remarks = futureHidden ? List.of() : Explanations.remarks(index, picture);
    BufferStep step = picture.buffer();
    if (step == null) {
      remarks.forEach(remark -> lines.add(lineOf(remark)));
      lines.add(new Sentences.Line(Explanations.headline(index, picture), ""));
      return lines;
    }
    List<Remark> story = new ArrayList<>(Explanations.story(index, picture));
    // The cards already show what it predicts from, so the changes come first.
    Collections.rotate(story, step.events().size());
    // Eight slots leave room for few lines, which the remarks must not take from the changes.
    story.addAll(step instanceof SlotStep ? step.events().size() : 0, remarks);
    story.forEach(remark -> lines.add(lineOf(remark)));
    if (step instanceof MarkingStep marked && marked.lists().size() > 1) {
      lines.add(
          new Sentences.Line(
              "Its slices have different lists. Buffer shows the first slice's, and Lists shows each.",
              ""));
    }
    return lines;
  }

  private static Sentences.Line lineOf(Remark remark) {
    return new Sentences.Line(remark.sentence(), remark.source());
  }
}
