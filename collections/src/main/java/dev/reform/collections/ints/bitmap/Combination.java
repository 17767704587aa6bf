package dev.reform.collections.ints.bitmap;

import dev.reform.collections.ints.bits.BitOp;
import dev.reform.collections.ints.bits.Words;
import dev.reform.core.iter.Items;
import java.util.NoSuchElementException;

/** The keys of a combination of two bit sets, ascending, worked out a word at a time on demand. */
public final class Combination implements Items<Integer> {
  private final BitOp op;
  private final BitSetStore left;
  private final BitSetStore right;
  private final int leftModCount;
  private final int rightModCount;

  /** The index of the word being read. */
  private int index = -1;

  /** The keys in that word that are still to come. */
  private long word;

  public Combination(BitOp op, BitSetStore left, BitSetStore right) {
    this.op = op;
    this.left = left;
    this.right = right;
    this.leftModCount = left.modCount();
    this.rightModCount = right.modCount();
  }

  @Override
  public boolean hasNext() {
    left.checkModCount(leftModCount);
    right.checkModCount(rightModCount);
    while (word == 0) {
      int next = nextCandidate();
      if (next < 0) {
        return false;
      }
      index = next;
      word = op.apply(Words.at(left.words, index), Words.at(right.words, index));
    }
    return true;
  }

  @Override
  public Integer next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    int key = Words.lowest(index, word);
    word &= word - 1;
    return key;
  }

  /** Returns the index of the next word that could hold a key of the result, or -1. */
  private int nextCandidate() {
    int inLeft = left.nextWord(index + 1);
    if (op == BitOp.AND_NOT) {
      return inLeft;
    }
    int inRight = right.nextWord(index + 1);
    int lesser = Math.min(inLeft, inRight);
    int greater = Math.max(inLeft, inRight);
    if (op == BitOp.AND) {
      return lesser < 0 ? -1 : greater;
    }
    return lesser < 0 ? greater : lesser;
  }
}
