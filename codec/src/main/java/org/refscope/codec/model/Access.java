package org.refscope.codec.model;

/**
 * How a decoder gets to a picture.
 *
 * @param randomAccess whether decoding can start at this picture
 * @param entryPicture the latest picture from which decoding gives this one exactly
 * @param decodable false where the stream does not hold what this picture needs
 * @param prerequisite whether leaving it out could change a later picture
 * @param repeats the picture whose samples it repeats, if it is skipped; else {@link #OWN_SAMPLES}
 */
public record Access(
    boolean randomAccess, int entryPicture, boolean decodable, boolean prerequisite, int repeats) {
  public static final int OWN_SAMPLES = -1;

  public Access(boolean randomAccess, int entryPicture, boolean decodable, boolean prerequisite) {
    this(randomAccess, entryPicture, decodable, prerequisite, OWN_SAMPLES);
  }

  public boolean isRepeat() {
    return repeats != OWN_SAMPLES;
  }

  /** The picture that has the samples: the repeated one, or else {@code ownNumber}. */
  public int withSamples(int ownNumber) {
    return isRepeat() ? repeats : ownNumber;
  }
}
