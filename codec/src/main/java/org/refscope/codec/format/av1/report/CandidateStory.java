package org.refscope.codec.format.av1.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.refscope.codec.format.av1.motion.CandidateStack;
import org.refscope.codec.format.av1.motion.Finding;
import org.refscope.codec.format.av1.parse.Derivation;
import org.refscope.codec.format.av1.picture.Block;
import org.refscope.codec.format.av1.picture.Mode;
import org.refscope.codec.format.av1.picture.Mv;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CandidateList;
import org.refscope.codec.model.Mention;

/** Tells how a block's candidate stack was filled, and what the block took from it. */
final class CandidateStory {
  private final Av1BlockMap map;
  private final Block block;
  private final Derivation derivation;

  CandidateStory(Av1BlockMap map, Block block, Derivation derivation) {
    this.map = map;
    this.block = block;
    this.derivation = derivation;
  }

  CandidateList list() {
    List<CandidateList.Entry> entries = new ArrayList<>();
    for (Derivation.Candidate candidate : derivation.candidates) {
      int place = entries.size();
      entries.add(
          new CandidateList.Entry(
              roleOf(place),
              vectors(candidate.mv0(), candidate.mv1()),
              originOf(candidate),
              OptionalInt.of(candidate.weight()),
              isChosen(place)));
    }
    // These two places always hold something, though they do not count as entries.
    for (int place = entries.size(); block.isInter() && place < 2; place++) {
      entries.add(
          new CandidateList.Entry(
              roleOf(place),
              vectors(derivation.globalVector, 0),
              "global motion, for want of candidates",
              OptionalInt.empty(),
              isChosen(place)));
    }
    String names = block.isCompound() ? nameOf(0) + " and " + nameOf(1) : nameOf(0);
    return new CandidateList(
        "Candidate stack for " + names,
        entries,
        IntStream.range(0, derivation.choices.size()).mapToObj(this::outcomeOf).toList());
  }

  List<BlockReport.Step> steps() {
    if (!block.hasVector) {
      return List.of();
    }
    return List.of(
        new BlockReport.Step(
            "Candidates come from the adjacent blocks that use the same "
                + (block.isCompound() ? "two references" : "reference")
                + (map.frame.header.projectsMotion
                    ? ", then from the projected motion field,"
                    : ",")
                + " then from blocks further away. Equal ones add up their weights, and adjacent ones get "
                + CandidateStack.ADJACENT_BONUS
                + " more.",
            "find MV stack process, 7.10.2"),
        new BlockReport.Step(choice(), "assign MV, 5.11.26"));
  }

  private String choice() {
    if (!block.isInter()) {
      return "Block copy starts from the first of two entries that is not zero, or else from a fixed vector.";
    }
    if (block.skipMode) {
      return "Skip mode takes entry 0 for a pair of references that is fixed for the frame, and has no residual.";
    }
    String mode = Mode.name(block.yMode);
    int entry = derivation.choices.get(0).entry();
    if (entry == Block.NONE) {
      return mode
          + " uses no entry: it takes the frame's global motion at the centre of the block.";
    }
    if (!Mode.hasNew(block.yMode)) {
      return mode + " takes entry " + entry + " as it is.";
    }
    return Mode.ofVector(block.yMode, 0) == Mode.ofVector(block.yMode, 1)
        ? mode + " adds a coded difference to entry " + entry + "."
        : mode
            + " takes entry "
            + entry
            + ", and adds a coded difference to its vector for "
            + nameOf(Mode.ofVector(block.yMode, 0) == Mode.NEWMV ? 0 : 1)
            + ".";
  }

  private CandidateList.Outcome outcomeOf(int list) {
    Derivation.Choice choice = derivation.choices.get(list);
    String fallback = block.isInter() ? "global motion" : "default vector";
    return new CandidateList.Outcome(
        nameOf(list),
        choice.entry() == Block.NONE ? fallback : "entry " + choice.entry(),
        vector(choice.predicted()),
        choice.difference().isPresent() ? vector(choice.difference().getAsInt()) : null,
        vector(block.mv(list)));
  }

  /** Votes that differ only in their cell and weight are told together. */
  private String originOf(Derivation.Candidate candidate) {
    CandidateStack.History history = candidate.history();
    Map<String, Integer> weights = new LinkedHashMap<>();
    history
        .findings()
        .forEach(finding -> weights.merge(describe(finding), finding.weight(), Integer::sum));
    boolean filled = history.findings().get(0).list() != Finding.BOTH;
    List<String> parts = new ArrayList<>();
    weights.forEach((source, weight) -> parts.add(filled ? source : "+" + weight + " " + source));
    if (candidate.weight() >= CandidateStack.ADJACENT_BONUS) {
      parts.add("+" + CandidateStack.ADJACENT_BONUS + " for being adjacent");
    }
    if (history.first() != candidate.mv0() || history.second() != candidate.mv1()) {
      parts.add(
          "clamped from "
              + vectors(history.first(), history.second()).stream()
                  .map(Object::toString)
                  .collect(Collectors.joining(" ")));
    }
    return String.join("; ", parts);
  }

  private String describe(Finding finding) {
    String forList =
        block.isCompound() && finding.list() != Finding.BOTH
            ? "for " + nameOf(finding.list()) + ", "
            : "";
    return forList
        + switch (finding.source()) {
          case ABOVE -> neighbour("above", finding);
          case LEFT -> neighbour("left", finding);
          case ABOVE_RIGHT -> neighbour("above right", finding);
          case ABOVE_LEFT -> neighbour("above left", finding);
          case FURTHER_ABOVE -> neighbour("further above", finding);
          case FURTHER_LEFT -> neighbour("further left", finding);
          case PROJECTED -> projected(finding);
          case BORROWED -> borrowed(finding);
          case GLOBAL -> "global motion";
        };
  }

  private String neighbour(String side, Finding finding) {
    Block neighbour = map.frame.blockAt(finding.row(), finding.column());
    return side + " at " + 4 * neighbour.column + "," + 4 * neighbour.row;
  }

  private String projected(Finding finding) {
    return "projected from "
        + Mention.of(map.named(finding.reference()).picture())
        + ", "
        + Mv.describe(finding.mv())
        + " over "
        + finding.span()
        + (finding.span() == 1 ? " frame" : " frames");
  }

  private String borrowed(Finding finding) {
    boolean reversed =
        map.frame.areOnOppositeSides(finding.reference(), block.reference(finding.list()));
    return "the "
        + map.named(finding.reference()).name()
        + " vector of the block "
        + neighbour(finding.row() < block.row ? "above" : "left", finding)
        + (reversed ? ", reversed" : "");
  }

  private boolean isChosen(int place) {
    return derivation.choices.get(0).entry() == place;
  }

  private String roleOf(int place) {
    return !block.isInter() || place > 3 ? "" : place == 0 ? "nearest" : "near";
  }

  private String nameOf(int list) {
    return block.isInter() ? map.named(block.reference(list)).name() : "block copy";
  }

  private List<CandidateList.Vector> vectors(int mv0, int mv1) {
    return block.isCompound() ? List.of(vector(mv0), vector(mv1)) : List.of(vector(mv0));
  }

  private static CandidateList.Vector vector(int mv) {
    return new CandidateList.Vector(Mv.x(mv), Mv.y(mv));
  }
}
