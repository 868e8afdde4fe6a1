package org.refscope.ui.glossary;

import java.util.List;

/**
 * An entry of the glossary: the word, the other ways in which the window writes it, and one
 * sentence.
 */
public record Term(String name, List<String> aliases, String meaning) {
  /** Such as "POC: The number that…". */
  public String describe() {
    return name + ": " + meaning;
  }
}
