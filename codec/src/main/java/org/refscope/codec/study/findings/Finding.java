package org.refscope.codec.study.findings;

import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Rule;
import org.refscope.codec.model.Severity;
import org.refscope.codec.model.Words;
import org.refscope.codec.stream.PictureNames;
import org.refscope.codec.stream.StreamIndex;

/**
 * One place where a stream breaks a rule.
 *
 * @param rule the rule
 * @param picture the picture
 * @param name its name; empty until {@link #named}, or if the stream ends before the picture
 * @param offsetBytes where in the file, or {@link Packet#UNKNOWN_POSITION}
 * @param fact what is the case, as a clause
 * @param consequence what comes of it, as a sentence
 */
public record Finding(
    Rule rule, int picture, String name, long offsetBytes, String fact, String consequence) {
  public Finding(Rule rule, int picture, long offsetBytes, String fact, String consequence) {
    this(rule, picture, "", offsetBytes, fact, consequence);
  }

  /** A finding with its rule's usual consequence. */
  public Finding(Rule rule, int picture, long offsetBytes, String fact) {
    this(rule, picture, offsetBytes, fact, rule.consequence());
  }

  static Finding of(Problem problem) {
    return new Finding(problem.rule(), problem.picture(), problem.offsetBytes(), problem.message());
  }

  static Finding at(Picture picture, Rule rule, String fact) {
    return new Finding(rule, picture.number(), picture.location().offsetBytes(), fact);
  }

  public Severity severity() {
    return rule.severity();
  }

  /** This finding with every picture in it called by its name. */
  Finding named(StreamIndex index) {
    PictureNames names = index.names();
    return new Finding(
        rule,
        picture,
        names.ifPresent(picture),
        offsetBytes,
        names.in(fact),
        names.in(consequence));
  }

  /** Such as "B126, picture 130 at byte 512". */
  public String place() {
    return Words.place(name, picture, offsetBytes);
  }

  /** The fact as a sentence. An element's name keeps its case. */
  public String sentence() {
    boolean startsWithWord = fact.matches("(?s)[a-z]+[ ,].*");
    return (startsWithWord ? Words.capitalised(fact) : fact) + ".";
  }

  /** The fact and its consequence. */
  public String message() {
    return sentence() + " " + consequence;
  }
}
