import type { Content } from './content.js';
import type { EnemyKind } from './schema/enemy.js';
import type { Heading } from './schema/fields.js';
import type { Step } from './schema/script.js';
import { parseMap, type TileMap } from './tile-map.js';

/** The cues of every boss's phases. */
export function everyCue({ enemies }: Content): Step[] {
  return Object.values(enemies).flatMap(({ boss }) => boss?.phases.flatMap(({ cues }) => cues) ?? []);
}

/** Every step that a run can play. */
export function everyStep(content: Content): Step[] {
  return [...content.stage.script, ...everyCue(content)];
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

/** A foe that stays where it is put, and can be shot. */
export function isStandingTarget({ role, speed, falls, trap, path, shots, goal }: EnemyKind): boolean {
  return role === 'foe' && speed === 0 && shots === 'hurt' && !falls && !trap && !path && !goal;
}

/** A stage like this would be cleared as its script ran out, so the foes that stand on its map are its objectives. */
export function hasNothingElseToFight({ stage, enemies }: Content): boolean {
  return stage.script.every((step) =>
    step.do === 'populate'
      ? enemies[step.enemy].role !== 'objective'
      : !['spawn', 'stream', 'formation', 'boss', 'midboss', 'scroll', 'repeat'].includes(step.do),
  );
}

/** Whether there is gravity at any time in a run. */
export function hasGravity(content: Content): boolean {
  return content.stage.gravity > 0 || everyStep(content).some((step) => step.do === 'shift' && Boolean(step.gravity));
}
