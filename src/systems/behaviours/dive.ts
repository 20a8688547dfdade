import { DiveState } from '../../components/values.js';
import { teleport } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { approach, clamp } from '../../core/maths.js';
import { query } from '../../core/query.js';
import { between } from '../../core/random.js';
import type { World } from '../../core/world.js';
import { nearestPlayer } from '../player/ships.js';

const WARNING_TICKS = 45;
/** A diver stops steering this far above its prey, so that it can be sidestepped. */
const COMMITTED_HEIGHT = 170;
const OFF_SCREEN = 30;

/** Peels an invader off its block, dives it at a player, and brings it round to rejoin from the top. */
export function diveSystem(world: World): void {
  const { Diver, Marcher, Position, Velocity } = world.components;
  for (const diver of query(world, [Diver, Marcher, Position, Velocity])) {
    switch (Diver.state[diver]) {
      case DiveState.marching:
        Diver.timer[diver]--;
        if (Diver.timer[diver] <= 0) warn(world, diver);
        break;
      case DiveState.warning:
        Diver.timer[diver]--;
        if (Diver.timer[diver] <= 0) Diver.state[diver] = DiveState.diving;
        break;
      case DiveState.diving:
        swoop(world, diver);
        if (isBelowView(world, diver)) rejoin(world, diver);
        break;
    }
  }
}

function warn(world: World, diver: number): void {
  const { Diver, Look } = world.components;
  Diver.state[diver] = DiveState.warning;
  Diver.timer[diver] = WARNING_TICKS;
  Look.warnsUntil[diver] = world.state.tick + WARNING_TICKS;
  emitAt(world, 'dive', diver);
}

function swoop(world: World, diver: number): void {
  const { Diver, Position, Velocity } = world.components;
  const speed = Diver.speed[diver] * world.difficulty.speed;
  const prey = nearestPlayer(world, diver);
  let drift = Position.x[diver] - Position.previousX[diver];
  if (prey !== undefined && Position.y[prey] - Position.y[diver] > COMMITTED_HEIGHT) {
    drift = approach(drift, clamp((Position.x[prey] - Position.x[diver]) / 50, -speed, speed), 0.12);
  }
  Velocity.x[diver] = drift;
  Velocity.y[diver] = speed;
}

function isBelowView({ components, state, content }: World, diver: number): boolean {
  return components.Position.y[diver] >= state.camera.y + content.stage.field.height + OFF_SCREEN;
}

function rejoin(world: World, diver: number): void {
  const { Diver, Position } = world.components;
  const { camera, random } = world.state;
  teleport(world, diver, Position.x[diver], camera.y - OFF_SCREEN);
  Diver.state[diver] = DiveState.marching;
  Diver.timer[diver] = (between(random, 0.5, 1) * Diver.every[diver]) / world.difficulty.rate;
}
