package org.twobend.graph.collect;

import java.math.BigInteger;

/** A growable array of exact integers, kept in machine words until one does not fit. */
public final class BigInts {
    private Longs words = new Longs();
    private Items<BigInteger> wide = new Items<>();

    /** An empty list that takes so many words without being copied. */
    public static BigInts withRoom(int room) {
        BigInts list = new BigInts();
        list.words = Longs.withRoom(room);
        return list;
    }

    /** Whether every element fits a {@code long}. */
    public boolean fitsWords() {
        return wide.size() == 0;
    }

    public int size() {
        return words.size() + wide.size();
    }

    public BigInteger get(int index) {
        return fitsWords() ? BigInteger.valueOf(words.get(index)) : wide.get(index);
    }

    /** The element as a {@code long}; throws {@link ArithmeticException} if it does not fit. */
    public long word(int index) {
        return fitsWords() ? words.get(index) : wide.get(index).longValueExact();
    }

    public void add(long value) {
        if (fitsWords()) {
            words.add(value);
        } else {
            wide.add(BigInteger.valueOf(value));
        }
    }

    public void add(BigInteger value) {
        if (fitsWords()) {
            if (value.bitLength() < Long.SIZE) {
                words.add(value.longValue());
                return;
            }
            wide = Items.generate(size(), this::get);
            words = new Longs();
        }
        wide.add(value);
    }
}
