package org.twobend.verify.index;

import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.NonNegative;
import org.checkerframework.checker.index.qual.SameLen;

/** A range of things that can be compared, with a merge sort. Java's own sort would need an object for each thing. */
public abstract class OrderedRange extends Range {
    protected OrderedRange(@NonNegative int size) {
        super(size);
    }

    /** Negative, zero or positive as a comes before, with or after b. */
    public abstract int compare(@IndexFor("this") int a, @IndexFor("this") int b);

    /** All numbers of this range, in the order of {@link #compare}. Ties go to the lower number. */
    public final @IndexFor("this") int @SameLen("this") [] sorted() {
        var order = ascending();
        var scratch = blankTable(this);
        int first = 0;
        int last = size() - 1;
        if (first < last) sort(order, scratch, first, last);
        return order;
    }

    private void sort(
            @IndexFor("this") int @SameLen("this") [] order,
            @IndexFor("this") int @SameLen("this") [] scratch,
            @IndexFor("this") int first,
            @IndexFor("this") int last) {
        int middle = (first + last) / 2;
        int right = middle + 1;
        if (right > last) return;
        sort(order, scratch, first, middle);
        sort(order, scratch, right, last);
        if (compare(order[middle], order[right]) <= 0) return;
        for (int i = first; i <= last; i++) scratch[i] = order[i];

        int left = first;
        // Once the left half is used up, the rest of the right half is in its place.
        for (int out = first; out <= last && left <= middle; out++) {
            if (right <= last && compare(scratch[right], scratch[left]) < 0) {
                order[out] = scratch[right];
                right++;
            } else {
                order[out] = scratch[left];
                left++;
            }
        }
    }
}
