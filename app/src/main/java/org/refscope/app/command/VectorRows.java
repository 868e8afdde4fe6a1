package org.refscope.app.command;

import org.refscope.codec.model.AnchorReference;
import org.refscope.codec.model.BlockMap;
import org.refscope.codec.model.BlockMode;
import org.refscope.codec.model.BlockReference;
import org.refscope.codec.model.Marking;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.VectorPrecision;

/** The rows that {@code vectors} prints: one for each vector of each partition. */
final class VectorRows {
  static final String HEADINGS =
      "decode,x,y,width,height,list,ref_poc,mv_x,mv_y,mode,ref_idx,ref_marking,structure,ref_picture";

  private final CsvBytes csv;

  VectorRows(Terminal terminal) {
    csv = new CsvBytes(terminal);
  }

  void print(BlockMap blocks) {
    int picture = blocks.picture().number();
    blocks.forEachPartition(
        partition -> {
          for (int list = 0; list < 2; list++) {
            if (partition.referenceIndex(list) >= 0) {
              print(picture, partition, list);
            }
          }
        });
    csv.flush();
  }

  private void print(int picture, BlockMap.Partition partition, int list) {
    BlockReference used = partition.reference(list);
    BlockReference reference = used != null && used.exists() ? used : null;
    BlockMode mode = partition.mode();
    csv.cell(picture).cell(partition.x()).cell(partition.y());
    csv.cell(partition.width()).cell(partition.height()).cell(list);
    if (reference instanceof Reference listed) {
      csv.cell(listed.poc());
    } else if (reference instanceof AnchorReference held) {
      csv.cell(held.anchor().displayPlace());
    } else {
      csv.cell("");
    }
    printComponent(partition.mvX(list), partition.precision());
    printComponent(partition.mvY(list), partition.precision());
    csv.cell(mode.derivesVectors() ? mode.label() : "coded").cell(partition.referenceIndex(list));
    csv.cell(reference == null ? "absent" : markingOf(reference))
        .cell(partition.structure().label());
    if (reference == null) {
      csv.cell("");
    } else {
      csv.cell(reference.picture());
    }
    csv.endRow();
  }

  private void printComponent(int steps, VectorPrecision precision) {
    if (precision == VectorPrecision.QUARTER) {
      csv.cell(steps);
    } else {
      csv.cell(precision.inQuarterSamples(steps));
    }
  }

  /** A picture in a slot has no marking, and output fields call an anchor short-term. */
  private static String markingOf(BlockReference reference) {
    if (reference instanceof AnchorReference) {
      return Marking.SHORT_TERM.label();
    }
    return reference instanceof Reference listed ? listed.marking().label() : "";
  }
}
