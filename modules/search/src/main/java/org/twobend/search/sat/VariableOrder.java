package org.twobend.search.sat;

import static org.twobend.graph.Topology.NONE;

import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.graph.Range;

/** Proposes the variable that took part in the most recent conflicts (VSIDS), with the value that it last had. */
final class VariableOrder {
    private static final double DECAY = 0.95;
    private static final double HUGE = 1e100;
    private static final double FIRST_ACTIVITY = 1e-6;

    private final Range variables;
    private final double @SameLen("this.variables") [] activities;

    /** By variable, its literal that was last true. */
    private final Row phases;

    /** A binary heap with all open variables, and maybe others. */
    private final Row heap;

    /** By variable, its place in the heap, or NONE. */
    private final Row places;

    private double reward = 1;

    /** At first the lower variables are preferred, and false. */
    VariableOrder(int variableCount) {
        variables = new Range(variableCount + 1);
        activities = new double[variables.size()];
        phases = Row.zeros(variables.size());
        places = Row.zeros(variables.size());
        heap = Row.zeros(variableCount);
        for (int variable = 1; variable < variables.size(); variable++) {
            activities[variable] = FIRST_ACTIVITY / variable;
            phases.set(variable, -variable);
            heap.set(variable - 1, variable);
            places.set(variable, variable - 1);
        }
    }

    boolean isEmpty() {
        return heap.isEmpty();
    }

    /** Removes the most active variable, and returns its literal. */
    int poll() {
        int top = heap.get(0);
        int last = heap.pop();
        if (!heap.isEmpty()) {
            sink(last);
        }
        places.set(top, NONE);
        return phases.get(top);
    }

    /** Takes back a literal that was true. */
    void release(int literal) {
        int variable = Math.abs(literal);
        phases.set(variable, literal);
        if (places.get(variable) == NONE) {
            heap.add(variable);
            raise(variable, heap.size() - 1);
        }
    }

    void bump(int variable) {
        activities[variables.check(variable)] = activity(variable) + reward;
        if (places.get(variable) != NONE) {
            raise(variable, places.get(variable));
        }
    }

    /** Lets all earlier conflicts count less, by letting the later ones count more. */
    void decay() {
        reward /= DECAY;
        if (reward > HUGE) {
            reward /= HUGE;
            for (int variable = 0; variable < activities.length; variable++) {
                activities[variable] /= HUGE;
            }
        }
    }

    private double activity(int variable) {
        return activities[variables.check(variable)];
    }

    private void raise(int variable, int from) {
        int hole = from;
        for (; hole > 0 && activity(heap.get((hole - 1) / 2)) < activity(variable); hole = (hole - 1) / 2) {
            put(heap.get((hole - 1) / 2), hole);
        }
        put(variable, hole);
    }

    private void sink(int variable) {
        int hole = 0;
        for (int child = 1; child < heap.size(); child = 2 * hole + 1) {
            if (child + 1 < heap.size() && activity(heap.get(child + 1)) > activity(heap.get(child))) {
                child++;
            }
            if (activity(heap.get(child)) <= activity(variable)) {
                break;
            }
            put(heap.get(child), hole);
            hole = child;
        }
        put(variable, hole);
    }

    private void put(int variable, int place) {
        heap.set(place, variable);
        places.set(variable, place);
    }
}
