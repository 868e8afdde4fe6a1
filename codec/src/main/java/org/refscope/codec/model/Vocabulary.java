package org.refscope.codec.model;

/**
 * A codec's own words, for sentences and labels. Output fields do not use them.
 *
 * @param orderName its name for a picture's place in output order; empty if it codes none
 * @param numberName its name for the number that commands address a reference by; empty if none
 * @param groupName its name for the pictures from one random access point to the next
 * @param openGop its words for a random access point that leaves older references in the buffer
 * @param blocks its words, views and overlays at block depth
 */
public record Vocabulary(
    String orderName,
    String numberName,
    String groupName,
    OpenGopWords openGop,
    BlockTerms blocks) {
  public Vocabulary(String orderName, String numberName, String groupName, OpenGopWords openGop) {
    this(orderName, numberName, groupName, openGop, BlockTerms.SLICED);
  }

  public Vocabulary with(BlockTerms terms) {
    return new Vocabulary(orderName, numberName, groupName, openGop, terms);
  }

  /** For a codec that has no words of its own for these things. */
  public static final Vocabulary PLAIN =
      new Vocabulary("", "", "GOP", OpenGopWords.citing("open GOP"));

  /**
   * In the sentences, # stands for the random access picture.
   *
   * @param source the standard's term, and the clause where one is known
   * @param openLabel the badge while older references stay
   * @param opens the sentence for that
   * @param doneLabel the badge of the picture that drops the last of them
   * @param done the sentence for that
   * @param stayLabel the tag on an older reference's card
   */
  public record OpenGopWords(
      String source,
      String openLabel,
      String opens,
      String doneLabel,
      String done,
      String stayLabel) {
    /** The words that most of the field uses. */
    public static OpenGopWords citing(String source) {
      return new OpenGopWords(
          source,
          "open GOP",
          "# starts an open GOP.",
          "old GOP gone",
          "Nothing that is displayed before # is left in the buffer.",
          "previous GOP");
    }
  }
}
