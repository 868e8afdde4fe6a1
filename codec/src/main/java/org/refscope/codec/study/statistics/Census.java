package org.refscope.codec.study.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;
import org.refscope.codec.model.BitKind;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.MeasuredBlocks;
import org.refscope.codec.model.Picture;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.VideoStream;

/** Parses pictures, and adds up their {@link CodingStatistics}. */
public final class Census {
  private static final List<String> TYPES = List.of("I", "P", "B", "repeat", "unknown");

  /** What the pictures of one type come to. */
  private static final class OfType {
    final BlockTally blocks;
    int pictures;
    long bits;

    OfType(boolean namesReferences) {
      blocks = new BlockTally(namesReferences);
    }
  }

  private final VideoStream stream;
  private final Optional<BlockAnalyzer> analyzer;
  private final boolean namesReferences;
  private final Map<BitKind, Long> bits = new EnumMap<>(BitKind.class);
  private final Map<String, OfType> byType = new TreeMap<>(Comparator.comparingInt(TYPES::indexOf));

  private Census(VideoStream stream, Optional<BlockAnalyzer> analyzer, boolean namesReferences) {
    this.stream = stream;
    this.analyzer = analyzer;
    this.namesReferences = namesReferences;
  }

  /** {@code analyzer} is the stream's, if it has one. */
  public static CodingStatistics ofPicture(
      VideoStream stream, Optional<BlockAnalyzer> analyzer, int picture) {
    Census census = new Census(stream, analyzer, true);
    census.add(stream.picture(picture));
    return census.result(stream.index().names().of(picture));
  }

  /** Reads every picture; throws {@link CancellationException} once {@code cancelled} holds. */
  public static CodingStatistics ofStream(
      VideoStream stream, DoubleConsumer progress, BooleanSupplier cancelled) {
    StreamIndex index = stream.index();
    Census census = new Census(stream, stream.newBlockAnalyzer(), false);
    int count = 0;
    while (index.awaitPicture(count)) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      census.add(index.picture(count++));
      progress.accept((index.isComplete() ? 1 : index.progress()) * count / index.pictureCount());
    }
    return census.result(
        String.format(Locale.ROOT, count == 1 ? "%d picture" : "%,d pictures", count));
  }

  private void add(Picture picture) {
    OfType total = byType.computeIfAbsent(typeOf(picture), type -> new OfType(namesReferences));
    total.pictures++;
    total.bits += 8L * picture.location().sizeBytes();
    Optional<MeasuredBlocks> measured =
        analyzer
            .filter(unused -> !picture.isNotCoded())
            .map(parser -> parser.measure(picture.number()));
    measured.ifPresent(blocks -> total.blocks.add(blocks.map()));
    Map<BitKind, Double> traced = measured.map(MeasuredBlocks::bits).orElse(Map.of());

    BitBudget.of(picture, stream.syntaxOf(picture), traced)
        .forEach((kind, count) -> bits.merge(kind, count, Long::sum));
  }

  private static String typeOf(Picture picture) {
    if (picture.repeatsAnother()) {
      return "repeat";
    }
    return picture.type() == null ? "unknown" : picture.type().name();
  }

  private CodingStatistics result(String subject) {
    BlockTally all = new BlockTally(namesReferences);
    List<CodingStatistics.TypeTotal> types = new ArrayList<>();
    byType.forEach(
        (type, total) -> {
          all.add(total.blocks);
          types.add(
              new CodingStatistics.TypeTotal(
                  type, total.pictures, total.bits, total.blocks.meanQp()));
        });
    double area = (double) all.area();
    double decodedArea = (double) all.decodedArea();
    Map<BlockMode, Double> modes = new EnumMap<>(BlockMode.class);
    all.modes.forEach((mode, covered) -> modes.put(mode, covered / area));
    SortedMap<Integer, Double> qps = new TreeMap<>();
    all.qps.forEach((qp, covered) -> qps.put(qp, covered / decodedArea));
    Map<String, Double> sizes = new LinkedHashMap<>();
    all.sizes.entrySet().stream()
        .sorted(
            Map.Entry.comparingByKey(
                Comparator.comparingInt((BlockTally.Size size) -> size.width() * size.height())
                    .thenComparingInt(BlockTally.Size::width)
                    .reversed()))
        .forEach(
            size ->
                sizes.put(
                    size.getKey().width() + "x" + size.getKey().height(),
                    size.getValue() / decodedArea));
    List<CodingStatistics.ReferenceUse> references =
        all.references.entrySet().stream()
            .map(use -> referenceOf(use.getKey(), use.getValue() / area))
            .sorted(
                Comparator.comparingInt(CodingStatistics.ReferenceUse::list)
                    .thenComparingInt(CodingStatistics.ReferenceUse::index)
                    .thenComparing(CodingStatistics.ReferenceUse::label))
            .toList();
    return new CodingStatistics(
        subject, bits, types, modes, sizes, qps, references, notes(all), terms());
  }

  private CodingStatistics.ReferenceUse referenceOf(BlockTally.Use use, double share) {
    OptionalInt picture =
        use.picture() == BlockTally.ANY_PICTURE
            ? OptionalInt.empty()
            : OptionalInt.of(use.picture());
    String label = use.name();
    if (namesReferences) {
      label += " " + (picture.isPresent() ? stream.index().names().of(use.picture()) : "missing");
    }
    return new CodingStatistics.ReferenceUse(
        use.list(),
        use.index(),
        use.longTerm(),
        picture,
        use.longTerm() ? label + " long-term" : label,
        share);
  }

  private BlockTerms terms() {
    return stream.index().vocabulary().blocks();
  }

  private List<String> notes(BlockTally blocks) {
    List<String> notes = new ArrayList<>();
    if (analyzer.isEmpty()) {
      notes.add(
          stream
                  .whyNoBlocks()
                  .orElse("Refscope does not parse the blocks of " + stream.codecTitle() + ".")
              + " Modes, block sizes, QP and the use of references are not known, nor what the block data are spent on.");
      if (!bits.containsKey(BitKind.HEADERS)) {
        notes.add("The picture headers are not measured apart from the data.");
      }
    } else if (bits.containsKey(BitKind.UNPARSED)) {
      notes.add(
          "Some data were not parsed: they are damaged, redundant, or of a layer that is not needed.");
    }
    if (blocks.decodedArea() < blocks.area()) {
      notes.add("Block sizes and " + terms().quantiser() + " leave out the blocks that are lost.");
    }
    return notes;
  }
}
