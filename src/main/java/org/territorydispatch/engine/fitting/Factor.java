package org.territorydispatch.engine.fitting;

import java.util.HashMap;
import java.util.List;
import java.util.function.Function;

/**
 * Something other than learning that makes a group of gaps longer or shorter. Each group has an effect of its own.
 *
 * @param groupOf by gap, from 0
 * @param shrinkage how many gaps' worth of belief that a group's effect is zero; with next to none, only differences
 *     within a group say anything about learning
 */
record Factor(int[] groupOf, int groups, double shrinkage) {
    static Factor of(List<Gap> gaps, Function<Gap, Object> group, double shrinkage) {
        var numbers = new HashMap<Object, Integer>();
        int[] groupOf = gaps.stream()
                .mapToInt(gap -> numbers.computeIfAbsent(group.apply(gap), added -> numbers.size()))
                .toArray();
        return new Factor(groupOf, numbers.size(), shrinkage);
    }

    Factor shrunkBy(double other) {
        return new Factor(groupOf, groups, other);
    }
}
