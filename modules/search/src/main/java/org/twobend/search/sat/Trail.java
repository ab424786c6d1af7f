package org.twobend.search.sat;

import org.checkerframework.checker.index.qual.NonNegative;
import org.twobend.graph.collect.Sizes;

/** The literals that are true, in the order in which they became so. Each round of assumptions opens a <i>level</i>. */
public final class Trail {
    /** The reason of an assumption, or of a clause with one literal. */
    public static final int NO_REASON = Integer.MIN_VALUE;

    private static final byte TRUE = 1;
    private static final byte FALSE = -1;
    private static final byte OPEN = 0;

    private final int variableCount;
    private final byte[] values;
    private final Row levels;
    private final Row reasons;
    private final Row literals;
    private final Row levelStarts;

    public Trail(int variableCount) {
        this.variableCount = variableCount;
        values = new byte[Sizes.checked(2 * variableCount + 1)];
        levels = Row.zeros(variableCount + 1);
        reasons = Row.zeros(variableCount + 1);
        literals = new Row(variableCount);
        levelStarts = new Row(variableCount + 1);
    }

    @NonNegative
    int slotCount() {
        return values.length;
    }

    /** A literal's place in a table. */
    int slot(int literal) {
        return variableCount + literal;
    }

    public boolean isTrue(int literal) {
        return valueOf(literal) == TRUE;
    }

    public boolean isFalse(int literal) {
        return valueOf(literal) == FALSE;
    }

    public boolean isOpen(int literal) {
        return valueOf(literal) == OPEN;
    }

    /** The level at which a literal, or its negation, became true. */
    public int levelOf(int literal) {
        return levels.get(Math.abs(literal));
    }

    /** What {@link #assign} was given as the reason. */
    public int reasonOf(int literal) {
        return reasons.get(Math.abs(literal));
    }

    int level() {
        return levelStarts.size();
    }

    /** The size of the trail without the levels above this one. */
    public int sizeUpTo(int level) {
        return level < level() ? levelStarts.get(level) : size();
    }

    public int size() {
        return literals.size();
    }

    public int get(int place) {
        return literals.get(place);
    }

    public void openLevel() {
        levelStarts.add(size());
    }

    public void assign(int literal, int reason) {
        setValue(literal, TRUE);
        setValue(-literal, FALSE);
        levels.set(Math.abs(literal), level());
        reasons.set(Math.abs(literal), reason);
        literals.add(literal);
    }

    /** Takes back the literals from a place on, and the levels that start there or later. */
    public void truncate(int size) {
        for (int place = size; place < size(); place++) {
            int literal = get(place);
            setValue(literal, OPEN);
            setValue(-literal, OPEN);
        }
        literals.truncate(size);
        while (!levelStarts.isEmpty() && levelStarts.get(level() - 1) >= size) {
            levelStarts.pop();
        }
    }

    @SuppressWarnings("index:array.access") // Each literal has a slot.
    private byte valueOf(int literal) {
        return values[slot(literal)];
    }

    @SuppressWarnings("index:array.access") // Each literal has a slot.
    private void setValue(int literal, byte value) {
        values[slot(literal)] = value;
    }
}
