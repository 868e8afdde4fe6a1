package org.refscope.ui.lesson;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A prediction that the learner makes before looking: a picture to click, or an option to choose.
 *
 * @param line where it is asked
 * @param prompt the question
 * @param answer the picture to click, if there are no options
 * @param options the choices, each right if its claim holds
 * @param look where the window goes once it is answered; if absent, to the answer
 * @param why the explanation that follows
 */
record Question(
    Line line,
    Prose prompt,
    Optional<PictureQuery> answer,
    List<Option> options,
    Optional<PictureQuery> look,
    Prose why) {
  record Option(Prose text, Claim claim) {}

  static Optional<Question> read(Section step, Set<String> streams) {
    Optional<Line> asked = step.one("ask");
    if (asked.isEmpty()) {
      Optional<Line> stray =
          Stream.of("answer", "option", "look", "why")
              .flatMap(key -> step.all(key).stream())
              .findFirst();
      if (stray.isPresent()) {
        throw stray.get().mistake("this belongs to a question, but the step has no 'ask' line");
      }
      return Optional.empty();
    }
    Line ask = asked.get();
    List<Option> options =
        step.all("option").stream()
            .map(line -> line.halves("|", "option: TEXT | CLAIM"))
            .map(
                sides ->
                    new Option(new Prose(sides.get(0), streams), Claim.read(sides.get(1), streams)))
            .toList();
    Optional<PictureQuery> answer = step.one("answer").map(PictureQuery::read);
    if (answer.isPresent() ? !options.isEmpty() : options.size() < 2) {
      throw ask.mistake("a question needs either an 'answer' line, or two or more 'option' lines");
    }
    Line why =
        step.one("why")
            .orElseThrow(
                () -> ask.mistake("a question needs a 'why' line, which explains the answer"));
    return Optional.of(
        new Question(
            ask,
            new Prose(ask, streams),
            answer,
            options,
            step.one("look").map(PictureQuery::read),
            new Prose(why, streams)));
  }

  Sheet.Quiz workOut(Subject subject) {
    List<Sheet.Choice> choices =
        options.stream()
            .map(
                option ->
                    new Sheet.Choice(
                        option.text.fill(subject).text(),
                        option.claim.refutation(subject).isEmpty()))
            .toList();
    if (answer.isEmpty() && choices.stream().noneMatch(Sheet.Choice::right)) {
      throw line.mistake(
          "none of this question's options holds for the stream '" + subject.specimen().name + "'");
    }
    Optional<Integer> picture = answer.map(query -> query.find(subject).frameStart());
    return new Sheet.Quiz(
        prompt.fill(subject),
        picture,
        choices,
        picture
            .map(subject.specimen()::nameOf)
            .orElseGet(
                () ->
                    choices.stream()
                        .filter(Sheet.Choice::right)
                        .map(Sheet.Choice::text)
                        .collect(Collectors.joining("; "))),
        look.map(query -> query.find(subject).number())
            .or(() -> picture)
            .orElse(subject.picture().number()),
        why.fill(subject));
  }
}
