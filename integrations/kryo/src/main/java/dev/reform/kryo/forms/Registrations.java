package dev.reform.kryo.forms;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.Registration;
import com.esotericsoftware.kryo.Serializer;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import com.esotericsoftware.kryo.serializers.FieldSerializer;
import dev.reform.borrow.Cow;
import dev.reform.borrow.CowStr;
import dev.reform.borrow.Replacer;
import dev.reform.borrow.Str;
import dev.reform.borrow.Utf8;
import dev.reform.collections.dropin.ArrayDeque;
import dev.reform.collections.dropin.ArrayList;
import dev.reform.collections.dropin.HashMap;
import dev.reform.collections.dropin.HashSet;
import dev.reform.collections.dropin.LinkedHashMap;
import dev.reform.collections.dropin.LinkedHashSet;
import dev.reform.collections.dropin.PriorityQueue;
import dev.reform.collections.dropin.SequencedSetView;
import dev.reform.collections.dropin.SequencedView;
import dev.reform.collections.dropin.TreeMap;
import dev.reform.collections.dropin.TreeSet;
import dev.reform.collections.hash.Counter;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.hash.LruCache;
import dev.reform.collections.interval.Interval;
import dev.reform.collections.interval.IntervalMap;
import dev.reform.collections.interval.IntervalSet;
import dev.reform.collections.interval.IntervalTree;
import dev.reform.collections.ints.Bitv;
import dev.reform.collections.ints.BitvSet;
import dev.reform.collections.ints.TrieMap;
import dev.reform.collections.ints.TrieSet;
import dev.reform.collections.ints.VecMap;
import dev.reform.collections.seq.BinaryHeap;
import dev.reform.collections.seq.DList;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.Slice;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.Change;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.collections.tree.Order;
import dev.reform.collections.unboxed.DoubleVec;
import dev.reform.collections.unboxed.IntIntMap;
import dev.reform.collections.unboxed.IntMap;
import dev.reform.collections.unboxed.IntSet;
import dev.reform.collections.unboxed.IntVec;
import dev.reform.collections.unboxed.LongLongMap;
import dev.reform.collections.unboxed.LongMap;
import dev.reform.collections.unboxed.LongSet;
import dev.reform.collections.unboxed.LongVec;
import dev.reform.core.Bound;
import dev.reform.core.DoubleOption;
import dev.reform.core.IntOption;
import dev.reform.core.KeyValue;
import dev.reform.core.LongOption;
import dev.reform.core.Option;
import dev.reform.core.Pair;
import dev.reform.core.Result;
import dev.reform.core.Slot;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentNavigableMap;
import org.objenesis.strategy.StdInstantiatorStrategy;

/**
 * Gives each class its id and its serializer.
 *
 * <p>The ids are stored data: they follow the order of the calls in {@link #addAll}, so a new class
 * goes at the end. They are fixed, and high, so that adding one never moves the ids of a user's
 * classes; each still takes only two bytes. Classes that users cannot name share an id.
 */
public final class Registrations {
  private static final int FIRST_ID = 16_000;

  private final Kryo kryo;
  private int nextId = FIRST_ID;

  /** Prepares to register with {@code kryo}. */
  public Registrations(Kryo kryo) {
    this.kryo = kryo;
  }

  /** Registers every class. */
  public void addAll() {
    CollectionForm collections = new CollectionForm();
    add(collections, Vec.class, RingBuf.class, DList.class, BinaryHeap.class);
    add(
        collections,
        DenseHashMap.class,
        DenseHashSet.class,
        LruCache.class,
        BTreeMap.class,
        BTreeSet.class);
    add(collections, Bitv.class, BitvSet.class, VecMap.class, TrieMap.class, TrieSet.class);
    addHidden(collections, HiddenClasses.SLICES);
    ViewForm views = new ViewForm(collections);
    // Release 0.2.0 wrote every view with this id. The form is the same, so those bytes still read.
    addViews(views, LinkedHashSet.class);
    add(new TextForm(), Str.class, Utf8.class, CowStr.class);
    add(new CowForm(), Cow.class);
    add(
        new RecordForm(),
        Pair.class,
        KeyValue.class,
        Bound.Included.class,
        Bound.Excluded.class,
        Bound.Unbounded.class);
    addByFields(Option.class, Result.class, Slot.class);
    add(new JavaForm(), Order.class, Replacer.class);
    addWithOwnSerializer(
        ArrayList.class,
        ArrayDeque.class,
        HashMap.class,
        HashSet.class,
        LinkedHashMap.class,
        LinkedHashSet.class);
    for (Class<?> sorted : List.of(PriorityQueue.class, TreeMap.class, TreeSet.class)) {
      // A subclass does not inherit the annotation.
      kryo.addDefaultSerializer(sorted, sorted.getAnnotation(DefaultSerializer.class).value());
      addWithOwnSerializer(sorted);
    }
    addHidden(
        kryo.getDefaultSerializer(HiddenClasses.ENTRIES.iterator().next()), HiddenClasses.ENTRIES);
    addViews(views, List.class, Deque.class, Queue.class, Collection.class);
    addViews(views, Set.class, NavigableSet.class, Map.class, NavigableMap.class);
    addViews(views, LinkedHashMap.class, SequencedView.class, SequencedSetView.class);
    HiddenClasses.READ_ONLY.forEach(type -> add(views, type));
    add(collections, ConcurrentBTreeMap.class);
    addViews(views, ConcurrentNavigableMap.class);
    add(new ChangeForm(), Change.class);
    add(new IntervalForm(), Interval.class);
    add(collections, IntervalSet.class, IntervalMap.class, IntervalTree.class);
    add(collections, IntVec.class, LongVec.class, DoubleVec.class, IntSet.class, LongSet.class);
    add(collections, IntMap.class, LongMap.class, IntIntMap.class, LongLongMap.class);
    add(collections, Counter.class);
    addByFields(IntOption.class, LongOption.class, DoubleOption.class);
    addWithOwnSerializer(Pair.<String, String>order().getClass(), Slice.<String>order().getClass());
  }

  private void add(Serializer<?> serializer, Class<?>... types) {
    for (Class<?> type : types) {
      register(type, serializer, takeId());
    }
  }

  /**
   * The views of each public type share an id. Kryo takes an id for the last class that was given
   * it, and its CompatibleFieldSerializer refuses or skips a field that cannot hold that class.
   */
  private void addViews(ViewForm form, Class<?>... publicTypes) {
    for (Class<?> type : publicTypes) {
      addHidden(form, HiddenClasses.viewsHeldAs(type));
    }
  }

  private void addHidden(Serializer<?> serializer, Collection<Class<?>> types) {
    int id = takeId();
    types.forEach(type -> register(type, serializer, id));
  }

  /** These are their fields, as they are without this module, so that older bytes still read. */
  private void addByFields(Class<?>... types) {
    for (Class<?> type : types) {
      add(new FieldSerializer<>(kryo, type), type);
      kryo.getRegistration(type)
          .setInstantiator(new StdInstantiatorStrategy().newInstantiatorOf(type));
    }
  }

  /** These need only an id, and keep any serializer that the user has chosen. */
  private void addWithOwnSerializer(Class<?>... types) {
    for (Class<?> type : types) {
      Registration known = kryo.getClassResolver().getRegistration(type);
      add(known == null ? kryo.getDefaultSerializer(type) : known.getSerializer(), type);
    }
  }

  private int takeId() {
    Registration holder = kryo.getRegistration(nextId);
    if (holder != null && !HiddenClasses.isOurs(holder.getType())) {
      throw new KryoException(
          "ReformKryo needs the id " + nextId + ", which " + holder.getType() + " has");
    }
    return nextId++;
  }

  private void register(Class<?> type, Serializer<?> serializer, int id) {
    Registration known = kryo.getClassResolver().getRegistration(type);
    // Straight to the resolver, since Kryo would not let two classes share an id.
    kryo.getClassResolver().register(new Registration(type, serializer, id));
    if (known != null) {
      known.setSerializer(serializer);
      kryo.getClassResolver().register(known);
    }
  }

  /** A Serializer only so that Kryo runs its constructor when ReformKryo is registered. */
  public static final class Trigger extends Serializer<Object> {
    /** Registers every class with {@code kryo}. */
    public Trigger(Kryo kryo) {
      new Registrations(kryo).addAll();
    }

    @Override
    public void write(Kryo kryo, Output out, Object value) {
      throw new KryoException("ReformKryo has no instances");
    }

    @Override
    public Object read(Kryo kryo, Input in, Class<?> type) {
      throw new KryoException("ReformKryo has no instances");
    }
  }
}
