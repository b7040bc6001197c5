package org.territorydispatch.platform;

import static org.springframework.http.HttpStatus.CONTENT_TOO_LARGE;
import static org.springframework.http.HttpStatus.TOO_MANY_REQUESTS;
import static org.springframework.http.HttpStatus.UNPROCESSABLE_CONTENT;

import org.springframework.http.HttpStatus;

/** The limits that an operator can adjust, with their defaults. A constant's name is part of its setting's name. */
public enum Limit {
    BODY_BYTES(256L << 20, "bytes in an uploaded table or list", CONTENT_TOO_LARGE),
    JSON_BYTES(64L << 20, "bytes in a JSON document that is read whole", CONTENT_TOO_LARGE),
    WORKBOOK_BYTES(1L << 30, "bytes in an unpacked workbook", CONTENT_TOO_LARGE),
    ROWS(2_000_000, "rows in one upload", CONTENT_TOO_LARGE),
    JSON_DEPTH(32, "levels of nesting in JSON", CONTENT_TOO_LARGE),
    STOPS_PER_DAY(20_000, "stops in a day", CONTENT_TOO_LARGE),
    CELLS(10_000, "cells in a depot", CONTENT_TOO_LARGE),
    DRIVERS(1_000, "drivers in a depot", CONTENT_TOO_LARGE),
    POLYGON_POINTS(1_000_000, "polygon points in a depot", CONTENT_TOO_LARGE),
    TIME_LIMIT_SECONDS(3_600, "seconds for one search", UNPROCESSABLE_CONTENT),
    ITERATIONS(1_000_000_000, "iterations for one search", UNPROCESSABLE_CONTENT),
    SIMULATION_CUSTOMERS(20_000, "customers in a simulation", UNPROCESSABLE_CONTENT),
    SIMULATION_DAYS(400, "days in a simulation", UNPROCESSABLE_CONTENT),
    SIMULATION_RUNS(16, "runs in a simulation", UNPROCESSABLE_CONTENT),
    SIMULATION_SECONDS(21_600, "seconds of search in a simulation", UNPROCESSABLE_CONTENT),
    JOB_MEGABYTES((Runtime.getRuntime().maxMemory() >> 20) * 7 / 10, "megabytes of memory for jobs", CONTENT_TOO_LARGE),
    QUEUED_JOBS(500, "unfinished jobs in a lane", TOO_MANY_REQUESTS),
    QUEUED_JOBS_PER_DEPOT(50, "unfinished jobs of one depot in a lane", TOO_MANY_REQUESTS),
    DETAIL_CHARACTERS_PER_DAY(20_000_000, "characters in the details of a day's stops", CONTENT_TOO_LARGE);

    final long byDefault;
    final String counts;
    final HttpStatus status;

    Limit(long byDefault, String counts, HttpStatus status) {
        this.byDefault = byDefault;
        this.counts = counts;
        this.status = status;
    }

    /** The environment variable that sets it. */
    public String setting() {
        return "DISPATCH_LIMITS_" + name();
    }
}
