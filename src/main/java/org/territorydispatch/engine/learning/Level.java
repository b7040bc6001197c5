package org.territorydispatch.engine.learning;

/** One entry of the performance matrix: a driver's time in a cell as a share of a stranger's. */
public record Level(String cell, String driver, double level) {}
