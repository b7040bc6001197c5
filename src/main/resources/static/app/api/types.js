// The parts of the API's answers that the page reads. Only the type checker loads this file.

/**
 * @typedef {{lat: number, lon: number}} Point
 * @typedef {{type: "Polygon", coordinates: number[][][]} | {type: "MultiPolygon", coordinates: number[][][][]}} Polygons
 * @typedef {{code: string, message: string}} Warning
 * @typedef {{status: number, title?: string, detail?: string, errors?: {where: string, message: string}[]}} ProblemDocument
 * @typedef {{tileUrl: string | null, tileAttribution: string | null}} MapSettings
 * @typedef {{id: string, status: "queued" | "running" | "succeeded" | "failed" | "cancelled", progress: number,
 *   result: string | null, error: ProblemDocument | null}} Job
 */

/**
 * @typedef {{id: string, name: string | null, location: Point, timeZone: string, shiftStart: string,
 *   shiftMinutes: number, maxOvertimeMinutes: number, capacity: number | null, serviceMinutes: number,
 *   travel: {model: string, speedKmh: number}, learning: {limit: number}, consistency: number}} Depot
 * @typedef {{[Name in keyof Depot]?: unknown}} DepotSettings what is left out or null takes its default
 * @typedef {{id: string, name?: string | null, shiftMinutes?: number | null, capacity?: number | null}} Driver
 * @typedef {Point & {id: string, meanStops: number, minutesPerStop: number, geometry: Polygons}} CellArea
 * @typedef {{date: string, stops: number, recorded: boolean}} DayEntry
 * @typedef {{name?: string, address?: string, phone?: string, note?: string, extra?: Record<string, string>,
 *   geocode?: string}} StopDetails
 * @typedef {{lat?: number | null, lon?: number | null}} MaybePoint without values if the address was not located
 * @typedef {MaybePoint & StopDetails & {id: string, cell: string | null, windowStart: string | null,
 *   windowEnd: string | null}} Stop
 * @typedef {{driver: string, cell: string, level: number}} Level
 * @typedef {{format: string, encoding: string | null, sheets: string[], rows: number,
 *   columns: {header: string, field: string | null, samples: string[]}[]}} TableReport
 * @typedef {{days?: number, stops?: number, drivers?: number, cells?: number, warnings: Warning[],
 *   table?: TableReport | null}} ImportResult
 */

/**
 * @typedef {{id: string, active: boolean, createdAt: string, origin: "fresh" | "redesign" | "move"}} DesignEntry
 * @typedef {{driver: string, cells: string[], meanStops: number, meanMinutes: number, stdDevMinutes: number,
 *   shiftMinutes: number, overloadProbability: number, pieces: number}} CoreArea
 * @typedef {DesignEntry & {outdated: boolean, objectiveMinutes: number, coreShare: number, coreAreas: CoreArea[],
 *   flexZone: string[], unassignedCells: string[], warnings: Warning[]}} Design
 * @typedef {{driver: string, geometry: Polygons}} Outline
 * @typedef {{movedShare: number, movedCells: {cell: string, from: string | null, to: string | null}[],
 *   drivers: {driver: string, gainedCells: string[], lostCells: string[]}[]}} DesignChanges
 * @typedef {{fits: boolean, findings: Warning[]}} DesignHealth
 */

/**
 * @typedef {{drivers: number, stops: number, durationMinutes: number, distanceKm: number, waitingMinutes: number,
 *   costMinutes: number, familiarShare: number, minutesSavedByFamiliarity: number}} PlanSummary
 * @typedef {{id: string, date: string, status: "draft" | "committed" | "superseded", stale: boolean, createdAt: string,
 *   origin: {policy: string | null, basedOn: string | null, absentDrivers: string[]},
 *   summary: PlanSummary}} PlanEntry
 * @typedef {Stop & Point & {size: number, arrival: string, serviceStart: string, serviceEnd: string, done?: boolean,
 *   doneBy?: string}} RouteStop
 * @typedef {{driver: string, departure: string, end: string, shiftStart: string, shiftEnd: string,
 *   durationMinutes: number, distanceKm: number, overtimeMinutes: number, minutesSavedByFamiliarity: number,
 *   load: number, capacity: number | null, breakStart: string | null, breakEnd: string | null,
 *   stops: RouteStop[]}} Route
 * @typedef {{moved: {to: string | null}[], added: string[], removed: string[], costMinutes: number,
 *   durationMinutes: number, distanceKm: number, drivers: number}} PlanChanges
 * @typedef {PlanEntry & {depotLocation: Point, routes: Route[],
 *   unassigned: (MaybePoint & StopDetails & {id: string, cell: string | null, reason: string, message: string})[],
 *   violations: {driver: string, message: string}[], covers: {owner: string, driver: string}[],
 *   changes: PlanChanges | null, warnings: Warning[]}} Plan
 * @typedef {{consistency: number, familiarShare: number, minutesSavedByFamiliarity: number,
 *   days: {date: string, summary: PlanSummary, consistency: number}[]}} PlanReport
 */

/**
 * @typedef {{customers: number, layout: string, days: number, seed: number}} Generated
 * @typedef {{id: string, createdAt: string, generate: Generated | null, depot: string | null, from: string | null,
 *   to: string | null}} SimulationEntry
 * @typedef {{drivers: number, durationMinutes: number, distanceKm: number, consistency: number, familiarShare: number,
 *   unassigned: number}} Measures
 * @typedef {Measures & {policy: string, improve: boolean, days: number,
 *   daily: (Measures & {day: number, date: string | null})[]}} Run
 * @typedef {SimulationEntry & {runs: Run[], warnings: Warning[]}} Simulation
 */

export {};
