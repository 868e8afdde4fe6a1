package org.refscope.ui.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.shape.Rectangle;
import org.refscope.codec.model.AnchorReference;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.BlockTerms;
import org.refscope.codec.model.Chroma;
import org.refscope.codec.model.Frame;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.NamedReference;
import org.refscope.codec.model.RgbImage;
import org.refscope.codec.model.Words;
import org.refscope.codec.study.explain.CodingSentences;
import org.refscope.ui.controls.Controls;
import org.refscope.ui.controls.Sentences;
import org.refscope.ui.controls.Theme;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Images;
import org.refscope.ui.model.Inspection;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.LoadResults;
import org.refscope.ui.model.OpenVideo;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.PlayState;

/** Explains the block that was clicked. */
public final class BlockPanel extends StackPane {
  private static final int CROP_PIXELS = 96;

  private final OpenVideo video;
  private final LoadResults results;
  private final PlayState playState;
  private final Hover.Control hover;

  private final VBox content = new VBox();

  public BlockPanel(
      OpenVideo video, LoadResults results, PlayState playState, Hover.Control hover) {
    this.video = video;
    this.results = results;
    this.playState = playState;
    this.hover = hover;

    setId("block");
    Theme.addStylesheet(this, "block.css");
    content.getStyleClass().addAll("panel", "story");
    getChildren().add(Controls.scrolling(content));
    Listeners.whileShown(
        this, this::update, results.inspection(), playState.playing(), video.indexRevision());
    update();
  }

  private void update() {
    Optional<Inspection> inspection =
        results.inspection().get().filter(unused -> !playState.playing().get());
    content
        .getChildren()
        .setAll(
            inspection
                .map(this::describe)
                .orElseGet(() -> List.of(Controls.paragraph(whyEmpty(), "muted"))));
  }

  private String whyEmpty() {
    if (!video.hasBlocks()) {
      return video.whyNoBlocks();
    }
    return (playState.playing().get() ? "Pause, and click" : "Click")
        + " a block in the picture to see its type, its references and how it got its vectors.";
  }

  private List<Node> describe(Inspection inspection) {
    BlockReport report = inspection.report();
    BlockTerms terms = video.blockTerms().getValue();
    List<Node> nodes = new ArrayList<>();
    nodes.add(Controls.paragraph(report.type() + " · " + report.partition().describe(), "heading"));
    if (report.mode() != BlockMode.LOST) {
      nodes.add(
          Controls.paragraph(
              report.mode().label()
                  + " · "
                  + terms.quantiser()
                  + " "
                  + report.qp()
                  + " · "
                  + Words.counted(report.bits(), "bit")
                  + " in the "
                  + inspection.blockName()
                  + " · "
                  + terms.container()
                  + " "
                  + report.slice(),
              "muted"));
    }
    FlowPane crops =
        new FlowPane(
            crop(
                Optional.of(inspection.own()),
                Color.WHITE,
                "This block",
                nameOf(inspection.picture())));
    crops.getStyleClass().add("crops");
    for (int i = 0; i < report.motion().size(); i++) {
      crops.getChildren().add(crop(report.motion().get(i), inspection.sources().get(i)));
    }
    nodes.add(crops);
    nodes.addAll(derivation(report));
    nodes.addAll(coding(report, inspection.blockName(), terms));
    nodes.add(
        Controls.label(
            "Coefficient levels of the " + inspection.blockName(), "heading", "section"));
    FlowPane levels = new FlowPane();
    levels.getStyleClass().add("crops");
    for (BlockReport.Coefficients block : report.coefficients()) {
      Node table = numbers(block.name(), block.columns(), block.levels());
      if (block.columns() > 8) {
        nodes.add(sideways(table));
      } else {
        levels.getChildren().add(table);
      }
    }
    nodes.add(
        report.coefficients().isEmpty() ? Controls.paragraph("None are coded.", "muted") : levels);
    nodes.add(Controls.label("Output samples", "heading", "section"));
    nodes.addAll(samples(inspection));
    return nodes;
  }

  private static List<Node> derivation(BlockReport report) {
    List<Node> nodes = new ArrayList<>();
    nodes.add(
        Controls.label(
            report.motion().isEmpty() ? "How it is predicted" : "How it got its vectors",
            "heading",
            "section"));
    report.motion().stream()
        .findFirst()
        .ifPresent(
            motion ->
                nodes.add(
                    Controls.paragraph(
                        "Vectors are (x, y) in " + motion.precision().unit() + ".", "muted")));
    report.candidates().forEach(list -> nodes.add(new CandidateTable(list)));
    Sentences steps = new Sentences();
    steps.setId("derivation");
    steps.show(
        report.derivation().stream()
            .map(step -> new Sentences.Line(step.sentence(), step.source()))
            .toList());
    nodes.add(steps);
    return nodes;
  }

  private static List<Node> coding(BlockReport report, String blockName, BlockTerms terms) {
    BlockReport.Coding coding = report.coding();
    if (coding == null) {
      return List.of();
    }
    List<Node> nodes = new ArrayList<>();
    nodes.add(Controls.label("Syntax elements", "heading", "section"));
    nodes.add(Controls.paragraph(CodingSentences.total(coding, blockName), "muted"));
    if (!coding.elements().isEmpty()) {
      nodes.add(new ElementTable(coding));
    }
    if (!coding.edges().isEmpty()) {
      nodes.add(Controls.label(terms.edgeTitle() + " of luma edges", "heading", "section"));
      nodes.add(new EdgeView(report.block(), coding.edges(), terms));
    }
    return nodes;
  }

  private Node crop(BlockReport.Motion motion, Optional<RgbImage> image) {
    BlockReference reference = motion.reference();
    String name = reference == null ? "missing" : describe(reference);
    Node crop =
        crop(
            image,
            reference == null ? Palette.DAMAGE : Palette.of(markingOf(reference)),
            motion.label() + " (" + motion.mvX() + ", " + motion.mvY() + ")",
            motion.precision().unit() + "\n" + name);
    if (reference != null && reference.exists()) {
      crop.setOnMouseEntered(event -> hover.picture().set(reference.frameStart()));
      crop.setOnMouseExited(event -> hover.picture().set(Hover.NONE));
    }
    return crop;
  }

  private String describe(BlockReference reference) {
    if (!reference.exists()) {
      return reference.describe();
    }

    if (reference instanceof NamedReference named) {
      return nameOf(named.picture()) + ", slot " + named.slot();
    }
    String field =
        reference.structure().isField() ? "\n" + reference.structure().label() + " field" : "";
    String marking =
        reference instanceof AnchorReference ? "" : ", " + markingOf(reference).label();
    return nameOf(reference.picture()) + marking + field;
  }

  private static Marking markingOf(BlockReference reference) {
    return reference.isLongTerm() ? Marking.LONG_TERM : Marking.SHORT_TERM;
  }

  private String nameOf(int picture) {
    return video.focus().get().orElseThrow().index().names().of(picture);
  }

  /** An area with its margin, magnified, with a frame around the block itself. */
  private static Node crop(Optional<RgbImage> image, Color colour, String title, String caption) {
    StackPane face = new StackPane();
    face.setMinSize(CROP_PIXELS, CROP_PIXELS);
    face.setMaxSize(CROP_PIXELS, CROP_PIXELS);
    face.getStyleClass().add("face");
    image.ifPresent(
        known -> {
          int side = Math.max(known.width(), known.height());
          int magnification = Math.max(1, CROP_PIXELS / side);
          double factor = Math.min(magnification, (double) CROP_PIXELS / side);
          ImageView view = new ImageView(Images.of(Images.magnified(known, magnification)));
          view.setFitWidth(factor * known.width());
          view.setFitHeight(factor * known.height());
          Rectangle frame =
              new Rectangle(
                  factor * (known.width() - 2.0 * Inspection.MARGIN),
                  factor * (known.height() - 2.0 * Inspection.MARGIN),
                  Color.TRANSPARENT);
          frame.setStroke(colour);
          frame.setStrokeWidth(2);
          face.getChildren().addAll(view, frame);
        });
    return new VBox(
        face, Controls.fixed(title, "small", "heading"), Controls.fixed(caption, "small", "muted"));
  }

  private List<Node> samples(Inspection inspection) {
    Frame samples = inspection.samples();
    Chroma chroma = video.stream().orElseThrow().sequence().format().chroma();
    List<Node> tables = new ArrayList<>();
    for (int plane = 0; plane < samples.format().chroma().planeCount(); plane++) {
      List<Integer> values = new ArrayList<>();
      for (int y = 0; y < samples.format().codedHeight(); y += 1 << chroma.shiftY(plane)) {
        for (int x = 0; x < samples.format().codedWidth(); x += 1 << chroma.shiftX(plane)) {
          values.add(samples.sample(plane, x, y));
        }
      }
      int step = 1 << chroma.shiftX(plane);
      int columns = (samples.format().codedWidth() + step - 1) / step;
      tables.add(sideways(numbers(List.of("Y", "Cb", "Cr").get(plane), columns, values)));
    }
    return tables;
  }

  /** A table that may be wider than the panel. */
  private static Node sideways(Node table) {
    ScrollPane pane = new ScrollPane(table);
    pane.setVbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    pane.setFitToHeight(true);
    return pane;
  }

  private static Node numbers(String name, int columns, List<Integer> values) {
    int width = values.stream().mapToInt(value -> value.toString().length()).max().orElse(1);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < values.size(); i++) {
      text.append(i == 0 ? "" : i % columns == 0 ? "\n" : " ")
          .append(String.format(Locale.ROOT, "%" + Math.max(2, width) + "d", values.get(i)));
    }
    Label table = Controls.fixed(text.toString(), "numbers");
    table.setMinHeight(USE_PREF_SIZE);
    return new VBox(Controls.fixed(name, "small", "muted"), table);
  }
}
