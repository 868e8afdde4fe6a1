package org.refscope.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.refscope.codec.model.Layering;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.stream.TypedPicture;
import org.refscope.codec.stream.VideoStream;
import org.refscope.codec.study.loss.Damage;
import org.refscope.codec.study.loss.Loss;
import org.refscope.codec.study.loss.LossStudy;
import org.refscope.codec.study.loss.PictureRanges;
import org.refscope.ui.export.EditedStreams;
import org.refscope.ui.export.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Tells what the loss of some pictures would damage. */
@Command(description = "Tells which frames a loss damages, and by how much.")
final class LoseCommand extends StreamCommand {
  @Option(
      names = "--pictures",
      paramLabel = "N,M-K",
      description = "The pictures that are lost, by decode number or by name.")
  private List<String> pictures = new ArrayList<>();

  @Option(
      names = "--temporal-layer",
      paramLabel = "T",
      converter = Count.class,
      description = "All pictures of temporal layer T and above are lost.")
  private @Nullable Integer temporalLayer;

  @Option(
      names = "--enhancement",
      description = "Those pictures lose only their enhancement layer.")
  private boolean enhancement;

  @Option(
      names = "--start",
      paramLabel = "N",
      converter = PictureReader.class,
      description = "The picture at which decoding starts (default: 0).")
  private TypedPicture start = TypedPicture.FIRST;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Save the edited stream, without a container.")
  private @Nullable Path output;

  @Option(
      names = "--format",
      paramLabel = "text|csv|json",
      description = "The format (default: text).")
  private TableFormat format = TableFormat.TEXT;

  LoseCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void checkUsage() {
    if (pictures.isEmpty()
        && temporalLayer == null
        && (start.equals(TypedPicture.FIRST) || enhancement)) {
      throw wrongUsage(
          enhancement
              ? "--enhancement needs --pictures"
              : "give --pictures N,M, --temporal-layer T, or --start with a picture after 0");
    }
  }

  @Override
  void run(VideoStream stream) {
    if (output != null) {
      EditedStreams.checkTarget(output, stream);
    }
    StreamIndex index = wholeIndex(stream);
    try (LossStudy study = cut(stream)) {
      Damage damage;
      try (Progress progress = terminal.progress("Measuring")) {
        damage = study.measure(progress::set);
      }
      if (output != null) {
        EditedStreams.save(study, output);
      }
      Map<String, @Nullable Object> facts = new LinkedHashMap<>();
      facts.put("recoveryFrame", damage.recoveryFrame().stream().boxed().findFirst().orElse(null));
      facts.put("concealment", study.concealment());
      Layering.Layer layer = study.layer();
      if (layer.id() > 0) {
        facts.put("layer", List.of(layer.dependency(), layer.quality()));
      }
      List<String> sentences = new ArrayList<>(damage.sentences());
      sentences.add(study.concealment());
      format.print(terminal, Tables.ofDamage(index, damage), sentences, facts);
    }
  }

  private LossStudy cut(VideoStream stream) {
    try (Progress progress = terminal.progress("Cutting")) {
      Set<Integer> lost =
          new HashSet<>(PictureRanges.parse(stream.index(), String.join(",", pictures)));
      if (temporalLayer != null) {
        lost.addAll(Loss.ofTemporalLayer(stream.index(), temporalLayer));
      }
      return LossStudy.of(
          stream,
          new Loss(lost, enhancement, requirePicture(stream, start).number()),
          progress::set);
    } catch (Loss.ImpossibleException impossible) {
      throw wrongUsage(String.valueOf(impossible.getMessage()));
    }
  }
}
