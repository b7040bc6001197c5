package org.territorydispatch.engine.simulation;

import java.util.List;
import org.territorydispatch.engine.routing.Driver;
import org.territorydispatch.engine.routing.Stop;

/** A day to simulate: its stops, each with its cell, and the drivers on duty. */
public record Workday(List<Stop> stops, List<Driver> drivers) {}
