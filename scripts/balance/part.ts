import type { Flight, Job } from './flight.js';

/** Flies each job over the seeds from 1 up. The command line may ask for fewer jobs, or for another number of seeds. */
export type Fly = (jobs: Omit<Job, 'seed'>[], seeds: number) => Promise<Flight[]>;

export type Target = [description: string, met: boolean];

export interface Findings {
  /** In Markdown, by title. */
  tables: Record<string, string>;
  /** They presume that every job was flown. */
  targets: () => Target[];
}

/** One subject of docs/balance.md. */
export type Part = (fly: Fly) => Promise<Findings>;

export function targetsOf(subject: string, targets: Target[]): Target[] {
  return targets.map(([description, met]) => [`${subject}: ${description}`, met]);
}

/** Nothing, if there are no rows. */
export function markdownTable(heading: string[], rows: string[][]): string {
  if (rows.length === 0) return '';
  const widths = heading.map((title, column) => Math.max(3, title.length, ...rows.map((row) => row[column].length)));
  return [heading, widths.map((width) => '-'.repeat(width)), ...rows]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(' | ')} |`)
    .join('\n');
}

export const percent = (share: number): string => `${Math.round(100 * share)}%`;
export const thousands = (points: number): string => (points / 1000).toFixed(0);
export const boldIf = (isBold: boolean, text: string): string => (isBold ? `**${text}**` : text);
