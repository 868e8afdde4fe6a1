package org.refscope.ui.glossary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TermsTest {
  @ParameterizedTest
  @CsvSource({
    "POC 8 dropped, 1, POC",
    "two long-term references, 5, long-term",
    "the key picture rule, 10, key picture",
    "L0[1], 0, list 0",
    "Vectors, 3, motion vector",
    "B, 0, B picture",
    "Loop A–B, 7,",
    "epoch, 2,"
  })
  void findsTheLongestTermAtACharacter(String text, int character, String name) {
    assertThat(Terms.at(text, character).map(Term::name).orElse(null)).isEqualTo(name);
  }

  @Test
  void eachSpellingMeansOneThingInOneSentence() {
    List<Term> all = Terms.search("");
    assertThat(
            all.stream()
                .flatMap(term -> Stream.concat(Stream.of(term.name()), term.aliases().stream())))
        .doesNotHaveDuplicates();
    assertThat(all)
        .isNotEmpty()
        .allMatch(term -> term.meaning().endsWith(".") && !term.meaning().contains(". "));
  }
}
