import type { World } from '../../../core/world.js';
import { faded } from '../../../systems/scoring/phase-bonus.js';
import { multiplierOf } from '../../../systems/scoring/score.js';
import { Blend } from '../blending.js';
import { Heat, typeset, widthOf } from './numerals.js';
import type { Painter } from './painter.js';
import { isRecent, perWorld } from './per-world.js';

const SHOWN_TICKS = 70;
const FADE_TICKS = 16;
/** From the ship, clear of its fire and of the overdrive gauge. */
const OFFSET = { x: 44, y: 46 };
const ICON_WIDTH = 15;
const LEAST_SCALE = 0.52;
/** The figures grow with the streak, by this much at most. */
const MOST_SWELL = 0.1;
const MOTES_PER_SWELL = 1200;

interface Total {
  /** How many motes the player had taken before it, which tells one streak from the next. */
  start: number;
  motes: number;
  points: number;
  tick: number;
}

const totalsOf = perWorld(() => new Map<number, Total>());

/** Adds to a ship's running total what it has just been paid. `motes` is the length of its streak. */
export function countStreak(world: World, ship: number, motes: number): void {
  const { tick, tallies, outcome } = world.state;
  if (outcome !== 'playing') return;
  const start = tallies[world.components.Owner.player[ship]].motes - motes;
  const last = totalsOf(world).get(ship);
  const before = last?.start === start && last.motes < motes ? last : { motes: 0, points: 0 };
  const paid = faded(world, (motes - before.motes) * (world.content.tuning.stardust?.points ?? 0));
  totalsOf(world).set(ship, { start, motes, tick, points: before.points + paid * multiplierOf(world, ship) });
}

/** Draws a mote and the streak's points beside the ship, on the side that has room. */
export function drawStreak(painter: Painter, ship: number): void {
  const { world } = painter;
  const total = totalsOf(world).get(ship);
  if (!total?.points || !isRecent(world, total.tick, SHOWN_TICKS)) return;
  const text = String(Math.round(total.points));
  const style = { heat: Heat.cool, scale: LEAST_SCALE + Math.min(MOST_SWELL, total.motes / MOTES_PER_SWELL) };
  const { camera, tick } = world.state;
  const { field } = world.content.stage;
  const at = painter.drawnAt(ship);
  const width = ICON_WIDTH + widthOf(text, style);
  const hasRoom = at.x + OFFSET.x + width < camera.x + field.width;
  const left = hasRoom ? at.x + OFFSET.x : at.x - OFFSET.x - width;
  const y = at.y + (at.y + OFFSET.y + ICON_WIDTH < camera.y + field.height ? OFFSET.y : -OFFSET.y);
  const look = { y, alpha: Math.min(1, (total.tick + SHOWN_TICKS - tick) / FADE_TICKS), blend: Blend.normal };
  painter.stampOver('stardust', { ...look, x: left + ICON_WIDTH / 2 });
  for (const { frame, across } of typeset(text, style))
    painter.stampOver('digits', { ...look, x: left + (ICON_WIDTH + width) / 2 + across, scale: style.scale }, frame);
}
