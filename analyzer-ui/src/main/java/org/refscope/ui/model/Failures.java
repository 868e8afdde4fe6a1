package org.refscope.ui.model;

import java.util.Arrays;
import org.refscope.codec.support.RequestException;
import org.refscope.codec.support.files.InputException;
import org.refscope.codec.support.log.Log;

/** Puts a failure of background work into words for the user, and into the log. */
public final class Failures {
  private Failures() {}

  public static String describe(RuntimeException failure) {
    Log.write(failure::toString);
    if (failure instanceof InputException || failure instanceof RequestException) {
      return String.valueOf(failure.getMessage());
    }
    Arrays.stream(failure.getStackTrace()).forEach(place -> Log.write(() -> "  at " + place));
    return "Internal error: " + failure;
  }
}
