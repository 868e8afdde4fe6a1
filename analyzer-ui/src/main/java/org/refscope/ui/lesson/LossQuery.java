package org.refscope.ui.lesson;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.refscope.codec.model.Words;
import org.refscope.codec.study.loss.Loss;

/** What a step takes from its stream: a picture, its enhancement layer, or all before a picture. */
record LossQuery(Line line, PictureQuery picture, boolean enhancementOnly, boolean startsThere) {
  private static final Pattern ENHANCEMENT = Pattern.compile("(?i)enhancement +of +(.*)");

  static Optional<LossQuery> read(Section step) {
    Optional<Line> start = step.one("start");
    if (start.isPresent() && step.one("lose").isPresent()) {
      throw start.get().mistake("a step has 'lose' or 'start', not both");
    }
    return start
        .or(() -> step.one("lose"))
        .map(
            line -> {
              Matcher enhancement = ENHANCEMENT.matcher(line.text());
              boolean layer = start.isEmpty() && enhancement.matches();
              PictureQuery picture =
                  PictureQuery.read(layer ? line.with(enhancement.group(1)) : line);
              if (line.words().contains(Words.hyphenated(PictureQuery.Way.RECOVERY))) {
                throw line.mistake("what is lost cannot depend on the recovery from that loss");
              }
              return new LossQuery(line, picture, layer, start.isPresent());
            });
  }

  Loss find(Subject subject) {
    int number = picture.find(subject).number();
    return startsThere
        ? new Loss(Set.of(), false, number)
        : new Loss(Set.of(number), enhancementOnly, 0);
  }
}
