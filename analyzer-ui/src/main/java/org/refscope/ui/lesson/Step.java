package org.refscope.ui.lesson;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** One step as it is written; {@link #workOut} asks the streams what it says. */
record Step(
    String title,
    List<Side> sides,
    PictureQuery picture,
    Optional<BlockQuery> block,
    Optional<LossQuery> loss,
    View view,
    Text text,
    Optional<Question> question) {
  /** A position of the step's switch. A step without a switch has one, with no label. */
  record Side(String label, String stream) {}

  /** What the step says, the claims behind it, and the rows of the table under its switch. */
  record Text(List<Prose> paragraphs, List<Claim> claims, List<Map.Entry<String, Figure>> rows) {}

  private static final int MAX_SIDES = 4;

  /** {@code usualStream} is opened unless the step names another. */
  static Step read(Section section, Set<String> streams, String usualStream) {
    if (section.paragraphs.isEmpty() && section.all("ask").isEmpty()) {
      throw section.name.mistake("the step " + section.name.quoted() + " has no text");
    }
    PictureQuery picture =
        PictureQuery.read(section.one("picture").orElse(section.name.with("first picture")));
    if (!picture.standsAlone()) {
      throw picture
          .line()
          .mistake(
              "a step's own picture cannot be found from itself; add 'from', as in 'next P from frame 8'");
    }
    Text text =
        new Text(
            section.paragraphs.stream().map(line -> new Prose(line, streams)).toList(),
            section.all("claim").stream().map(line -> Claim.read(line, streams)).toList(),
            section.all("compare").stream()
                .map(line -> line.halves("|", "compare: LABEL | FIGURE"))
                .map(row -> Map.entry(row.get(0).text(), Figure.read(row.get(1), streams)))
                .toList());
    return new Step(
        section.name.text(),
        sidesOf(section, streams, usualStream),
        picture,
        section.one("block").map(BlockQuery::read),
        LossQuery.read(section),
        View.read(section),
        text,
        Question.read(section, streams));
  }

  /** Claims are about the first side, whichever is shown; {@code in} reaches the others. */
  Sheet workOut(Specimens specimens, int side) {
    Subject first = new Subject(this, specimens, sides.get(0).stream);
    Subject shown = first.in(sides.get(side).stream);
    Sheet.Place place =
        new Sheet.Place(
            shown.specimen().stream.file(),
            shown.picture().number(),
            shown.blockPosition(),
            shown.loss());
    List<List<String>> rows =
        text.rows.stream()
            .map(
                row ->
                    Stream.concat(
                            Stream.of(row.getKey()),
                            sides.stream()
                                .map(each -> row.getValue().of(first.in(each.stream)).text()))
                        .toList())
            .toList();
    return new Sheet(
        title,
        place,
        view,
        text.paragraphs.stream().map(paragraph -> paragraph.fill(shown)).toList(),
        question.map(asked -> asked.workOut(shown)),
        sides.size() < 2
            ? Optional.empty()
            : Optional.of(new Sheet.Flip(sides.stream().map(Side::label).toList(), side, rows)),
        text.claims.size(),
        text.claims.stream().flatMap(claim -> claim.refutation(first).stream()).toList());
  }

  private static List<Side> sidesOf(Section section, Set<String> streams, String usualStream) {
    List<Line> flips = section.all("flip");
    if (flips.isEmpty()) {
      if (!section.all("compare").isEmpty()) {
        throw section
            .all("compare")
            .get(0)
            .mistake("'compare' needs 'flip' lines that name the streams");
      }
      return List.of(
          new Side(
              "",
              section
                  .one("open")
                  .map(line -> Figure.readStream(line, streams))
                  .orElse(usualStream)));
    }
    if (flips.size() < 2 || flips.size() > MAX_SIDES || section.one("open").isPresent()) {
      throw flips
          .get(0)
          .mistake("a switch takes 2 to " + MAX_SIDES + " 'flip' lines, in place of 'open'");
    }
    return flips.stream()
        .map(line -> line.halves("|", "flip: LABEL | STREAM"))
        .map(side -> new Side(side.get(0).text(), Figure.readStream(side.get(1), streams)))
        .toList();
  }
}
