package org.refscope.ui.block;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.binding.DoubleExpression;
import javafx.beans.property.SimpleStringProperty;
import javafx.scene.control.TreeItem;
import javafx.scene.control.TreeTableColumn;
import javafx.scene.control.TreeTableView;
import org.refscope.codec.model.BlockReport;
import org.refscope.codec.model.CodedElement;
import org.refscope.codec.model.Words;
import org.refscope.ui.model.Listeners;

/** A block's syntax elements in coded order. Each transform block folds into one row. */
final class ElementTable extends TreeTableView<ElementTable.Row> {
  record Row(String name, String value, String bits) {}

  private static final int ROW_PIXELS = 18;
  private static final int HEADER_PIXELS = 24;
  private static final int MAX_ROWS_IN_VIEW = 20;
  private static final int BITS_PIXELS = 52;
  private static final int SCROLL_BAR_PIXELS = 14;
  private static final double NAME_SHARE = 0.56;

  ElementTable(BlockReport.Coding coding) {
    setId("block-elements");
    setAccessibleText("Syntax elements of the block");
    setShowRoot(false);
    setFixedCellSize(ROW_PIXELS);
    setRoot(treeOf(coding));
    DoubleExpression spare = widthProperty().subtract(BITS_PIXELS + SCROLL_BAR_PIXELS);
    addColumn("Element", Row::name).prefWidthProperty().bind(spare.multiply(NAME_SHARE));
    addColumn("Value", Row::value).prefWidthProperty().bind(spare.multiply(1 - NAME_SHARE));
    TreeTableColumn<Row, String> bits = addColumn("Bits", Row::bits);
    bits.setPrefWidth(BITS_PIXELS);
    bits.getStyleClass().add("bits");
    setMinHeight(USE_PREF_SIZE);
    Listeners.onChange(this::fitRows, expandedItemCountProperty());
    fitRows();
  }

  private void fitRows() {
    setPrefHeight(HEADER_PIXELS + ROW_PIXELS * Math.min(MAX_ROWS_IN_VIEW, getExpandedItemCount()));
  }

  private static TreeItem<Row> treeOf(BlockReport.Coding coding) {
    TreeItem<Row> root = new TreeItem<>();
    List<CodedElement> elements = coding.elements();
    for (int from = 0, to; from < elements.size(); from = to) {
      String block = elements.get(from).transformBlock();
      to = from + 1;
      while (!block.isEmpty()
          && to < elements.size()
          && elements.get(to).transformBlock().equals(block)) {
        to++;
      }
      root.getChildren()
          .add(
              block.isEmpty()
                  ? leaf(coding, elements.get(from))
                  : group(coding, block, elements.subList(from, to)));
    }
    return root;
  }

  private static TreeItem<Row> group(
      BlockReport.Coding coding, String name, List<CodedElement> elements) {
    String bits = coding.format(elements.stream().mapToDouble(CodedElement::bits).sum());
    String count = Words.counted(elements.size(), "element");
    TreeItem<Row> group = new TreeItem<>(new Row(name, count, bits));
    elements.forEach(element -> group.getChildren().add(leaf(coding, element)));
    return group;
  }

  private static TreeItem<Row> leaf(BlockReport.Coding coding, CodedElement element) {
    return new TreeItem<>(new Row(element.name(), element.value(), coding.format(element.bits())));
  }

  private TreeTableColumn<Row, String> addColumn(String title, Function<Row, String> text) {
    TreeTableColumn<Row, String> column = new TreeTableColumn<>(title);
    column.setSortable(false);
    column.setReorderable(false);
    column.setCellValueFactory(
        cell ->
            new SimpleStringProperty(
                Optional.ofNullable(cell.getValue().getValue()).map(text).orElse("")));
    getColumns().add(column);
    return column;
  }
}
