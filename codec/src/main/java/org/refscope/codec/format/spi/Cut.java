package org.refscope.codec.format.spi;

/** What an {@link Editor} is to leave out. */
public interface Cut {
  boolean dropsPicture(int picture);

  /** Whether the picture is kept without its layers above the base. */
  boolean dropsEnhancement(int picture);
}
