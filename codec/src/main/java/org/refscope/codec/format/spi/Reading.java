package org.refscope.codec.format.spi;

/**
 * How much of a {@link MappedInput} is read. Any other input ignores it.
 *
 * @param byMaps whether the index trusts the stored maps, and so reads no picture header
 * @param baseLayerOnly whether the stream is taken as if it had no enhancement
 */
public record Reading(boolean byMaps, boolean baseLayerOnly) {
  /** For analysis: every header is read, and held against its map. */
  public static final Reading HEADERS = new Reading(false, false);

  /** For play. */
  public static final Reading MAPS = new Reading(true, false);

  /** What to fall back to when a map is wrong. */
  public Reading byHeaders() {
    return new Reading(false, baseLayerOnly);
  }
}
