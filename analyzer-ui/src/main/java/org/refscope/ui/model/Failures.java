package org.refscope.ui.model;

import org.refscope.codec.support.RequestException;
import org.refscope.codec.support.files.InputException;

/** Puts a failure of background work into words for the user. */
public final class Failures {
  private Failures() {}

  public static String describe(RuntimeException failure) {
    return failure instanceof InputException || failure instanceof RequestException
        ? String.valueOf(failure.getMessage())
        : "Internal error: " + failure;
  }
}
