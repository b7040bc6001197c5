package org.territorydispatch.engine.fitting;

import org.territorydispatch.engine.learning.LearningCurve;
import org.territorydispatch.engine.travel.StraightLine;

/**
 * What a fit takes as given.
 *
 * @param current the curve in use: it is judged beside the fitted one, and says whether idle days are misses
 * @param travel a first guess at each leg, which the fit corrects by bands of distance
 * @param timesMarkEnd whether a stop's time is the end of its service, as with a scan at the door, and not the start
 * @param warmUpDays the first days, which only build up levels: drivers seldom start a record as strangers
 */
public record FitOptions(LearningCurve current, StraightLine travel, boolean timesMarkEnd, int warmUpDays) {}
