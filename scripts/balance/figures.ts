import type { Flight } from './flight.js';

export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);
export const mean = (values: number[]): number => sum(values) / values.length;
export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];
export const between = (value: number, least: number, most: number): boolean => value >= least && value <= most;

/** How far the mean of `a` is above that of `b`, in standard errors of the difference: Welch's t. */
export function lead(a: number[], b: number[]): number {
  const squaredError = (values: number[]): number =>
    sum(values.map((value) => (value - mean(values)) ** 2)) / (values.length - 1) / values.length;
  return (mean(a) - mean(b)) / Math.sqrt(squaredError(a) + squaredError(b));
}

export const clears = (flights: Flight[]): number => flights.filter((flight) => flight.cleared).length;
export const clearRate = (flights: Flight[]): number => clears(flights) / flights.length;
export const medianScore = (flights: Flight[]): number => median(flights.map((flight) => flight.score));
export const hitRate = (flights: Flight[]): number =>
  (60 * sum(flights.map((flight) => flight.hits))) / sum(flights.map((flight) => flight.seconds));
export const pointsBeforeBoss = (flight: Flight): number => flight.beforeBoss.at(-1)?.score ?? 0;
export const bossShare = (flight: Flight): number => 1 - pointsBeforeBoss(flight) / flight.score;
export const bossSeconds = (flight: Flight): number => flight.atBoss.length;

/** The length of a clear, or of any flight if none cleared. */
export function medianLength(flights: Flight[]): number {
  return median((clears(flights) > 0 ? where(flights, { cleared: true }) : flights).map((flight) => flight.seconds));
}

export function where(flights: Flight[], wanted: Partial<Flight>): Flight[] {
  return flights.filter((flight) =>
    Object.entries(wanted).every(([key, value]) => flight[key as keyof Flight] === value),
  );
}

export function each<Item, Key extends keyof Item>(items: Item[], key: Key): Item[Key][] {
  return [...new Set(items.map((item) => item[key]))];
}
