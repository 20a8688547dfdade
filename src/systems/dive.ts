import { hasComponent } from 'bitecs';
import { DiveState } from '../components/values.js';
import { living, teleport } from '../core/entities.js';
import { emitAt } from '../core/events.js';
import { approach, clamp } from '../core/maths.js';
import { between } from '../core/random.js';
import { nearestPlayer } from '../core/space.js';
import type { World } from '../core/world.js';

const WARNING_TICKS = 45;
/** A diver stops steering this far above its prey, so that it can be sidestepped. */
const COMMITTED_HEIGHT = 170;
const OFF_SCREEN = 30;

/** Peels an invader off its block, dives it at a player, and brings it round to rejoin from the top. */
export function diveSystem(world: World): void {
  const { Diver, Marcher, Look } = world.components;
  for (const diver of living(world, Diver)) {
    if (!hasComponent(world, diver, Marcher)) continue;
    if (Diver.state[diver] === DiveState.diving) {
      swoop(world, diver);
    } else if (--Diver.timer[diver] <= 0 && ++Diver.state[diver] === DiveState.warning) {
      Diver.timer[diver] = WARNING_TICKS;
      Look.warnsUntil[diver] = world.state.tick + WARNING_TICKS;
      emitAt(world, 'dive', diver);
    }
  }
}

function swoop(world: World, diver: number): void {
  const { Diver, Position, Velocity } = world.components;
  const { camera, random } = world.state;
  const speed = Diver.speed[diver] * world.difficulty.speed;
  const prey = nearestPlayer(world, diver);
  let drift = Position.x[diver] - Position.previousX[diver];
  if (prey !== undefined && Position.y[prey] - Position.y[diver] > COMMITTED_HEIGHT) {
    drift = approach(drift, clamp((Position.x[prey] - Position.x[diver]) / 50, -speed, speed), 0.12);
  }
  Velocity.x[diver] = drift;
  Velocity.y[diver] = speed;
  if (Position.y[diver] < camera.y + world.content.stage.field.height + OFF_SCREEN) return;
  teleport(world, diver, Position.x[diver], camera.y - OFF_SCREEN);
  Diver.state[diver] = DiveState.marching;
  Diver.timer[diver] = (between(random, 0.5, 1) * Diver.every[diver]) / world.difficulty.rate;
}
