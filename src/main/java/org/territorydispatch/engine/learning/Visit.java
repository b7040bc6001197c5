package org.territorydispatch.engine.learning;

/** A driver served at least one stop of a cell on some day. */
public record Visit(String cell, String driver) {}
