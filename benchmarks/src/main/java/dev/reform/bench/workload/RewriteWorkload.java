package dev.reform.bench.workload;

import com.google.common.escape.Escapers;
import dev.reform.bench.suite.Batch;
import dev.reform.bench.suite.Contender;
import dev.reform.bench.suite.Input;
import dev.reform.bench.suite.Row;
import dev.reform.bench.suite.Workload;
import dev.reform.borrow.CowStr;
import dev.reform.borrow.Replacer;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.apache.commons.text.translate.EntityArrays;
import org.apache.commons.text.translate.LookupTranslator;
import org.jspecify.annotations.Nullable;

/** Escapes or cleans each line of a text, from String to String. */
public final class RewriteWorkload implements Workload {
  // Targets and their replacements, in an order in which a chain does the same as one pass.
  private static final String MARKUP = "& &amp; < &lt; > &gt; \" &quot;";

  private static final String ENTITIES =
      MARKUP
          + " ' &apos; à &agrave; á &aacute; â &acirc; ä &auml; ç &ccedil; è &egrave; é &eacute;"
          + " ê &ecirc; í &iacute; î &icirc; ï &iuml; ñ &ntilde; ó &oacute; ô &ocirc; ö &ouml;"
          + " ú &uacute; ü &uuml; ß &szlig; © &copy; “ &ldquo; ” &rdquo; ‘ &lsquo; ’ &rsquo;"
          + " — &mdash; … &hellip;";

  private static final String SPELLINGS =
      "analyze analyse apologize apologise ardor ardour armor armour behavior behaviour"
          + " center centre color colour defense defence endeavor endeavour favor favour"
          + " fervor fervour gray grey harbor harbour honor honour humor humour jewelry jewellery"
          + " labor labour maneuver manoeuvre mustache moustache neighbor neighbour offense offence"
          + " organize organise plow plough realize realise recognize recognise rumor rumour"
          + " saber sabre splendor splendour theater theatre traveled travelled";

  /** The lines whose results are compared in full. */
  private static final int COMPARED = 3_000;

  @Override
  public Batch prepare(Row row, Contender contender, Input input) {
    List<String> lines = input.lines();
    boolean ours = contender == Contender.REFORM;
    UnaryOperator<String> clean = ours ? RewriteWorkload::cleanByCow : RewriteWorkload::clean;
    return switch (row.operation()) {
      case "escape" -> each(lines, escaper(row, contender));
      case "escape-unchanged" ->
          each(after(line -> line.replaceAll("[&<>\"]", "'"), lines), escaper(row, contender));
      case "escape-code-points" ->
          each(lines, ours ? RewriteWorkload::escapeByCow : RewriteWorkload::escape);
      case "30-chars" -> each(lines, ours ? replacer(ENTITIES) : chain(ENTITIES));
      case "30-words" -> each(lines, ours ? replacer(SPELLINGS) : chain(SPELLINGS));
      case "clean" -> each(lines, clean);
      case "clean-unchanged" -> each(after(line -> clean("." + line + "."), lines), clean);
      default -> throw row.unsupported(contender);
    };
  }

  private static UnaryOperator<String> escaper(Row row, Contender contender) {
    return switch (contender) {
      case REFORM -> replacer(MARKUP);
      case JAVA_UTIL -> RewriteWorkload::escape;
      // HtmlEscapers builds its own in this way, with the apostrophe as a fifth.
      case GUAVA ->
          Escapers.builder()
                  .addEscape('&', "&amp;")
                  .addEscape('<', "&lt;")
                  .addEscape('>', "&gt;")
                  .addEscape('"', "&quot;")
                  .build()
              ::escape;
      case COMMONS_TEXT -> new LookupTranslator(EntityArrays.BASIC_ESCAPE)::translate;
      default -> throw row.unsupported(contender);
    };
  }

  private static UnaryOperator<String> replacer(String pairs) {
    return Replacer.of(pairs.split(" ", -1))::apply;
  }

  private static UnaryOperator<String> chain(String spaced) {
    String[] pairs = spaced.split(" ", -1);
    return line -> {
      String result = line;
      for (int i = 0; i < pairs.length; i += 2) {
        result = result.replace(pairs[i], pairs[i + 1]);
      }
      return result;
    };
  }

  private static String escape(String line) {
    return line.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  private static String escapeByCow(String line) {
    return CowStr.borrowed(line).replaceCodePoints(RewriteWorkload::entity).intoOwned();
  }

  private static @Nullable String entity(int codePoint) {
    return switch (codePoint) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '"' -> "&quot;";
      default -> null;
    };
  }

  private static String clean(String line) {
    return line.trim().replace("--", " - ").toLowerCase(Locale.ROOT);
  }

  private static String cleanByCow(String line) {
    return CowStr.borrowed(line).trim().replace("--", " - ").toLowerCase().intoOwned();
  }

  private static List<String> after(UnaryOperator<String> edit, List<String> lines) {
    return lines.stream().map(edit).toList();
  }

  private static Batch each(List<String> list, UnaryOperator<String> edit) {
    String[] lines = list.toArray(String[]::new);
    Batch steps =
        Loops.steps(
            lines.length,
            i -> {
              String line = edit.apply(lines[i]);
              return line.isEmpty() ? 0 : (long) line.length() + line.charAt(line.length() / 2);
            });
    return new Batch() {
      @Override
      public int operations() {
        return steps.operations();
      }

      @Override
      public long run() {
        return steps.run();
      }

      @Override
      public Object answer() {
        return Arrays.stream(lines).limit(COMPARED).map(edit).toList();
      }
    };
  }
}
