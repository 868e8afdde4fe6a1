package org.refscope.codec.format.lab.blocks;

import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;

/** The display numbers and markings of a picture's lists, in arrays for the inner loops. */
final class Distances {
  final int display;

  /** By list and index. An empty place stands for the picture just before. */
  final int[][] displays = new int[2][];

  final boolean[][] longTerm = new boolean[2][];

  Distances(Cells picture) {
    display = picture.display;
    for (int list = 0; list < 2; list++) {
      ReferenceList references = picture.lists.list(list);
      displays[list] = new int[references.size()];
      longTerm[list] = new boolean[references.size()];
      for (int i = 0; i < references.size(); i++) {
        Reference reference = references.get(i);
        displays[list][i] = reference == null ? display - 1 : reference.poc();
        longTerm[list][i] = reference != null && reference.isLongTerm();
      }
    }
  }

  /** How far the picture is displayed after one of its references. */
  int to(int list, int index) {
    return display - displays[list][index];
  }
}
