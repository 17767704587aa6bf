package dev.reform.kryo.forms;

import com.esotericsoftware.kryo.Kryo;
import com.esotericsoftware.kryo.KryoException;
import com.esotericsoftware.kryo.io.Input;
import com.esotericsoftware.kryo.io.Output;
import dev.reform.collections.MapRef;
import dev.reform.collections.SetRef;
import dev.reform.collections.dropin.LinkedHashMap;
import dev.reform.collections.dropin.LinkedHashSet;
import dev.reform.collections.dropin.SequencedView;
import dev.reform.collections.frameworks.Kind;
import dev.reform.collections.frameworks.Refs;
import dev.reform.collections.hash.DenseHashMap;
import dev.reform.collections.hash.DenseHashSet;
import dev.reform.collections.seq.RingBuf;
import dev.reform.collections.seq.SliceRef;
import dev.reform.collections.seq.Vec;
import dev.reform.collections.tree.BTreeMap;
import dev.reform.collections.tree.BTreeSet;
import dev.reform.collections.tree.ConcurrentBTreeMap;
import dev.reform.core.KeyValue;
import dev.reform.core.Slot;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.concurrent.ConcurrentMap;
import org.jspecify.annotations.Nullable;

/**
 * The form of a ref or a java.util view: a tag, and a collection.
 *
 * <p>The view of a whole collection holds that collection, so the two are still tied when both are
 * read. A view of a part (a sub-list, a sub-map, a map's keys) is written as a collection of its
 * own, with the same contents and comparator: the rest is not written.
 */
final class ViewForm extends Form {
  /** The view that {@link Kind#view} gives. */
  private static final int USUAL = 0;

  /** A RingBuf's second view. */
  private static final int DEQUE = 1;

  /** The reversed view of a linked drop-in, which a field may declare as that drop-in. */
  private static final int LINKED = 2;

  /** A SequencedSetView, held as the keys of a linked drop-in. */
  private static final int SEQUENCED_KEYS = 3;

  /** Any other SequencedView, held as the values of a linked drop-in. */
  private static final int SEQUENCED_VALUES = 4;

  /** What {@code asRef()} gives. */
  private static final int REF = 5;

  /** An unmodifiable view, which holds what the writable view behind it would. */
  private static final int UNMODIFIABLE = 6;

  private final CollectionForm collections;

  ViewForm(CollectionForm collections) {
    this.collections = collections;
  }

  @Override
  void writeBody(Kryo kryo, Output out, Object view) {
    Object owner = ownerOf(view);
    out.writeByte(tagOf(view, owner));
    kryo.writeClassAndObject(out, owner);
  }

  @Override
  Object readBody(Kryo kryo, Input in, Class<?> type) {
    int tag = in.readByte();
    Slot<Object> view = new Slot<>();
    // The view must be known to Kryo before the elements are read, since they may refer to it.
    Object owner =
        collections.readAnnounced(
            kryo, in, empty -> kryo.reference(view.getOrInsertWith(() -> viewOf(empty, tag))));
    return view.getOrInsertWith(() -> viewOf(owner, tag));
  }

  @Override
  @SuppressWarnings("unchecked") // Kryo gives its map as a raw type.
  public Object copy(Kryo kryo, Object view) {
    Object owner = ownerOf(view);
    Object copy = viewOf(kryo.copy(owner), tagOf(view, owner));
    kryo.getOriginalToCopyMap().put(view, copy);
    return copy;
  }

  private static int tagOf(Object view, Object owner) {
    if (Refs.isRef(view.getClass())) {
      return REF;
    }
    if (Refs.sourceOf(view) != null) {
      return UNMODIFIABLE;
    }
    if (view instanceof LinkedHashMap || view instanceof LinkedHashSet) {
      return LINKED;
    }
    if (view instanceof SequencedView) {
      return view instanceof Set ? SEQUENCED_KEYS : SEQUENCED_VALUES;
    }
    return owner instanceof RingBuf && view instanceof Deque ? DEQUE : USUAL;
  }

  private static Object viewOf(Object owner, int tag) {
    if (tag == LINKED) {
      return owner;
    }
    Kind kind = Kind.of(owner.getClass());
    if (tag == USUAL && kind != null) {
      return kind.view(owner);
    }
    boolean lends = owner instanceof SliceRef || owner instanceof SetRef || owner instanceof MapRef;
    if (tag == REF && lends) {
      return Refs.asRef(owner);
    }
    if (tag == UNMODIFIABLE && lends) {
      return Refs.asUnmodifiable(owner);
    }
    if (tag == DEQUE && owner instanceof RingBuf<?> ring) {
      return ring.asDeque();
    }
    if (tag == SEQUENCED_KEYS && owner instanceof LinkedHashMap<?, ?> map) {
      return map.sequencedKeySet();
    }
    if (tag == SEQUENCED_VALUES && owner instanceof LinkedHashMap<?, ?> map) {
      return map.sequencedValues();
    }
    throw new KryoException("A " + owner.getClass().getName() + " has no view " + tag);
  }

  private static Object ownerOf(Object view) {
    if (Refs.isRef(view.getClass())) {
      return Refs.ownerOf(view);
    }
    Object source = Refs.sourceOf(view);
    if (source != null) {
      return ownerOf(source);
    }
    Object named =
        HiddenClasses.WHOLE_VIEWS.contains(view.getClass()) ? Finder.collectionIn(view) : null;
    return named != null ? named : snapshot(view);
  }

  @SuppressWarnings("unchecked") // The snapshot holds what the view holds.
  private static Object snapshot(Object view) {
    if (view instanceof LinkedHashMap<?, ?> map) {
      return new LinkedHashMap<>(map);
    }
    if (view instanceof LinkedHashSet<?> set) {
      return new LinkedHashSet<>(set);
    }
    if (view instanceof SequencedView<?> elements) {
      return mapOf(elements);
    }
    if (view instanceof SortedMap<?, ?> map) {
      BTreeMap<Object, Object> tree =
          BTreeMap.from((Map<Object, Object>) map, (Comparator<Object>) map.comparator());
      return map instanceof ConcurrentMap ? ConcurrentBTreeMap.from(tree) : tree;
    }
    if (view instanceof SortedSet<?> set) {
      return BTreeSet.from((Set<Object>) set, (Comparator<Object>) set.comparator());
    }
    if (view instanceof Map<?, ?> map) {
      return DenseHashMap.from(map);
    }
    Vec<Object> elements = new Vec<>();
    for (Object element : (Collection<?>) view) {
      elements.push(detached(element));
    }
    if (view instanceof Set) {
      return DenseHashSet.from(elements);
    }
    return view instanceof Deque ? RingBuf.from(elements) : elements;
  }

  /** Returns a map whose keys are the elements if they are a set, or else whose values are. */
  private static Object mapOf(SequencedView<?> elements) {
    Map<Object, @Nullable Object> map = new LinkedHashMap<>();
    for (Object element : elements) {
      if (elements instanceof Set) {
        map.put(detached(element), null);
      } else {
        map.put(map.size(), element);
      }
    }
    return map;
  }

  /** An entry of an entry set belongs to its map's engine. */
  private static Object detached(Object element) {
    return element instanceof Map.Entry<?, ?> entry
            && HiddenClasses.isOurs(element.getClass())
            && !(element instanceof KeyValue)
        ? new KeyValue<Object, Object>(entry.getKey(), entry.getValue())
        : element;
  }

  /** Finds the collection under a view through the view's Java form, which names it first. */
  private static final class Finder extends ObjectOutputStream {
    private @Nullable Object found;

    private Finder() throws IOException {
      super(OutputStream.nullOutputStream());
      enableReplaceObject(true);
    }

    static @Nullable Object collectionIn(Object view) {
      try (Finder finder = new Finder()) {
        finder.writeObject(view);
        return finder.found;
      } catch (IOException e) {
        throw new KryoException("Cannot find the collection under a " + view.getClass(), e);
      }
    }

    @Override
    protected @Nullable Object replaceObject(Object object) {
      if (found == null && Kind.of(object.getClass()) != null) {
        found = object;
      }
      return found == null ? object : null;
    }
  }
}
