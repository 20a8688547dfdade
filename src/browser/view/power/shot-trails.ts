import { Side } from '../../../components/values.js';
import { bulletsOf } from '../../../core/bullets.js';
import { ageOf, isDead } from '../../../core/entities.js';
import { angleOf, RADIANS_PER_DEGREE } from '../../../core/maths.js';
import { allShips, flyingPlayers } from '../../../systems/player/ships.js';
import { isInOverdrive } from '../../../systems/scoring/overdrive.js';
import { Blend } from '../blending.js';
import { emergenceAt } from './clearing.js';
import { frameOf, type Look, lookOf } from './looks.js';
import { along, type Painter } from './painter.js';

/** The radius of a shot whose trail is drawn at a scale of 1. */
const PLAIN_RADIUS = 10;
/** A trail's length, in ticks of flight. */
const TRAIL_TICKS: Partial<Record<Look, number>> = { basic: 5, fragment: 3.5, bomb: 16 };
/** With no GPU, only one shot in so many is drawn hot. */
const PLAIN_HEAT_ONE_IN = 8;
/** The blades that whirl on a Splatter shot's head. `spin` is in degrees a tick. */
const BURR = { artRadius: 9, spin: 23 };
const GLOW_ART_LENGTH = 54;
const CHIP_ART_LENGTH = 22;

/** Draws over players' shots: a white heat in overdrive and, with a GPU, trails and whirling blades. */
export function drawShotTrails(painter: Painter): void {
  const { world, hasGpu, reducedFlashing } = painter;
  // They are the brightest part of a torrent, which flickers as it passes.
  if (reducedFlashing) return;
  const { Owner, Velocity, Bullet, Spawn, Player } = world.components;
  // Focused shots lie on top of each other, and would add up to a white slab.
  const heats = allShips(world).map((ship) => (isInOverdrive(world, ship) ? 0.55 - 0.38 * Player.focus[ship] : 0));
  if (!hasGpu && !heats.some(Boolean)) return;
  const ships = flyingPlayers(world).map(painter.drawnAt);
  for (const shot of bulletsOf(world)) {
    if (Owner.side[shot] !== Side.players || isDead(world, shot)) continue;
    const angle = angleOf(Velocity.x[shot], Velocity.y[shot]);
    const shown = emergenceAt(painter.drawnAt(shot), ships);
    if (hasGpu) drawTrail(painter, shot, angle, shown);
    const alpha = heats[Owner.player[shot]] * shown;
    if (!alpha || (!hasGpu && Spawn.order[shot] % PLAIN_HEAT_ONE_IN !== 0)) continue;
    const scale = world.tables.bullets.kinds[Bullet.kind[shot]].radius / PLAIN_RADIUS;
    painter.stamp('fx-heat', { ...painter.drawnAt(shot), rotation: angle * RADIANS_PER_DEGREE, scale, alpha });
  }
}

function drawTrail(painter: Painter, shot: number, angle: number, shown: number): void {
  const { world, clock } = painter;
  const { Velocity, Bullet, Spawn } = world.components;
  const { impact, radius, burst } = world.tables.bullets.kinds[Bullet.kind[shot]];
  const [look, at, rotation] = [lookOf(impact), painter.drawnAt(shot), angle * RADIANS_PER_DEGREE];
  if (look === 'splatter' && burst) {
    const spin = (clock * BURR.spin + Spawn.order[shot] * 77) * RADIANS_PER_DEGREE;
    const blades = { ...along(at, angle, radius), rotation: spin, scale: radius / BURR.artRadius };
    painter.stamp('fx-burr', { ...blades, alpha: 0.5 * shown });
  }
  const ticks = Math.min(TRAIL_TICKS[look] ?? 0, ageOf(world, shot));
  if (ticks === 0) return;
  const length = Math.hypot(Velocity.x[shot], Velocity.y[shot]) * ticks;
  const trail = { ...along(at, angle, -length * 0.42), rotation, scaleY: radius / PLAIN_RADIUS };
  if (look === 'bomb') {
    const glow = { ...trail, scaleX: length / GLOW_ART_LENGTH, scaleY: trail.scaleY * 0.6, alpha: 0.5 * shown };
    painter.stamp('fx-hits', glow, frameOf(look));
  } else {
    const wake = { ...trail, scaleX: length / CHIP_ART_LENGTH, scaleY: trail.scaleY * 2.4, alpha: 0.14 * shown };
    painter.stamp('fx-chips', { ...wake, blend: Blend.additive }, frameOf(look));
  }
}
