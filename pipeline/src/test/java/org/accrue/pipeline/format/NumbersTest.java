package org.accrue.pipeline.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {
  @Property(tries = 2000, seed = "1")
  void aNumberIsRoundedToItsSignificantDigits(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int digits) {
    Random random = new Random(seed);
    double value =
        random.nextGaussian()
            * Math.pow(10, random.nextInt(random.nextBoolean() ? 14 : 260) * -1 + 7);
    assertThat(new BigDecimal(Numbers.format(value, digits)))
        .isEqualByComparingTo(new BigDecimal(value, new MathContext(digits)));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1",
    "0.9999999, 1",
    "-120.5, -120.5",
    "100000, 100000",
    "1234567, 1.23457e+06",
    "0.0001, 0.0001",
    "0.00001234, 1.234e-05",
    "-0.0, 0",
    "NaN, NA",
    "-Infinity, -Inf"
  })
  void theSpellingIsThatOfPrintf(double value, String text) {
    assertThat(Numbers.rounded(value)).isEqualTo(text);
  }
}
