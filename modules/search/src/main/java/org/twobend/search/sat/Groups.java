package org.twobend.search.sat;

import static org.twobend.graph.Topology.NONE;

import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Items;

/**
 * Propagation over <i>groups</i> of variables of which at most so many are true. It gives the complement of a group's
 * number as the reason.
 */
final class Groups {
    private record Group(int number, Row members, int most, Row winners) {}

    private final Trail trail;
    private final Items<Group> groups = new Items<>();
    private final Items<Items<Group>> groupsOf;

    Groups(int variableCount, Trail trail) {
        this.trail = trail;
        groupsOf = Items.generate(variableCount + 1, variable -> new Items<>());
    }

    void add(Ints variables, int most) {
        Group group = new Group(groups.size(), Row.copyOf(variables), most, new Row(most + 1));
        groups.add(group);
        for (int variable : variables.toArray()) {
            groupsOf.get(variable).add(group);
        }
    }

    /** The negations of the members that filled a group, and so made the others false. In a conflict there is one more. */
    Row winners(int group) {
        return groups.get(group).winners;
    }

    /** Draws the consequences of a true variable. Returns a group that has become too full, or NONE. */
    int visit(int variable) {
        Items<Group> own = groupsOf.get(variable);
        for (int index = 0; index < own.size(); index++) {
            Group group = own.get(index);
            findWinners(group);
            if (group.winners.size() > group.most) {
                return group.number;
            } else if (group.winners.size() == group.most) {
                excludeOthers(group);
            }
        }
        return NONE;
    }

    private void findWinners(Group group) {
        group.winners.truncate(0);
        for (int index = 0; index < group.members.size() && group.winners.size() <= group.most; index++) {
            if (trail.isTrue(group.members.get(index))) {
                group.winners.add(-group.members.get(index));
            }
        }
    }

    private void excludeOthers(Group group) {
        for (int index = 0; index < group.members.size(); index++) {
            if (trail.isOpen(group.members.get(index))) {
                trail.assign(-group.members.get(index), ~group.number);
            }
        }
    }
}
