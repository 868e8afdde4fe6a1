package org.refscope.codec.format.lab.blocks;

import java.util.stream.Stream;
import org.refscope.codec.model.Reference;
import org.refscope.codec.model.ReferenceList;
import org.refscope.codec.model.SliceLists;

/** The display numbers and markings of a picture's lists, in arrays for the inner loops. */
final class Distances {
  final int display;

  /** By list and index. An empty place stands for the picture just before. */
  final int[][] displays = new int[2][];

  final boolean[][] longTerm = new boolean[2][];

  private final SliceLists lists;

  Distances(Cells picture) {
    lists = picture.lists;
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

  /** The reference that has a display number, for a sentence. */
  String mention(int referenceDisplay) {
    return Stream.concat(lists.list0().present().stream(), lists.list1().present().stream())
        .filter(reference -> reference.poc() == referenceDisplay)
        .map(Reference::mention)
        .findFirst()
        .orElse("a missing picture");
  }

  /** How far the picture is displayed after one of its references. */
  int to(int list, int index) {
    return display - displays[list][index];
  }
}
