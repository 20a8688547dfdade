import type { GameEvent } from '../../../core/events.js';
import type { Point } from '../../../core/maths.js';
import type { World } from '../../../core/world.js';
import { anyAngle, within } from '../bursts.js';
import type { EffectSink } from '../effects.js';
import { along } from './painter.js';
import { inside } from './pop-ups.js';
import { admit } from './throttle.js';

const WORD_WIDTH = 170;
const CELEBRATION_TICKS = 120;

/** A bullet goes out in a glint. One that turns into stardust also has its mote's. */
export function showCleared(effects: EffectSink, world: World, event: GameEvent): void {
  const { hasGpu, reducedFlashing } = effects.showing;
  if (!admit(world, event, { ticks: 16, apart: 24, most: hasGpu ? 90 : 30 })) return;
  const { x, y } = event;
  effects.add({ sprite: 'fx-twinkle', x, y, life: 16, scale: 1.4, endScale: 0.3, alpha: reducedFlashing ? 0.4 : 1 });
}

/** A sparkle on the ship that takes stardust. It keeps off the hitbox. */
export function showTaken(effects: EffectSink, world: World, event: GameEvent, anchor: () => Point): void {
  if (!admit(world, event, { ticks: effects.showing.reducedFlashing ? 20 : 3, apart: 40, most: 4 })) return;
  const at = along({ x: 0, y: 0 }, within(0, 360), within(24, 36));
  effects.add({ sprite: 'fx-glint', ...at, anchor, life: 13, scale: 0.9, endScale: 0.3, additive: true });
}

/** An even ring of glints that flies out to a radius. */
export function starburst(effects: EffectSink, { x, y }: Point, radius: number, count: number): void {
  const { hasGpu, reducedFlashing, reducedMotion } = effects.showing;
  const glints = hasGpu ? count : count / 2;
  const look = { sprite: 'fx-glint', life: 44, endScale: 0.3, additive: true, alpha: reducedFlashing ? 0.5 : 1 };
  const [start, drag] = [anyAngle(), 0.08];
  for (let i = 0; i < glints; i++) {
    const angle = start + (i / glints) * 2 * Math.PI;
    const reach = radius * (i % 2 === 0 ? 1 : 0.7);
    const [dx, dy] = [Math.cos(angle) * reach, Math.sin(angle) * reach];
    const flight = reducedMotion ? { x: x + dx, y: y + dy } : { x, y, vx: dx * drag, vy: dy * drag, drag };
    effects.add({ ...look, ...flight, isDetail: true });
  }
}

export function showSecret(effects: EffectSink, world: World, at: Point): void {
  const placed = inside(world, at, WORD_WIDTH);
  const scale = effects.showing.reducedMotion ? 1.3 : 0.9;
  const look = { sprite: 'fx-secret', life: CELEBRATION_TICKS, fadeFrom: 0.8 };
  effects.add({ ...look, ...placed, scale, endScale: 1.3 });
  starburst(effects, placed, 170, 24);
}

/** Stars behind the figures, which the HUD shows in the middle of the view. A team has one burst. */
export function showBonus(effects: EffectSink, world: World, event: GameEvent): void {
  if (world.events.find(({ type }) => type === event.type)?.player !== event.player) return;
  const { camera } = world.state;
  const { width, height } = world.content.stage.field;
  starburst(effects, { x: camera.x + width / 2, y: camera.y + height * 0.42 }, 220, 32);
}
