import type { Content } from './content.js';
import type { Heading } from './schema/fields.js';
import type { Step } from './schema/script.js';
import { parseMap, type TileMap } from './tile-map.js';

/** Every step that a run can play: the script's, and the cues of its bosses' phases. */
export function everyStep({ stage, enemies }: Content): Step[] {
  const phases = Object.values(enemies).flatMap(({ boss }) => boss?.phases ?? []);
  return [...stage.script, ...phases.flatMap((phase) => phase.cues)];
}

export function scrolls(content: Content): boolean {
  return everyStep(content).some((step) => step.do === 'scroll');
}

export function mapOf(content: Content): TileMap | undefined {
  const { map, field } = content.stage;
  return map && parseMap(map, field, scrolls(content));
}

/** Every way that ships point in a run. */
export function headingsOf(content: Content): Heading[] {
  const shifts = everyStep(content).flatMap((step) => (step.do === 'shift' && step.heading ? [step.heading] : []));
  return [...new Set([content.stage.heading, ...shifts])];
}
