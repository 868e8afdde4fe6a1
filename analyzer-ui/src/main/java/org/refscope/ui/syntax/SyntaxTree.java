package org.refscope.ui.syntax;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.DoubleExpression;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import org.refscope.codec.support.bits.SyntaxElement;
import org.refscope.codec.support.bits.SyntaxUnit;

/** The units of a picture and their elements, as a table that folds. */
final class SyntaxTree extends TreeTableView<SyntaxTree.Row> {
  /** An element, with the unit that it lies in and the title of its row. */
  record Row(SyntaxUnit unit, SyntaxElement element, String title) {}

  /** A structure up to this size at a unit's start only says what the unit is, and stays folded. */
  private static final int MAX_WRAPPER_BITS = 32;

  private static final double ROW_PIXELS = 18;
  private static final double NUMBER_PIXELS = 42;
  private static final double SCROLL_BAR_PIXELS = 14;
  private static final double NAME_SHARE = 0.62;

  SyntaxTree() {
    setId("syntax-tree");
    setAccessibleText("Syntax elements");
    setShowRoot(false);
    setRoot(new TreeItem<>());
    setFixedCellSize(ROW_PIXELS);
    addColumn("Element", shareOfSpare(NAME_SHARE), Row::title);
    addColumn("Value", new SimpleDoubleProperty(NUMBER_PIXELS), row -> row.element.value());
    addColumn("Meaning", shareOfSpare(1 - NAME_SHARE), row -> row.element.meaning());
    addColumn(
        "Bit",
        new SimpleDoubleProperty(NUMBER_PIXELS),
        row -> String.valueOf(row.element.positionBits()));
  }

  /** Shows what mentions the text, unfolded; with no text, all, and the largest unit unfolded. */
  void show(String pictureName, List<SyntaxUnit> units, String text) {
    Optional<SyntaxUnit> main = units.stream().max(Comparator.comparingInt(SyntaxUnit::sizeBytes));
    TreeItem<Row> root = new TreeItem<>();
    for (SyntaxUnit unit : units) {
      unit.root()
          .narrowedTo(text)
          .ifPresent(
              element -> {
                TreeItem<Row> item = item(unit, element, !text.isEmpty());
                item.setValue(new Row(unit, element, titleOf(pictureName, unit)));
                item.setExpanded(!text.isEmpty() || main.equals(Optional.of(unit)));
                root.getChildren().add(item);
              });
    }
    getSelectionModel().clearSelection();
    setRoot(root);
  }

  Optional<Row> selectedRow() {
    return Optional.ofNullable(getSelectionModel().getSelectedItem()).map(TreeItem::getValue);
  }

  /** Selects the first row in view with that name, or else the first unit that is unfolded. */
  void selectNamed(Optional<String> name) {
    IntStream.range(0, getExpandedItemCount())
        .mapToObj(this::getTreeItem)
        .filter(
            item ->
                item.getValue() != null && name.equals(Optional.of(item.getValue().element.name())))
        .findFirst()
        .or(() -> getRoot().getChildren().stream().filter(TreeItem::isExpanded).findFirst())
        .ifPresent(getSelectionModel()::select);
  }

  /**
   * Selects the first element with a bit in the byte that starts there; false if none is listed.
   */
  boolean selectByte(SyntaxUnit unit, int positionBits) {
    Optional<TreeItem<Row>> found =
        leaves(getRoot())
            .filter(
                item -> {
                  Row row = item.getValue();
                  return row != null
                      && row.unit.equals(unit)
                      && row.element.positionBits() < positionBits + 8
                      && row.element.positionBits() + Math.max(1, row.element.lengthBits())
                          > positionBits;
                })
            .findFirst();
    found.ifPresent(
        item -> {
          for (TreeItem<Row> above = item.getParent(); above != null; above = above.getParent()) {
            above.setExpanded(true);
          }
          getSelectionModel().select(item);
          scrollTo(Math.max(0, getRow(item) - 2));
        });
    return found.isPresent();
  }

  /** A parameter set or a message is not named after the picture that it comes with. */
  private static String titleOf(String pictureName, SyntaxUnit unit) {
    return switch (unit.summary().role()) {
      case PICTURE, UNDIVIDED, OTHER_LAYER -> pictureName + " " + unit.summary().title();
      case PARAMETER_SET, METADATA, FILLER, ELSEWHERE -> unit.summary().title();
    };
  }

  private static Stream<TreeItem<Row>> leaves(TreeItem<Row> item) {
    return item.isLeaf()
        ? Stream.of(item)
        : item.getChildren().stream().flatMap(SyntaxTree::leaves);
  }

  private static TreeItem<Row> item(SyntaxUnit unit, SyntaxElement element, boolean unfoldAll) {
    TreeItem<Row> item = new TreeItem<>(new Row(unit, element, element.name()));
    element.children().forEach(child -> item.getChildren().add(item(unit, child, unfoldAll)));
    item.setExpanded(
        unfoldAll || element.positionBits() > 0 || element.lengthBits() > MAX_WRAPPER_BITS);
    return item;
  }

  private DoubleExpression shareOfSpare(double share) {
    return widthProperty().subtract(2 * NUMBER_PIXELS + SCROLL_BAR_PIXELS).multiply(share);
  }

  private void addColumn(String title, DoubleExpression widthPixels, Function<Row, String> text) {
    TreeTableColumn<Row, String> column = new TreeTableColumn<>(title);
    column.prefWidthProperty().bind(widthPixels);
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(
        cell ->
            new SimpleStringProperty(
                Optional.ofNullable(cell.getValue().getValue()).map(text).orElse("")));
    getColumns().add(column);
  }
}
