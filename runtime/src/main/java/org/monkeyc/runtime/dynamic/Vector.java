package org.monkeyc.runtime.dynamic;

import org.jspecify.annotations.Nullable;

/**
 * An immutable array: a window on storage that it shares with the arrays made from it. {@link #rest} only narrows the
 * window, and {@link #push} claims the next slot when no other array has, so both take constant time on average.
 */
public final class Vector {
    /** Stands for the value null in the storage, where null marks a slot that nobody has claimed. */
    private static final Object NULL = new Object();

    private final @Nullable Object[] storage;
    private final int start;
    private final int size;

    private Vector(@Nullable Object[] storage, int start, int size) {
        this.storage = storage;
        this.start = start;
        this.size = size;
    }

    /** Takes the elements over, without copying them. */
    public static Object of(@Nullable Object[] elements) {
        for (int i = 0; i < elements.length; i++) {
            if (elements[i] == null) {
                elements[i] = NULL;
            }
        }
        return new Vector(elements, 0, elements.length);
    }

    int size() {
        return size;
    }

    /** Null when the index is out of range. */
    @Nullable
    Object get(long index) {
        if (index < 0 || index >= size) {
            return null;
        }
        Object element = storage[start + (int) index];
        return element == NULL ? null : element;
    }

    /** Null when there is no first element to leave out. */
    @Nullable
    Vector rest() {
        return size == 0 ? null : new Vector(storage, start + 1, size - 1);
    }

    Vector push(@Nullable Object value) {
        Object element = value == null ? NULL : value;
        int end = start + size;
        if (end < storage.length && storage[end] == null) {
            storage[end] = element;
            return new Vector(storage, start, size + 1);
        }
        @Nullable Object[] larger = new Object[size + size / 2 + 2];
        System.arraycopy(storage, start, larger, 0, size);
        larger[size] = element;
        return new Vector(larger, 0, size + 1);
    }
}
