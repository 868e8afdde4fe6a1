package org.refscope.app.command;

import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.AnchorReference;
import org.refscope.codec.model.BlockAnalyzer;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Reference;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Prints every block's vectors as CSV. */
@Command(name = "vectors", description = "Prints each block's vectors as CSV, in quarter samples.")
final class VectorsCommand extends StreamCommand {
  @Option(
      names = "--picture",
      paramLabel = "N",
      converter = PictureReader.class,
      description = "Only this picture.")
  private @Nullable TypedPicture picture;

  private final StringBuilder row = new StringBuilder();

  VectorsCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void run(VideoStream stream) {
    BlockAnalyzer analyzer = requireBlocks(stream);
    IntStream numbers =
        picture != null
            ? IntStream.of(requirePicture(stream, picture).number())
            : IntStream.iterate(0, stream.index()::awaitPicture, number -> number + 1)
                .filter(number -> stream.index().picture(number).access().decodable());
    terminal.println(
        "decode,x,y,width,height,list,ref_poc,mv_x,mv_y,mode,ref_idx,ref_marking,structure,ref_picture");
    numbers
        .filter(number -> stream.index().picture(number).showsPicture().isEmpty())
        .filter(number -> !stream.index().picture(number).isNotCoded())
        .forEach(
            number ->
                analyzer
                    .blocks(number)
                    .forEachPartition(
                        partition -> {
                          print(number, partition, 0);
                          print(number, partition, 1);
                        }));
  }

  private void print(int number, BlockMap.Partition partition, int list) {
    if (partition.referenceIndex(list) < 0) {
      return;
    }
    BlockReference used = partition.reference(list);
    BlockReference reference = used != null && used.exists() ? used : null;
    BlockMode mode = partition.mode();
    row.setLength(0);
    row.append(number).append(',').append(partition.x()).append(',').append(partition.y());
    row.append(',')
        .append(partition.width())
        .append(',')
        .append(partition.height())
        .append(',')
        .append(list)
        .append(',');
    if (reference instanceof Reference listed) {
      row.append(listed.poc());
    } else if (reference instanceof AnchorReference held) {
      row.append(held.anchor().displayPlace());
    }
    row.append(',').append(partition.precision().inQuarterSamples(partition.mvX(list)));
    row.append(',').append(partition.precision().inQuarterSamples(partition.mvY(list)));
    row.append(',').append(mode.derivesVectors() ? mode.label() : "coded");
    row.append(',').append(partition.referenceIndex(list));
    row.append(',').append(reference == null ? "absent" : markingOf(reference));
    row.append(',').append(partition.structure().label()).append(',');
    terminal.println(reference == null ? row : row.append(reference.picture()));
  }

  /** A picture in a slot has no marking, and output fields call an anchor short-term. */
  private static String markingOf(BlockReference reference) {
    if (reference instanceof AnchorReference) {
      return Marking.SHORT_TERM.label();
    }
    return reference instanceof Reference listed ? listed.marking().label() : "";
  }
}
