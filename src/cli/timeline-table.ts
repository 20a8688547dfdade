import type { TimelineRow } from '../game/timeline.js';

const HEADINGS = ['second', 'enemies', 'shots', 'score', 'boss'];

export function timelineTable(rows: TimelineRow[]): string {
  const cells = rows.map(({ enemies, shots, score, boss }, i) => [i + 1, enemies, shots, score, boss ? 'yes' : 'no']);
  const lines = [HEADINGS, ...cells.map((line) => line.map(String))];
  const widths = HEADINGS.map((_, column) => Math.max(...lines.map((line) => line[column].length)));
  return lines.map((line) => line.map((cell, column) => cell.padStart(widths[column])).join('  ')).join('\n');
}
