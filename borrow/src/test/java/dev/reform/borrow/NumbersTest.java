package dev.reform.borrow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class NumbersTest {
  @Provide
  Arbitrary<String> numbers() {
    return Arbitraries.oneOf(
        Texts.numbers(),
        Arbitraries.strings().withChars("0019..eE+-fd x").ofMaxLength(8),
        Arbitraries.of(
                "0x", "0X", "1", "aF", ".", "p", "P-", "e", "+", "d", "\t", "NaN", "Infinity")
            .list()
            .ofMaxSize(6)
            .map(parts -> String.join("", parts)));
  }

  @Property(seed = "1", tries = 2000)
  void parsesAsTheJdk(@ForAll("numbers") String text) {
    Texts.views(text.getBytes(UTF_8)).forEach(Agreement::asNumber);
  }

  @Test
  void parsesTheHardCasesAsTheJdk() {
    String cases =
        """
        |.|-|-.|1.|.5|-0|-0.0|+0e9999|1e|1e+|e1|1.2.3|1e1.5|1e5f|1D| 1 |1,5|١.٥|NaN|-Infinity|\
        infinity|0x.p1|0x.8P-1f|0x1.p+1|0x1p|0xp1|0x1p٣|NaNd|+NaN|1ee1|1dd|1e+-1|\
        0x1.8p1|0x1|1e22|1e23|9007199254740992|9007199254740993|9007199254740995|\
        9999999999999999999|18446744073709551616|0.00000000000000000000012345678901234567|\
        1.7976931348623157e308|1.7976931348623158e308|1.7976931348623159e308|1e309|\
        2.2250738585072014e-308|2.2250738585072011e-308|4.9e-324|2.4e-324|1e-400|\
        1e00005|1e4294967297|1e-99999999999999999999""";
    for (String text : cases.split("\\|", -1)) {
      check(text);
    }
    check("0." + "0".repeat(9999) + "1e9999");
  }

  @Test
  void roundsAsTheJdkAtEveryExponentAndBesideEveryTie() {
    Random random = new Random(1);
    for (long exponentBits = 0; exponentBits < 0x7FF; exponentBits++) {
      double value = Double.longBitsToDouble((exponentBits << 52) | (random.nextLong() >>> 12));
      check(Double.toString(value));
      BigDecimal halfUlp = new BigDecimal(Math.ulp(value)).multiply(new BigDecimal("0.5"));
      BigDecimal tie = new BigDecimal(value).add(halfUlp);
      for (RoundingMode side : List.of(RoundingMode.DOWN, RoundingMode.UP)) {
        check(tie.round(new MathContext(19, side)).toString());
        check(tie.round(new MathContext(1 + random.nextInt(18), side)).toString());
      }
    }
  }

  @Test
  void aFailureIsSmallAndHasNoStackTrace() {
    Str text = Str.of("a word", 2, 6);
    assertEquals(0, text.parseDouble().unwrapErr().getStackTrace().length);
    assertTrue(Allocation.perCall(text::parseInt) < 250);
    assertTrue(Allocation.perCall(text::parseLong) < 250);
    assertTrue(Allocation.perCall(text::parseDouble) < 250);
  }

  @Test
  void anErrorOutlivesItsSourceAndIsSerializedAsTheJdks()
      throws IOException, ClassNotFoundException {
    char[] source = {'x'};
    NumberFormatException error = Str.of(source).parseInt().unwrapErr();
    source[0] = '1';
    assertEquals("For input string: \"x\"", error.getMessage());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(error);
    }
    Object read = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertEquals(NumberFormatException.class, read.getClass());
    assertEquals(error.toString(), read.toString());
  }

  private static void check(String text) {
    Agreement.asNumber(Utf8.of(text.getBytes(UTF_8)));
  }
}
