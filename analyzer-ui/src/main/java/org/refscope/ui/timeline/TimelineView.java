package org.refscope.ui.timeline;

import java.util.Optional;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Dimension2D;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Tooltip;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.Region;
import org.refscope.codec.model.Picture;
import org.refscope.codec.play.Density;
import org.refscope.codec.stream.StreamIndex;
import org.refscope.codec.study.explain.Explanations;
import org.refscope.codec.support.OperatingSystem;
import org.refscope.ui.controls.Repainter;
import org.refscope.ui.controls.ScreenPixels;
import org.refscope.ui.controls.Zooming;
import org.refscope.ui.drawing.CanvasSurface;
import org.refscope.ui.drawing.Surface;
import org.refscope.ui.glossary.Term;
import org.refscope.ui.model.Focus;
import org.refscope.ui.model.Hover;
import org.refscope.ui.model.Listeners;
import org.refscope.ui.model.Loaded;
import org.refscope.ui.model.Navigator;
import org.refscope.ui.model.Order;
import org.refscope.ui.model.Palette;
import org.refscope.ui.model.PlayState;
import org.refscope.ui.model.Selection;
import org.refscope.ui.model.Showings;

/** The pictures around the selection. The wheel scrolls it, and with the shortcut key zooms it. */
final class TimelineView extends Region {
  private static final double MIN_CELL_WIDTH = 3;
  private static final double MAX_CELL_WIDTH = 80;

  /** The first frame in view, and how many fit. */
  final DoubleProperty firstFrame = new SimpleDoubleProperty();

  final DoubleProperty framesInView = new SimpleDoubleProperty();

  /** The rows and columns as they were last painted. */
  final ObjectProperty<Optional<Strip>> painted = new SimpleObjectProperty<>(Optional.empty());

  /** The first column in view, in the strip's order. */
  private final DoubleProperty scroll = new SimpleDoubleProperty();

  private final TimelineSources sources;
  private final Hover.Control hover;

  private final Navigator navigator;
  private final Canvas canvas = new Canvas();
  private final Repainter repainter;
  private final Tooltip tooltip = new Tooltip();
  private double zoom = 1;
  private boolean follows = true;

  TimelineView(TimelineSources sources, Hover.Control hover, Navigator navigator) {
    this.sources = sources;
    this.hover = hover;

    this.navigator = navigator;
    repainter = new Repainter(this::paint, sources.playState().playing()::get);
    setId("timeline");
    setMinHeight(130);
    canvas.setManaged(false);
    Zooming.installKeys(
        this,
        "Timeline",
        factor ->
            sources
                .focus()
                .ifPresent(
                    focus -> {
                      zoomAbout(focus, Strip.GUTTER, factor);
                      follows = true;
                    }));
    getChildren().add(canvas);
    Listeners.onChange(
        () -> follows = true,
        sources.video().focus(),
        sources.stepOrder().order(),
        widthProperty());
    Listeners.whileShown(
        this,
        repainter::start,
        sources.video().focus(),
        sources.stepOrder().order(),
        sources.results().loaded(),
        hover.picture(),
        sources.findingSigns(),
        sources.quizCover().futureHidden(),
        sources.loss().study(),
        sources.video().indexRevision(),
        sources.looks().palette(),
        sources.playState().speed(),
        sources.playState().density(),
        ScreenPixels.screenScaleOf(this),
        widthProperty(),
        heightProperty());
    setOnScroll(this::scrollOrZoom);
    setOnMousePressed(this::pick);
    setOnMouseMoved(this::pointAt);
    setOnMouseExited(event -> hover.picture().set(Hover.NONE));
    tooltip.setWrapText(true);
    tooltip.setMaxWidth(460);
    Tooltip.install(this, tooltip);
  }

  private boolean hasPlan() {
    return Math.abs(sources.playState().speed().get()) > 1
        || sources.playState().density().get() != Density.ALL;
  }

  private double cellWidth(StreamIndex index) {
    return Math.max(MIN_CELL_WIDTH, Math.min(MAX_CELL_WIDTH, Strip.naturalCellWidth(index) * zoom));
  }

  private Strip strip(Focus focus) {
    return new Strip(
        focus.index(),
        focus.selection(),
        sources.stepOrder().order().get(),
        scroll.get(),
        cellWidth(focus.index()),
        new Dimension2D(getWidth(), getHeight()),
        hasPlan());
  }

  private void paint() {
    Surface surface = new CanvasSurface(ScreenPixels.sharpen(canvas, this));
    Palette palette = sources.looks().palette().get();
    surface.fill(0, 0, getWidth(), getHeight(), palette.background());
    sources
        .focus()
        .filter(unused -> getWidth() > Strip.GUTTER)
        .ifPresent(
            focus -> {
              keepInView(focus);
              Strip strip = strip(focus);
              TimelinePainter.paint(surface, palette, strip, highlights(focus));
              painted.set(Optional.of(strip));
            });
  }

  private Highlights highlights(Focus focus) {
    PlayState play = sources.playState();
    return new Highlights(
        hover.picture().get(),
        sources
            .results()
            .loaded()
            .get()
            .filter(loaded -> loaded.selection().equals(focus.selection()))
            .map(Loaded::statistics),
        sources.findingSigns().get(),
        sources.loss().of(focus.session()),
        Optional.of(new Highlights.Pace(play.speed().get(), play.density().get()))
            .filter(unused -> hasPlan()),
        sources.quizCover().futureHidden().get());
  }

  /** While playing the selection stays put and the strip moves; while stepping, the reverse. */
  private void keepInView(Focus focus) {
    double inView = (getWidth() - Strip.GUTTER) / cellWidth(focus.index());
    double first = scroll.get();
    Strip before = strip(focus);
    int column = before.columnOf(before.order, focus.selection());
    if (follows && (column < first || column > first + inView)) {
      first = column - inView / 2;
    } else if (follows) {
      double margin = inView * (sources.playState().playing().get() ? 0.45 : 0.12);
      first = Math.max(column + 1 + margin - inView, Math.min(first, column - margin));
    }
    follows = false;
    scroll.set(Math.max(0, Math.min(first, before.count(before.order) - inView)));
    Strip strip = strip(focus);
    firstFrame.set(strip.aligned ? strip.columnAt(Order.DISPLAY, Strip.GUTTER) : scroll.get());
    framesInView.set(strip.aligned ? (double) strip.visible(Order.DISPLAY, 0).count() : inView);
  }

  private void scrollOrZoom(ScrollEvent event) {
    sources
        .focus()
        .ifPresent(
            focus -> {
              if (event.isShortcutDown()) {
                zoomAbout(focus, event.getX(), Zooming.factorOf(event));
              } else {
                scroll.set(
                    scroll.get()
                        - 3 * (event.getDeltaX() + event.getDeltaY()) / cellWidth(focus.index()));
                repainter.start();
              }
            });
  }

  private void zoomAbout(Focus focus, double x, double factor) {
    double before = cellWidth(focus.index());
    double wanted = Math.max(MIN_CELL_WIDTH, Math.min(MAX_CELL_WIDTH, before * factor));
    zoom *= wanted / before;
    scroll.set(scroll.get() + (x - Strip.GUTTER) * (1 / before - 1 / wanted));
    repainter.start();
  }

  private Optional<Selection> selectionAt(MouseEvent event) {
    return sources
        .focus()
        .filter(focus -> event.getX() >= Strip.GUTTER && !isCovered(focus, event))
        .flatMap(
            focus -> {
              Strip strip = strip(focus);
              if (event.getY() >= strip.lanesTop) {
                return StayBars.at(strip, event.getX(), event.getY())
                    .map(stay -> Selection.ofPicture(strip.index, stay.frameStart()));
              }
              Order row = strip.rowAt(event.getY());
              int column = strip.columnAt(row, event.getX());
              if (column < 0
                  || column >= strip.count(row)
                  || event.getX() < strip.left(row, column)) {
                return Optional.empty();
              }
              Selection first =
                  row == Order.DISPLAY
                      ? Selection.ofFrame(strip.index, column)
                      : Selection.ofPicture(strip.index, strip.pictureAt(row, column).number());
              boolean onFoot =
                  first.picture().structure().isField()
                      && event.getY() > strip.top(row) + Strip.CELL_HEIGHT - 6;
              return onFoot
                  ? first.laterField(strip.index).or(() -> Optional.of(first))
                  : Optional.of(first);
            });
  }

  private boolean isCovered(Focus focus, MouseEvent event) {
    Strip strip = strip(focus);
    return sources.quizCover().futureHidden().get()
        && (strip.aligned || strip.rowAt(event.getY()) == Order.DECODE)
        && strip.columnAt(Order.DECODE, event.getX())
            > strip.columnOf(Order.DECODE, focus.picture().number());
  }

  private void pick(MouseEvent event) {
    selectionAt(event).ifPresent(navigator::click);
  }

  private void pointAt(MouseEvent event) {
    Optional<Picture> picture = selectionAt(event).map(Selection::picture);
    hover.picture().set(picture.map(Showings::samplesOf).orElse(Hover.NONE));
    tooltip.setText(
        picture
            .map(found -> Explanations.headline(sources.focus().orElseThrow().index(), found))
            .or(
                () ->
                    sources
                        .focus()
                        .filter(unused -> event.getX() < Strip.GUTTER)
                        .flatMap(
                            focus ->
                                RowCaptions.termAt(strip(focus), highlights(focus), event.getY()))
                        .map(Term::describe))
            .orElse(legend()));
  }

  private String legend() {
    boolean aligned =
        sources.focus().filter(focus -> Showings.followDecodeOrder(focus.picture())).isPresent();
    return "Each cell has a type and a frame number; solid ones are references.\n"
        + (aligned
            ? "A dashed cell is a hidden picture, linked to the header (=) that shows it.\n"
            : "")
        + "Arcs go to the pictures that the selected one may predict from"
        + (sources.video().hasBlocks() ? ", dashed if no block uses them" : "")
        + ".\nThe wheel scrolls; "
        + OperatingSystem.current().shortcutKey()
        + " and the wheel zooms.";
  }
}
