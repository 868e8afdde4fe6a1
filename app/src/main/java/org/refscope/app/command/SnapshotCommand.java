package org.refscope.app.command;

import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.refscope.app.window.MainWindow;
import org.refscope.app.window.PanelRegistry;
import org.refscope.app.window.ReadyLayout;
import org.refscope.app.window.Snapshot;
import org.refscope.codec.format.spi.BaseLayerFrames;
import org.refscope.codec.model.Area;
import org.refscope.codec.model.FrameFormat;
import org.refscope.codec.model.Picture;
import org.refscope.codec.model.Stage;
import org.refscope.codec.model.Words;
import org.refscope.codec.play.FrameSource;
import org.refscope.codec.stream.Engine;
import org.refscope.codec.stream.VideoStream;
import org.refscope.ui.export.Png;
import org.refscope.ui.model.Inspection;
import org.refscope.ui.model.NoPixels;
import org.refscope.ui.model.Overlay;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.PictureOptions;
import org.refscope.ui.model.Planes;
import org.refscope.ui.model.Workspace;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Saves what the window would show. */
@Command(description = "Saves a picture with its overlays, or the whole window, as PNG.")
final class SnapshotCommand extends StreamCommand {
  private static final int MAX_SIDE_PIXELS = 8192;

  @Mixin private PictureOption which;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT.png",
      description = "The file to write.")
  private Path output;

  @Option(
      names = "--overlay",
      split = ",",
      paramLabel = "NAME",
      description =
          "Any of vectors and partitions, and one of references, modes, merge, qp, bits and the codec's own, such as reference-names.")
  private @Nullable List<String> overlayKeys;

  @Mixin private ViewOption view;

  @Option(names = "--plane", paramLabel = "y|cb|cr", description = "One plane alone.")
  private Planes planes = Planes.ALL;

  @Option(names = "--base-layer", description = "A lab picture without its enhancement.")
  private boolean baseLayer;

  @Option(names = "--no-tone-mapping", description = "Draw HDR and BT.2020 video as it is coded.")
  private boolean noToneMapping;

  @Option(names = "--by-list", description = "Colour vectors by list, not by marking.")
  private boolean byList;

  @Option(
      names = "--at",
      paramLabel = "X,Y",
      converter = Pair.Reader.class,
      description = "Select the block at this luma sample of the frame.")
  private @Nullable Pair at;

  @Option(
      names = "--zoom",
      paramLabel = "N",
      converter = Count.class,
      description = "Pixels for each sample (default: 1).")
  private int zoom = 1;

  @Option(names = "--window", description = "The whole window.")
  private boolean window;

  @Option(
      names = "--size",
      paramLabel = "WxH",
      converter = Pair.Reader.class,
      description = "The window's size (default: 1600x900).")
  private Pair size = new Pair(1600, 900);

  @Option(
      names = "--tab",
      paramLabel = "NAME",
      completionCandidates = PanelIds.class,
      converter = PanelIds.class,
      description = "A panel to bring to the front: ${COMPLETION-CANDIDATES}.")
  private @Nullable String tab;

  @Option(
      names = "--layout",
      paramLabel = "NAME",
      description = "The window's layout: player, buffer (default), blocks, debug or learn.")
  private @Nullable ReadyLayout layout;

  @Option(names = "--light", description = "The light theme.")
  private boolean light;

  static final class PanelIds implements Iterable<String>, CommandLine.ITypeConverter<String> {
    @Override
    public Iterator<String> iterator() {
      return PanelRegistry.ids().iterator();
    }

    @Override
    public String convert(String text) {
      return PanelRegistry.ids().stream()
          .filter(text::equalsIgnoreCase)
          .findFirst()
          .orElseThrow(
              () ->
                  new CommandLine.TypeConversionException(
                      "'" + text + "' is no panel; choose one of " + String.join(", ", this)));
    }
  }

  SnapshotCommand(Terminal terminal) {
    super(terminal);
  }

  @Override
  void checkUsage() {
    if (tab != null && !window) {
      throw wrongUsage("--tab needs --window");
    }
    if (layout != null && !window) {
      throw wrongUsage("--layout needs --window");
    }

    if (size.x() < MainWindow.MIN_WIDTH
        || size.y() < MainWindow.MIN_HEIGHT
        || Math.max(size.x(), size.y()) > MAX_SIDE_PIXELS) {
      throw wrongUsage(
          "--size must be from "
              + (int) MainWindow.MIN_WIDTH
              + "x"
              + (int) MainWindow.MIN_HEIGHT
              + " to "
              + MAX_SIDE_PIXELS
              + "x"
              + MAX_SIDE_PIXELS);
    }
  }

  @Override
  void run(VideoStream stream) {
    Picture chosen = requirePicture(stream, which.typed);
    int picture = chosen.number();
    Stage stage = view.in(stream, this);
    List<Overlay> overlays = overlaysIn(stream);
    if (overlayKeys != null || stage != Stage.OUTPUT || at != null) {
      requireBlocks(stream);
    }
    if (baseLayer && BaseLayerFrames.of(requireBlocks(stream)).isEmpty()) {
      throw wrongUsage("--base-layer needs a lab stream with two layers");
    }
    Snapshot snapshot =
        new Snapshot(stream, picture, workspace -> setUp(workspace, stage, overlays));
    if (window) {
      wholeIndex(stream);
      Png.save(
          snapshot.ofWindow(
              size.x(), size.y(), Objects.requireNonNullElse(layout, ReadyLayout.BUFFER), tab),
          output,
          stream.file());
      return;
    }
    FrameFormat format;
    try (FrameSource source = new FrameSource(stream, Engine.AUTO, 0)) {
      format = source.frame(chosen.frameStart()).format();
      NoPixels.why(chosen)
          .ifPresent(
              reason -> terminal.tell("picture " + picture + " is saved as grey. " + reason));
    }
    Area drawn = stream.track().presentation().drawnArea(format);
    double width = Math.rint(drawn.width() * stream.track().sampleAspectOf(format) * zoom);
    double height = (double) drawn.height() * zoom;
    if (zoom < 1 || Math.max(width, height) > MAX_SIDE_PIXELS) {
      throw wrongUsage(
          "--zoom must be at least 1, and give at most " + MAX_SIDE_PIXELS + " pixels a side");
    }
    boolean turned = stream.track().isOnItsSide();
    Png.save(
        snapshot.ofPicture((int) (turned ? height : width), (int) (turned ? width : height), zoom),
        output,
        stream.file());
  }

  private List<Overlay> overlaysIn(VideoStream stream) {
    List<Overlay> offered = Overlay.allOf(stream.index().vocabulary().blocks());
    List<Overlay> overlays =
        Objects.requireNonNullElse(overlayKeys, List.<String>of()).stream()
            .map(key -> choose("--overlay", key, offered, Overlay::key))
            .distinct()
            .toList();
    List<String> filling = overlays.stream().filter(Overlay::fills).map(Overlay::key).toList();
    if (filling.size() > 1) {
      throw wrongUsage(Words.listed(filling) + " each fill the blocks; choose one of them");
    }
    return overlays;
  }

  private void setUp(Workspace workspace, Stage stage, List<Overlay> overlays) {
    PictureOptions.Control options = workspace.pictureOptions();
    if (overlayKeys != null || !window) {
      options.setOverlays(overlays);
    }
    options.stage().set(stage);
    options.planes().set(planes);
    options.baseLayer().set(baseLayer);
    options.vectorsByList().set(byList);
    options.toneMapping().set(!noToneMapping);
    workspace.looks().palette().set(light ? Palette.LIGHT : Palette.DARK);
    workspace
        .blockCursor()
        .select(Optional.ofNullable(at).map(pair -> new Inspection.Position(pair.x(), pair.y())));
  }
}
