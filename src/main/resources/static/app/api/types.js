// The parts of the API's answers that the page reads. Only the type checker loads this file.

/**
 * @typedef {{lat: number, lon: number}} Point
 * @typedef {{type: "Polygon", coordinates: number[][][]} | {type: "MultiPolygon", coordinates: number[][][][]}} Polygons
 * @typedef {{code: string, message: string}} Warning
 * @typedef {{status: number, title?: string, detail?: string, errors?: {where: string, message: string}[]}} ProblemDocument
 * @typedef {{tileUrl: string | null, tileAttribution: string | null, streets: boolean, offerOsmTiles: boolean}} MapSettings
 * @typedef {{kind: "lane" | "street" | "main" | "highway", name: string | null, points: number[]}} Street
 * @typedef {{extent: number, streets: Street[]}} StreetTile
 * @typedef {{id: string, status: "queued" | "running" | "succeeded" | "failed" | "cancelled", progress: number,
 *   result: string | null, error: ProblemDocument | null}} Job
 */

/**
 * @typedef {{id: string, name: string | null, location: Point, timeZone: string, shiftStart: string,
 *   shiftMinutes: number, maxOvertimeMinutes: number, capacity: number | null, serviceMinutes: number,
 *   travel: {model: string, speedKmh: number}, learning: {limit: number}, consistency: number,
 *   balance?: number, minDrivers?: number | null, hourConsistency?: number, maxTrips?: number, reloadMinutes?: number}} Depot
 * @typedef {{[Name in keyof Depot]?: unknown}} DepotSettings what is left out or null takes its default
 * @typedef {{from: string, to: string}} Absence both days included
 * @typedef {{id: string, name?: string | null, shiftStart?: string | null, shiftMinutes?: number | null,
 *   capacity?: number | null, capacities?: Record<string, number> | null, skills?: string[] | null,
 *   maxTrips?: number | null, workdays?: string[] | null, absences?: Absence[] | null, firstDay?: string | null,
 *   lastDay?: string | null}} Driver
 * @typedef {Point & {id: string, meanStops: number, minutesPerStop: number, geometry: Polygons}} CellArea
 * @typedef {{date: string, stops: number, recorded: boolean}} DayEntry
 * @typedef {{name?: string, address?: string, phone?: string, note?: string, extra?: Record<string, string>,
 *   geocode?: string, attempt?: number, skills?: string[], pickupSize?: number}} StopDetails
 * @typedef {{lat?: number | null, lon?: number | null}} MaybePoint without values if the address was not located
 * @typedef {MaybePoint & StopDetails & {id: string, cell: string | null, windowStart: string | null,
 *   windowEnd: string | null, windows?: {start: string | null, end: string | null}[], status?: string | null,
 *   reason?: string | null}} Stop
 * @typedef {{driver: string, cell: string, level: number}} Level
 * @typedef {{format: string, encoding: string | null, sheets: string[], rows: number,
 *   columns: {header: string, field: string | null, samples: string[]}[]}} TableReport
 * @typedef {{days?: number, stops?: number, drivers?: number, cells?: number, removed?: number, warnings: Warning[],
 *   skipped?: {where: string, message: string}[] | null, table?: TableReport | null}} ImportResult
 */

/**
 * @typedef {{id: string, active: boolean, createdAt: string, origin: "fresh" | "redesign" | "move"}} DesignEntry
 * @typedef {{driver: string, days: string[]}} Relief
 * @typedef {{driver: string, cells: string[], meanStops: number, meanMinutes: number, stdDevMinutes: number,
 *   shiftMinutes: number, overloadProbability: number, pieces: number, relief?: Relief[]}} CoreArea
 * @typedef {DesignEntry & {outdated: boolean, objectiveMinutes: number, coreShare: number, coreAreas: CoreArea[],
 *   flexZone: string[], unassignedCells: string[],
 *   busyDayRoutes?: {driver: string, cells: string[], share: number}[], warnings: Warning[]}} Design
 * @typedef {{driver: string, geometry: Polygons}} Outline
 * @typedef {{movedShare: number, movedCells: {cell: string, from: string | null, to: string | null}[],
 *   drivers: {driver: string, gainedCells: string[], lostCells: string[]}[]}} DesignChanges
 * @typedef {{fits: boolean, findings: Warning[], days: number, coreAreas: CoreArea[]}} DesignHealth
 */

/**
 * @typedef {{drivers: number, stops: number, durationMinutes: number, distanceKm: number, waitingMinutes: number,
 *   costMinutes: number, familiarShare: number, minutesSavedByFamiliarity: number, shortestMinutes?: number,
 *   longestMinutes?: number}} PlanSummary
 * @typedef {{driver: string, stop?: string | null, cell?: string | null}} Pin
 * @typedef {{policy?: string | null, timeLimitSeconds?: number | null, basedOn?: string | null, now?: string | null,
 *   absentDrivers?: string[], presentDrivers?: string[], pins?: Pin[], balance?: number | null,
 *   minDrivers?: number | null, hourConsistency?: number | null}} PlanRequest
 * @typedef {{id: string, date: string, status: "draft" | "committed" | "superseded", stale: boolean, createdAt: string,
 *   origin: PlanRequest & {kind: string, absentDrivers: string[], pins: Pin[]},
 *   summary: PlanSummary}} PlanEntry
 * @typedef {Stop & Point & {size: number, arrival: string, serviceStart: string, serviceEnd: string, done?: boolean,
 *   doneBy?: string, statusReason?: string, trip?: number, lateMinutes?: number}} RouteStop
 * @typedef {{driver: string, departure: string, end: string, shiftStart: string, shiftEnd: string,
 *   durationMinutes: number, distanceKm: number, overtimeMinutes: number, minutesSavedByFamiliarity: number,
 *   load: number, capacity: number | null, breakStart: string | null, breakEnd: string | null,
 *   stops: RouteStop[], startLocation?: Point, endLocation?: Point, returns?: boolean,
 *   reloads?: {arrival: string, departure: string}[], endEarliest?: string, endLatest?: string}} Route
 * @typedef {{moved: {to: string | null}[], added: string[], removed: string[], costMinutes: number,
 *   durationMinutes: number, distanceKm: number, drivers: number, resequenced?: string[], retimed?: string[]}} PlanChanges
 * @typedef {PlanEntry & {depotLocation: Point, routes: Route[],
 *   unassigned: (MaybePoint & StopDetails & {id: string, cell: string | null, reason: string, message: string})[],
 *   violations: {driver: string, message: string}[], covers: {owner: string, driver: string}[],
 *   idleDrivers?: {driver: string, message: string}[], supersededBy?: string | null,
 *   changes: PlanChanges | null, warnings: Warning[]}} Plan
 * @typedef {{drivers: {driver: string, explanation: string}[],
 *   alternatives: {driver: string, explanation: string}[]}} Why
 * @typedef {{id: string, driver: string, status: "delivered" | "failed", reason: string | null, servedAt: string | null}} Report
 * @typedef {StopDetails & {id: string, status: "open" | "delivered" | "failed", eta: string | null, atRisk: boolean,
 *   reason?: string | null}} StopProgress
 * @typedef {{driver: string, done: number, failed: number, left: number, minutesLate: number, end: string,
 *   atRisk: boolean, stops: StopProgress[]}} RouteProgress
 * @typedef {{plan: string, now: string, routes: RouteProgress[]}} Progress
 * @typedef {{added: string[], alreadyCarried: string[], warnings: Warning[]}} Carried
 * @typedef {{url: string, qr: string, expiresAt: string, warnings: Warning[]}} DriverLink
 * @typedef {{consistency: number, familiarShare: number, minutesSavedByFamiliarity: number, twoFaces?: number | null,
 *   hourDriftMinutes?: number | null,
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
 * @typedef {SimulationEntry & {runs: Run[], saving?: Saving | null, warnings: Warning[]}} Simulation
 * @typedef {{minutes: number, share: number, minutesFromLearning: number, distanceKm: number, drivers: number,
 *   consistency: number, message: string}} Saving
 * @typedef {{createdAt: string, days: number, message: string, warnings: Warning[]}} Answer
 * @typedef {Answer & {drivers: {driver: string, extraMinutes: number, extraOvertimeMinutes: number,
 *   extraUnassigned: number}[]}} AbsenceCosts
 * @typedef {Answer & {demandFactor: number, recommendedDrivers: number | null, rosterDrivers: number | null,
 *   options: {drivers: number, daysServedInFull: number, unassigned: number, overtimeMinutes: number}[]}} FleetSizing
 * @typedef {{routeError: number, bias: number}} TimeErrors
 * @typedef {{id: string, createdAt: string, active: boolean, verdict: string, message: string,
 *   serviceMinutes: number | null, timeFactor: number | null,
 *   heldOut: {routes: number, fitted: TimeErrors, current: TimeErrors} | null}} TimeFit
 */

export {};
