import { rgbOf } from '../../../content/colour.js';
import { ageOf } from '../../../core/entities.js';
import { cos, type Point, RADIANS_PER_DEGREE, sin } from '../../../core/maths.js';
import { query } from '../../../core/query.js';
import { mixLight, progressOf } from '../../../core/setting.js';
import { inView, inwardAngle } from '../../../core/space.js';
import type { World } from '../../../core/world.js';
import { flyingPlayers } from '../../../systems/player/ships.js';
import { Blend } from '../blending.js';
import type { Showing } from '../effects.js';
import type { PixiScene } from '../pixi-scene.js';
import { LIGHT_RADIUS } from './flares.js';

const SIGIL = { artRadius: 140, margin: 84, perRadius: 1.6, growTicks: 70, turn: 0.005 };
/** For a boss that fights in white light. */
const PLAIN_AURA = 0xffa850;
const SHADE = { tint: 0x0a0618, blend: Blend.normal };
const ENGINE = 0x40b8ff;
const BEAM = 0xff2d95;
const PICKUP = 0xb8ffd0;

/** The steady glows of bosses, beams, engines and pickups. */
export function drawAuras(world: World, scene: PixiScene, drawnAt: (entity: number) => Point, showing: Showing): void {
  const { Boss, Beam, Pickup, Player, Position, Hitbox } = world.components;
  const { auras, halos, light, atlas } = scene;
  const [soft, sigil] = [atlas.still('fx-light'), atlas.still('fx-sigil')];
  const time = showing.reducedMotion ? 0 : world.state.tick;
  for (const boss of query(world, [Boss, Hitbox])) {
    const grown = Math.min(1, ageOf(world, boss) / SIGIL.growTicks);
    const radius = (Hitbox.radius[boss] * SIGIL.perRadius + SIGIL.margin) * (1 + 0.03 * Math.sin(time / 40));
    const aura = { ...drawnAt(boss), tint: auraColour(world) };
    const scale = radius / SIGIL.artRadius;
    // It darkens what is behind it, or it would not show in a scene of its own colour.
    auras.stamp(soft, { ...aura, scale: (radius * 2.6) / LIGHT_RADIUS, alpha: 0.8 * grown, ...SHADE });
    auras.stamp(soft, { ...aura, scale: (radius * 1.5) / LIGHT_RADIUS, alpha: 0.55 * grown });
    auras.stamp(sigil, { ...aura, scale, rotation: time * SIGIL.turn, alpha: 0.5 * grown });
    auras.stamp(sigil, { ...aura, scale: scale * 1.55, rotation: -time * SIGIL.turn * 0.5, alpha: 0.16 * grown });
  }
  for (const beam of query(world, [Beam])) {
    if (Beam.warning[beam] > 0) continue;
    const [start, angle, half] = [drawnAt(beam), Beam.angle[beam], Beam.length[beam] / 2];
    const middle = { x: start.x + cos(angle) * half, y: start.y + sin(angle) * half };
    const along = { ...middle, rotation: angle * RADIANS_PER_DEGREE, scaleX: (half * 1.7) / LIGHT_RADIUS, tint: BEAM };
    const across = (Beam.width[beam] * 1.3 + 20) / LIGHT_RADIUS;
    halos.stamp(soft, { ...along, scaleY: across, alpha: 0.7 });
    halos.stamp(soft, { ...start, scale: across * 1.2, tint: 0xffb0d8 });
    if (!showing.reducedFlashing) light.stamp(soft, { ...along, scaleY: across * 2.5, alpha: 0.6 });
  }
  for (const ship of flyingPlayers(world)) {
    const { x, y } = drawnAt(ship);
    const back = inwardAngle(world) + (world.state.heading === 'right' && Player.facing[ship] < 0 ? 180 : 0);
    const plume = { x: x + cos(back) * 28, y: y + sin(back) * 28, rotation: back * RADIANS_PER_DEGREE, tint: ENGINE };
    halos.stamp(soft, { ...plume, scale: 0.55, scaleX: 1.7 + 0.15 * Math.sin(time * 0.9), alpha: 0.75 });
    light.stamp(soft, { ...plume, scale: 3, alpha: 0.55, blend: Blend.additive });
  }
  for (const pickup of query(world, [Pickup, Position])) {
    if (!inView(world, Position.x[pickup], Position.y[pickup], -LIGHT_RADIUS * 2)) continue;
    halos.stamp(soft, { ...drawnAt(pickup), scale: 1.2 + 0.12 * Math.sin(time / 9), alpha: 0.5, tint: PICKUP });
  }
}

/** The colour of the scene's light, made vivid. */
export function auraColour({ state: { setting, tick } }: World): number {
  const rgb = rgbOf(mixLight(setting.light.from, setting.now.light, progressOf(setting.light, tick)).colour);
  const [least, most] = [Math.min(...rgb), Math.max(...rgb)];
  const share = Math.min(1, (most - least) * 5);
  const channelOf = (value: number, shift: number): number => {
    const vivid = most === least ? 0 : 70 + (185 * (value - least)) / (most - least);
    return Math.round(vivid * share + ((PLAIN_AURA >> shift) & 0xff) * (1 - share)) << shift;
  };
  return channelOf(rgb[0], 16) | channelOf(rgb[1], 8) | channelOf(rgb[2], 0);
}
