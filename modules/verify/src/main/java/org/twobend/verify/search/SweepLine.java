package org.twobend.verify.search;

import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;
import org.checkerframework.checker.nullness.qual.Nullable;

/**
 * A list that finds a place in O(log n) expected steps: a skip list. One node in four, at random, also rides in an
 * express list of the same kind. Chance affects the time alone.
 */
public final class SweepLine<T> {
    private static final int NODES_PER_RIDER = 4;

    /** The place of an item. It can be removed and inserted again. */
    public static final class Node<T> {
        public final T item;
        /** For a rider, the node that it stands for. */
        private final @Nullable Node<T> local;

        private @Nullable Node<T> previous;
        private @Nullable Node<T> next;
        private @Nullable Node<T> rider;

        public Node(T item) {
            this(item, null);
        }

        private Node(T item, @Nullable Node<T> local) {
            this.item = item;
            this.local = local;
        }

        public @Nullable Node<T> previous() {
            return previous;
        }
    }

    private final SplittableRandom random;
    private @Nullable Node<T> first;
    private @MonotonicNonNull SweepLine<T> express;

    public SweepLine(SplittableRandom random) {
        this.random = random;
    }

    /** The node after a given one, or after null the first. */
    public @Nullable Node<T> after(@Nullable Node<T> node) {
        return node == null ? first : node.next;
    }

    /** Inserts a node after a given one, or after null as the first. */
    public void insertAfter(@Nullable Node<T> left, Node<T> node) {
        join(node, after(left));
        join(left, node);
        if (random.nextInt(NODES_PER_RIDER) == 0) addRider(node);
    }

    private void addRider(Node<T> node) {
        Node<T> left = node.previous;
        while (left != null && left.rider == null) left = left.previous;
        Node<T> rider = new Node<>(node.item, node);
        node.rider = rider;
        express().insertAfter(left == null ? null : left.rider, rider);
    }

    public void remove(Node<T> node) {
        join(node.previous, node.next);
        Node<T> rider = node.rider;
        if (rider != null) express().remove(rider);
        // Else one old node would lead the garbage collector through all that came after it.
        node.previous = null;
        node.next = null;
        node.rider = null;
    }

    /** The last node whose item passes a test, or null. Those that pass must come before those that fail. */
    public @Nullable Node<T> last(Predicate<T> test) {
        Node<T> rider = express == null ? null : express.last(test);
        Node<T> last = rider == null ? null : rider.local;
        for (Node<T> next = after(last); next != null && test.test(next.item); next = next.next) last = next;
        return last;
    }

    private void join(@Nullable Node<T> left, @Nullable Node<T> right) {
        if (left == null) first = right;
        else left.next = right;
        if (right != null) right.previous = left;
    }

    private SweepLine<T> express() {
        if (express == null) express = new SweepLine<>(random);
        return express;
    }
}
