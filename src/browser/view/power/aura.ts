import { RADIANS_PER_DEGREE, sin } from '../../../core/maths.js';
import { aimOf } from '../../../systems/player/barrels.js';
import { isInOverdrive } from '../../../systems/scoring/overdrive.js';
import { Blend } from '../blending.js';
import { along, type Painter } from './painter.js';

const HALO_RADIUS = 42;
export const GAUGE = { radius: 44, segments: 30, frames: { full: 0, low: 1, spent: 2 } };
/** Overdrive warns of its end for this long. */
export const WARNING_TICKS = 75;
const WARNING_BEAT = 24;
const JET_ART_LENGTH = 94;
/** From the leading one back: degrees from straight ahead, and length. */
const JETS = [
  [128, 50],
  [144, 64],
  [160, 52],
];
/** From the ship's centre to where a jet begins. */
const JET_ROOT = 32;
const WAKE_LINES = 10;
const WAKE_TICKS = 20;

/** Shows a ship's nova on the ship: a halo when it is full, and a blaze while its overdrive lasts. */
export function drawAura(painter: Painter, ship: number): void {
  const { world } = painter;
  const { Overdrive, Player } = world.components;
  if (isInOverdrive(world, ship)) {
    const ticks = Overdrive.ticks[ship];
    drawWake(painter, ship);
    drawJets(painter, ship, Math.min(1, 0.35 + ticks / WARNING_TICKS));
    drawGauge(painter, ship, ticks);
  } else if (Player.nova[ship] >= 1) drawHalo(painter, ship);
}

function drawHalo(painter: Painter, ship: number): void {
  for (const third of [30, 150, 270]) {
    const angle = third + painter.clock * 3;
    const at = along(painter.drawnAt(ship), angle, HALO_RADIUS);
    painter.stampOver('fx-halo', { ...at, rotation: angle * RADIANS_PER_DEGREE, blend: Blend.normal });
  }
}

/** They shorten and fold back as `spread` falls from 1. */
function drawJets(painter: Painter, ship: number, spread: number): void {
  const aim = aimOf(painter.world, ship);
  for (const [i, [sweep, fullLength]] of JETS.entries()) {
    const length = fullLength * spread * (1 + 0.08 * sin(painter.clock * 31 + i * 120));
    for (const side of [-1, 1]) {
      const angle = aim + side * (180 - (180 - sweep) * spread);
      const at = along(painter.drawnAt(ship), angle, JET_ROOT + length / 2);
      const jet = { ...at, rotation: angle * RADIANS_PER_DEGREE, scale: length / JET_ART_LENGTH };
      painter.stampOver('fx-jet', { ...jet, alpha: 0.6 });
    }
  }
}

function drawWake(painter: Painter, ship: number): void {
  const aim = aimOf(painter.world, ship);
  const [at, rotation] = [painter.drawnAt(ship), aim * RADIANS_PER_DEGREE];
  painter.stamp('stardust-streak', { ...along(at, aim, -84), rotation, scaleX: 3.6, scaleY: 4, alpha: 0.7 });
  if (!painter.hasGpu || painter.reducedMotion) return;
  for (let i = 0; i < WAKE_LINES; i++) {
    const share = (painter.clock / WAKE_TICKS + i * 0.382) % 1;
    const start = along(at, aim + 90, (i / (WAKE_LINES - 1) - 0.5) * 130);
    const line = { ...along(start, aim, -30 - share * 150), rotation, scaleX: 1.6, alpha: sin(share * 180) * 0.4 };
    painter.stamp('stardust-streak', line);
  }
}

/** A ring that empties towards the top. It is whole for as long as a nova's own overdrive is still to come. */
function drawGauge(painter: Painter, ship: number, ticks: number): void {
  const { radius, segments, frames } = GAUGE;
  const lit = Math.ceil((segments * ticks) / (painter.world.content.tuning.overdrive?.ticks ?? ticks));
  const isLow = ticks <= WARNING_TICKS;
  const beats = isLow && !painter.reducedFlashing && !painter.reducedMotion;
  const scaleX = isLow ? 1.5 + (beats ? 0.45 * sin((ticks * 360) / WARNING_BEAT) : 0) : 1;
  for (let i = 0; i < segments; i++) {
    const angle = ((i + 0.5) * 360) / segments - 90;
    const stamp = { ...along(painter.drawnAt(ship), angle, radius), rotation: angle * RADIANS_PER_DEGREE };
    if (i >= lit) painter.stampOver('fx-gauge', { ...stamp, blend: Blend.normal }, frames.spent);
    else painter.stampOver('fx-gauge', { ...stamp, scaleX, blend: Blend.normal }, isLow ? frames.low : frames.full);
  }
}
