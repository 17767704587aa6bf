package dev.reform.jobs;

import dev.reform.borrow.CowStr;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.core.Bound;
import dev.reform.core.KeyValue;
import dev.reform.core.Option;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Books numbered events by day, latest first, and answers the same question in two ways: by a range
 * query on merged books, and by a plain loop.
 */
public final class Ledger {
  public static final int EVENTS = 600;
  public static final int ACCOUNTS = 3;

  private static final long LATEST = 30;
  private static final long EARLIEST = 10;

  private Ledger() {}

  /** Not Serializable, so only Kryo can carry it. */
  private static final class LatestFirst implements Comparator<Long> {
    @Override
    public int compare(Long left, Long right) {
      return right.compareTo(left);
    }
  }

  /** Returns the account that an event belongs to. */
  public static int accountOf(long event) {
    return (int) (event % ACCOUNTS);
  }

  /** Returns a book of one event, whose note may be absent. */
  public static BTreeMap<Long, Vec<Option<CowStr>>> book(long event) {
    BTreeMap<Long, Vec<Option<CowStr>>> book = new BTreeMap<>(new LatestFirst());
    Option<CowStr> note = Option.when(hasNote(event), CowStr.borrowed(" Note " + event).trim());
    book.insert(dayOf(event), Vec.of(note));
    return book;
  }

  /** Adds the notes of {@code right} to {@code left}, and returns that. */
  public static BTreeMap<Long, Vec<Option<CowStr>>> merge(
      BTreeMap<Long, Vec<Option<CowStr>>> left, BTreeMap<Long, Vec<Option<CowStr>>> right) {
    right.forEach((day, notes) -> left.entry(day).orInsertWith(Vec::new).extend(notes));
    return left;
  }

  /** Returns a line for each day in the range. A book in natural order would give none. */
  public static List<String> query(BTreeMap<Long, Vec<Option<CowStr>>> book) {
    List<String> lines = new ArrayList<>();
    for (KeyValue<Long, Vec<Option<CowStr>>> day :
        book.range(Bound.included(LATEST), Bound.excluded(EARLIEST))) {
      lines.add(
          line(day.key(), day.value().stream().map(note -> note.mapOr("none", CowStr::toString))));
    }
    return lines;
  }

  /** Returns what {@link #query} should give for an account, without using the library. */
  public static List<String> expected(int account) {
    List<String> lines = new ArrayList<>();
    for (long day = LATEST; day > EARLIEST; day--) {
      List<String> notes = new ArrayList<>();
      for (long event = 0; event < EVENTS; event++) {
        if (accountOf(event) == account && dayOf(event) == day) {
          notes.add(hasNote(event) ? "Note " + event : "none");
        }
      }
      lines.add(line(day, notes.stream()));
    }
    return lines;
  }

  private static long dayOf(long event) {
    return event % 41;
  }

  private static boolean hasNote(long event) {
    return event % 5 != 0;
  }

  /** Sorts the notes, since tasks finish in any order. */
  private static String line(long day, Stream<String> notes) {
    return day + ": " + notes.sorted().toList();
  }
}
