package org.refscope.codec.format.lab.blocks;

import org.refscope.codec.format.trace.Element;
import org.refscope.codec.model.BitKind;

/** The syntax elements of a picture's block data, for a trace. */
final class DataElements {
  static final Element SPLIT = new Element("split_flag", BitKind.MODES);
  static final Element DIRECT = new Element("direct_flag", BitKind.MODES);
  static final Element SKIP = new Element("skip_flag", BitKind.MODES);
  static final Element INTRA = new Element("intra_flag", BitKind.MODES);
  static final Element BOTH_LISTS = new Element("both_lists_flag", BitKind.MODES);
  static final Element SECOND_LIST = new Element("list1_flag", BitKind.MODES);
  static final Element INTRA_MODE = new Element("intra_mode", BitKind.INTRA_MODES);
  static final Element MERGE = new Element("merge_flag", BitKind.VECTORS);
  static final Element MERGE_INDEX = new Element("merge_index", BitKind.VECTORS);
  static final Element REFERENCE = new Element("reference_index", BitKind.REFERENCE_INDICES);
  static final Element PREDICTOR = new Element("predictor_index", BitKind.VECTORS);
  static final Element DIFFERENCE_X = Element.inQuarterSamples("difference_x");
  static final Element DIFFERENCE_Y = Element.inQuarterSamples("difference_y");
  static final Element HAS_RESIDUAL = new Element("residual_flag", BitKind.RESIDUAL_FLAGS);
  static final Element SMALL_TRANSFORMS =
      new Element("small_transforms_flag", BitKind.RESIDUAL_FLAGS);
  static final Element HAS_LEVELS = new Element("coded_block_flag", BitKind.RESIDUAL_FLAGS);
  static final Element LAST = Element.ofLevels("last_position");
  static final Element LEVEL = Element.ofLevels("level");

  private DataElements() {}
}
