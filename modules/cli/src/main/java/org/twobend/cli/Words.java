package org.twobend.cli;

/** Wording that the commands share. */
public final class Words {
    private Words() {}

    /** "1 edge", "2 edges". */
    public static String count(int count, String one, String many) {
        return count + " " + (count == 1 ? one : many);
    }
}
