package org.territorydispatch.engine.fitting;

import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a time fit found.
 *
 * @param days those with a usable gap
 * @param leftOut the gaps that were too long, or held a wait, a break or a reload
 * @param found null if there were too few gaps or days
 */
public record TimeFit(
        int days, int gaps, int leftOut, @Nullable Found found) {

    /**
     * @param meanLegFactor the fitted minutes of all the recorded legs, over those by the present settings
     * @param spread for a driver whom the model's paces list, or for all if it lists none
     * @param newcomerSpread for any other driver
     * @param routes how many held-out routes the errors and spreads rest on
     */
    public record Found(
            TimeModel model,
            Set<TimeEffect> effects,
            double meanLegFactor,
            Spread spread,
            Spread newcomerSpread,
            int routes,
            Errors fitted,
            Errors asSet) {}

    /**
     * Both are shares of the real minutes.
     *
     * @param routeError the absolute differences between routes' predicted and real minutes
     * @param bias predicted less real minutes, over all gaps
     */
    public record Errors(double routeError, double bias) {}
}
