import { Layer } from '../components/values.js';
import type { EmitterOf } from '../content/schema/pattern.js';
import { attach } from '../core/attach.js';
import { createActor, hasRoomForActor } from '../core/entities.js';
import { emitAt } from '../core/events.js';
import { RULE_SPRITES, type World } from '../core/world.js';
import { attachLook } from './look.js';

/** Adds a beam that follows its source. It is a harmless line until its warning runs out. */
export function spawnBeam(world: World, source: number, emitter: EmitterOf<'beam'>, angle: number, hand: number): void {
  if (!hasRoomForActor(world)) return;
  const { Beam, Position, Spawn, Lifetime } = world.components;
  const { x, y, warning, ticks, width, sweep } = emitter;
  const beam = createActor(world, Position.x[source] + x, Position.y[source] + y);
  attach(world, beam, Beam, {
    source: Spawn.order[source],
    offsetX: x,
    offsetY: y,
    angle,
    turn: sweep * hand,
    warning,
    width,
  });
  attach(world, beam, Lifetime, { ticks: warning + ticks });
  attachLook(world, beam, RULE_SPRITES.beamWarning, { layer: Layer.beams, rotation: angle });
  emitAt(world, 'beam-warning', beam);
}
