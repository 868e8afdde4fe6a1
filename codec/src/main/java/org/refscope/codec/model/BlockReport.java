package org.refscope.codec.model;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All about the partition at one position.
 *
 * @param block the block that holds it
 * @param partition the partition
 * @param structure the field that its samples are in, or the frame
 * @param samples where they lie in that field or frame
 * @param type the codec's name for the block's type
 * @param mode how the partition is predicted
 * @param qp the block's quantiser
 * @param bits the block's size
 * @param slice the number of its slice, or of its tile
 * @param motion its vectors, one for each list that it uses
 * @param candidates the lists that its vectors come from, where they are shown as tables
 * @param derivation how it got its vectors or its intra mode, in order
 * @param coefficients the block's transform blocks that have any
 * @param coding the block's syntax elements and edges; null for a lost block
 */
public record BlockReport(
    Area block,
    Area partition,
    Structure structure,
    Area samples,
    String type,
    BlockMode mode,
    int qp,
    int bits,
    int slice,
    List<Motion> motion,
    List<CandidateList> candidates,
    List<Step> derivation,
    List<Coefficients> coefficients,
    @Nullable Coding coding) {

  /** The report of a block whose data are missing or damaged. */
  public static BlockReport ofLost(Area block, Step why) {
    return new BlockReport(
        block,
        block,
        Structure.FRAME,
        block,
        "Lost",
        BlockMode.LOST,
        0,
        0,
        -1,
        List.of(),
        List.of(),
        List.of(why),
        List.of(),
        null);
  }

  /** A block's syntax elements in coded order, and the luma edges around and inside it. */
  public record Coding(List<CodedElement> elements, List<BlockEdge> edges) {
    public double bits() {
      return elements.stream().mapToDouble(CodedElement::bits).sum();
    }

    /** Whole numbers if every element takes whole bits, and else two decimals. */
    public String format(double bits) {
      boolean whole = elements.stream().allMatch(element -> element.bits() % 1 == 0);
      return String.format(Locale.ROOT, whole ? "%.0f" : "%.2f", bits);
    }
  }

  /** This report with its block's coding, of which a lost block has none. */
  public BlockReport with(Coding traced) {
    return new BlockReport(
        block,
        partition,
        structure,
        samples,
        type,
        mode,
        qp,
        bits,
        slice,
        motion,
        candidates,
        derivation,
        coefficients,
        mode == BlockMode.LOST ? null : traced);
  }

  /** This report with more steps at the end of its derivation. */
  public BlockReport with(List<Step> more) {
    return withDerivation(candidates, Stream.concat(derivation.stream(), more.stream()).toList());
  }

  /** This report with each sentence of its derivation rewritten. */
  public BlockReport reworded(UnaryOperator<String> rewrite) {
    return withDerivation(
        candidates.stream().map(list -> list.reworded(rewrite)).toList(),
        derivation.stream()
            .map(step -> new Step(rewrite.apply(step.sentence), step.source))
            .toList());
  }

  private BlockReport withDerivation(List<CandidateList> lists, List<Step> steps) {
    return new BlockReport(
        block,
        partition,
        structure,
        samples,
        type,
        mode,
        qp,
        bits,
        slice,
        motion,
        lists,
        steps,
        coefficients,
        coding);
  }

  /**
   * One vector.
   *
   * @param list 0 or 1
   * @param index the place in the list, or among the reference names
   * @param reference what is there, or null if the list has no picture in that place
   * @param mvX steps across
   * @param mvY steps down
   * @param precision the size of a step
   * @param source the whole samples it points to, in the referenced frame or field
   */
  public record Motion(
      int list,
      int index,
      @Nullable BlockReference reference,
      int mvX,
      int mvY,
      VectorPrecision precision,
      Area source) {
    /** Such as "L0[1]", "GOLDEN" or "forward". */
    public String label() {
      if (reference instanceof AnchorReference anchor) {
        return anchor.direction();
      }
      return reference instanceof NamedReference named
          ? named.name()
          : "L" + list + "[" + index + "]";
    }

    public String describe() {
      String place =
          reference instanceof NamedReference
              ? (list == 0 ? "First" : "Second") + " reference"
              : "List " + list + "[" + index + "]";
      if (reference instanceof AnchorReference) {
        place = list == 0 ? "Forward" : "Backward";
      }
      return place
          + ": "
          + (reference == null ? "a missing picture" : reference.describe())
          + ", vector ("
          + mvX
          + ", "
          + mvY
          + ")";
    }
  }

  /** One sentence of a derivation, and the standard's term and clause for it. */
  public record Step(String sentence, String source) {}

  /** One transform block's levels as coded, in rows of {@code columns}. */
  public record Coefficients(String name, int columns, List<Integer> levels) {}
}
