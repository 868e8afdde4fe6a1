package org.refscope.codec.model;

import java.util.Locale;

/** Names the languages that containers give as codes. */
public final class Languages {
  private Languages() {}

  /** Such as "German" for "de", "deu" or "ger"; a code that is not known stays as it is. */
  public static String nameOf(String code) {
    String name = Locale.forLanguageTag(code).getDisplayName(Locale.ENGLISH);
    return name.isEmpty() ? code : name;
  }
}
