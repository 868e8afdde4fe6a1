package org.refscope.codec.format.anchor;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.CodedPictures;
import org.refscope.codec.model.Decomposition;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.MeasuredBlocks;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Problem;
import org.refscope.codec.model.Stage;
import org.refscope.codec.model.Vocabulary;
import org.refscope.codec.support.bits.StreamException;

/** Parses macroblocks, and makes no samples of them: those are left to FFmpeg. */
public abstract class MacroblockAnalyzer implements BlockAnalyzer {

  protected final CodedPictures stream;

  protected MacroblockAnalyzer(CodedPictures stream) {
    this.stream = stream;
  }

  /** The words of a codec that has such an analyzer. */
  public static Vocabulary vocabulary(String quantiser, String sliceName) {
    return Vocabulary.PLAIN.with(
        new BlockTerms(quantiser, "", sliceName, "tree", List.of(), List.of(), false));
  }

  /** How many rows of macroblocks the picture may code, if more than its size needs. */
  protected int codedRows(Picture picture) {
    return 0;
  }

  /** Reads all that can be read of a picture, and tells the reader where that fails. */
  protected abstract void parse(Picture picture, MacroblockReader reader);

  @Override
  public MacroblockMap blocks(int picture) {
    return read(picture).map();
  }

  @Override
  public void check(int picture) {
    MacroblockReader reader = read(picture);
    reader.faults.stream()
        .findFirst()
        .ifPresent(
            fault ->
                stream.report(
                    new Problem(
                        picture,
                        stream.picture(picture).location().offsetBytes(),
                        "its data are damaged: " + describe(fault, reader.map()))));
  }

  @Override
  public MeasuredBlocks measure(int picture) {
    MacroblockReader reader = read(picture);
    return new MeasuredBlocks(reader.map(), reader.bitsByKind);
  }

  @Override
  public BlockReport inspect(int picture, int x, int y) {
    MacroblockReader reader = read(picture, map -> map.addressAt(x, y));
    MacroblockMap map = reader.map();
    int address = map.addressAt(x, y);
    Area block = map.cut(map.areaOf(address));
    Macroblock macroblock = map.at(address);
    if (macroblock == null) {
      String why =
          reader.faults.stream()
              .filter(fault -> fault.address() <= address)
              .reduce((earlier, later) -> later)
              .map(fault -> "Parsing failed: " + describe(fault, map) + ".")
              .orElse("The picture has no data for this macroblock.");
      return BlockReport.ofLost(block, new BlockReport.Step(why, "macroblock layer"));
    }
    List<MacroblockMap.Piece> pieces = map.piecesOf(address);
    int part =
        IntStream.range(0, pieces.size())
            .filter(i -> pieces.get(i).uncut().contains(x, y))
            .findFirst()
            .orElseThrow();
    MacroblockMap.Piece piece = pieces.get(part);
    return new BlockReport(
        block,
        piece.area(),
        piece.structure(),
        piece.samples(),
        macroblock.type,
        macroblock.mode,
        macroblock.quantiser,
        macroblock.bits,
        macroblock.slice,
        IntStream.of(0, 1)
            .filter(list -> piece.referenceIndex(list) >= 0)
            .mapToObj(list -> motionOf(piece, list))
            .toList(),
        List.of(),
        reader.sentences.stream()
            .filter(line -> line.part() == part || line.part() == MacroblockReader.ALL_PARTS)
            .map(MacroblockReader.Sentence::step)
            .toList(),
        reader.coefficients,
        new BlockReport.Coding(reader.elements, List.of()));
  }

  @Override
  public Frame reconstruct(int picture, Stage stage, IntFunction<Frame> frames) {
    if (stage != Stage.OUTPUT) {
      throw new IllegalArgumentException("no such stage: " + stage.key());
    }
    return frames.apply(stream.picture(picture).frameStart());
  }

  @Override
  public Decomposition decompose(int picture, IntFunction<Frame> frames) {
    throw new IllegalArgumentException("the output is the only stage");
  }

  private MacroblockReader read(int number) {
    return read(number, unused -> MacroblockReader.NONE_INSPECTED);
  }

  private MacroblockReader read(int number, ToIntFunction<MacroblockMap> inspected) {
    Picture asked = stream.picture(number);
    // A picture that is not coded has the samples of an anchor, and so its macroblocks too.
    Picture picture = asked.access().isRepeat() ? stream.picture(asked.access().repeats()) : asked;
    MacroblockMap map = new MacroblockMap(picture, codedRows(picture));
    MacroblockReader reader = new MacroblockReader(map, inspected.applyAsInt(map));
    try {
      parse(picture, reader);
    } catch (StreamException broken) {
      reader.fail(0, 0, broken);
    }
    return reader;
  }

  private static String describe(MacroblockReader.Fault fault, MacroblockMap map) {
    Area area = map.areaOf(fault.address());
    return "macroblock "
        + fault.address()
        + " at ("
        + area.x()
        + ", "
        + area.y()
        + "): "
        + fault.reason();
  }

  private static BlockReport.Motion motionOf(MacroblockMap.Piece piece, int list) {
    Area samples = piece.samples();
    Area source =
        new Area(
            samples.x() + (piece.mvX(list) >> 2),
            samples.y() + (piece.mvY(list) >> 2),
            samples.width(),
            samples.height());
    return new BlockReport.Motion(
        list,
        piece.referenceIndex(list),
        piece.reference(list),
        piece.mvX(list),
        piece.mvY(list),
        piece.precision(),
        source);
  }
}
