package org.territorydispatch.demand;

import java.util.List;
import org.territorydispatch.platform.Warning;

/** What an upload left in the database. */
record Stored(int days, long stops, List<Warning> warnings) {}
