package org.refscope.codec.format.trace;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.CodedElement;

/**
 * Measures syntax elements while a parser reads them. The parser notes each element once it has
 * read it, and the element's size is how far the entropy decoder has moved since the last note.
 * Ordinary decoding has no trace.
 */
public final class SyntaxTrace {
  private static final List<String> PLANE_NAMES = List.of("Y", "Cb", "Cr");
  private static final BitKind[] KINDS = BitKind.values();

  /** Texts are made only for the block that is kept. */
  private record Note(
      Supplier<String> place, Element element, int value, BitKind kind, double bits) {
    CodedElement toElement() {
      return new CodedElement(
          place.get(), element.name(), element.wording().apply(value), kind, bits);
    }
  }

  private final boolean lists;
  private final double[] bitsByKind = new double[KINDS.length];
  private final List<Note> notes = new ArrayList<>();
  private List<CodedElement> kept = List.of();
  private DoubleSupplier position = () -> 0;
  private double markBits;
  private double uncountedBits;
  private int plane;
  private Supplier<String> transformBlock = () -> "";

  private SyntaxTrace(boolean lists) {
    this.lists = lists;
  }

  /** A trace that only adds up bits by kind. */
  public static SyntaxTrace counting() {
    return new SyntaxTrace(false);
  }

  /** A trace that also lists the elements of one block. */
  public static SyntaxTrace listing() {
    return new SyntaxTrace(true);
  }

  /** Starts on data of that size, in which {@code positionBits} tells the decoder's place. */
  public void beginData(double startBits, int sizeBits, DoubleSupplier positionBits) {
    position = positionBits;
    markBits = startBits;
    uncountedBits = sizeBits;
    notes.clear();
  }

  /** The data have ended as they should, so what is left of them is alignment. */
  public void endData() {
    count(BitKind.FRAMING, uncountedBits);
  }

  /** The levels that follow are those of a square of one plane. */
  public void beginLevels(int colourPlane, int x, int y, int size) {
    beginLevels(colourPlane, x, y, size, size);
  }

  /** The levels that follow are those of a rectangle of one plane. */
  public void beginLevels(int colourPlane, int x, int y, int width, int height) {
    plane = colourPlane;
    if (lists) {
      transformBlock =
          () -> PLANE_NAMES.get(colourPlane) + " " + new Area(x, y, width, height).describe();
    }
  }

  /** The levels that follow are the DC levels of one plane. */
  public void beginDcLevels(int colourPlane) {
    plane = colourPlane;
    transformBlock = () -> PLANE_NAMES.get(colourPlane) + " DC";
  }

  /** Notes the element that has just been read. */
  public void note(Element element, int value) {
    noteSized(element, value, position.getAsDouble() - markBits);
  }

  /** Notes PCM samples that were read from {@code startBits} on, once they are aligned. */
  public void notePcm(int startBits, int endBits) {
    int alignmentBits = -startBits & 7;
    if (alignmentBits > 0) {
      noteSized(Element.PCM_ALIGNMENT, 0, alignmentBits);
    }
    noteSized(Element.PCM_SAMPLES, 0, endBits - startBits - alignmentBits);
  }

  /** The elements since the last block are one block's; they are kept if it is {@code wanted}. */
  public void endBlock(boolean wanted) {
    if (wanted) {
      kept = notes.stream().map(Note::toElement).toList();
    }
    notes.clear();
  }

  /** The elements of the block that was wanted. */
  public List<CodedElement> elements() {
    return kept;
  }

  /** The kinds that have any bits. */
  public Map<BitKind, Double> bitsByKind() {
    Map<BitKind, Double> totals = new EnumMap<>(BitKind.class);
    for (int i = 0; i < KINDS.length; i++) {
      if (bitsByKind[i] > 0) {
        totals.put(KINDS[i], bitsByKind[i]);
      }
    }
    return totals;
  }

  private void noteSized(Element element, int value, double bits) {
    boolean ofLevels = element.kind() == BitKind.LUMA;
    BitKind kind = ofLevels && plane > 0 ? BitKind.CHROMA : element.kind();
    markBits += bits;
    // A decoder can read past the end of its data, and those bits are not in the stream.
    count(kind, Math.min(bits, uncountedBits));
    if (lists) {
      notes.add(new Note(ofLevels ? transformBlock : () -> "", element, value, kind, bits));
    }
  }

  @SuppressWarnings("EnumOrdinal") // Millions of notes a picture; undone by bitsByKind().
  private void count(BitKind kind, double bits) {
    bitsByKind[kind.ordinal()] += bits;
    uncountedBits -= bits;
  }
}
