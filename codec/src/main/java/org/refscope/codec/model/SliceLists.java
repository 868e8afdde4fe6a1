package org.refscope.codec.model;

/** The two lists of slice number {@code firstSlice} and of those after it, until they change. */
public record SliceLists(int firstSlice, ReferenceList list0, ReferenceList list1) {
  public static final SliceLists NONE = new SliceLists(0, ReferenceList.EMPTY, ReferenceList.EMPTY);

  public ReferenceList list(int number) {
    return number == 0 ? list0 : list1;
  }

  public boolean hasSamePlaces(SliceLists other) {
    return list0.hasSamePlaces(other.list0) && list1.hasSamePlaces(other.list1);
  }
}
