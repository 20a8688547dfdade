import { DiveState, NO_PATH } from '../../components/values.js';
import { attach } from '../../core/attach.js';
import { emitAt } from '../../core/events.js';
import { approach, clamp } from '../../core/maths.js';
import { Not, query } from '../../core/query.js';
import { between } from '../../core/random.js';
import { teleportWithRiders } from '../../core/riders.js';
import type { World } from '../../core/world.js';
import { attachPath, isOnMirrorSide } from '../../prefabs/path.js';
import { nearestPlayer } from '../player/ships.js';

const WARNING_TICKS = 45;
/** A diver stops steering this far above its prey, so that it can be sidestepped. */
const COMMITTED_HEIGHT = 170;
const OFF_SCREEN = 30;

/** Peels an invader off its block, dives it at a player, and brings it round to rejoin from the top. */
export function diveSystem(world: World): void {
  const { Diver, Marcher, Position, Velocity, Docking } = world.components;
  for (const diver of query(world, [Diver, Marcher, Position, Velocity, Not(Docking)])) {
    switch (Diver.state[diver]) {
      case DiveState.marching:
        Diver.timer[diver]--;
        if (Diver.timer[diver] <= 0) warn(world, diver);
        break;
      case DiveState.warning:
        Diver.timer[diver]--;
        if (Diver.timer[diver] <= 0) peelOff(world, diver);
        break;
      case DiveState.diving:
        swoop(world, diver);
        if (!isBelowView(world, diver)) break;
        reenterAtTop(world, diver);
        rest(world, diver);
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

/** A diver with a path flies that, and then docks. */
function peelOff(world: World, diver: number): void {
  const { Diver, Docking, Position } = world.components;
  Diver.state[diver] = DiveState.diving;
  if (Diver.path[diver] === NO_PATH) return;
  const path = world.tables.paths.names[Diver.path[diver]];
  const flip = isOnMirrorSide(world, path, { x: Position.x[diver], y: Position.y[diver] });
  attachPath(world, diver, path, { flip, speed: Diver.speed[diver], pace: world.difficulty.speed });
  attach(world, diver, Docking);
  rest(world, diver);
}

function swoop(world: World, diver: number): void {
  const { Diver, Position, Velocity } = world.components;
  const speed = Diver.speed[diver] * world.difficulty.speed;
  const prey = nearestPlayer(world, diver);
  let drift = Position.x[diver] - Position.previousX[diver] - (world.state.scroll?.x ?? 0);
  if (prey !== undefined && Position.y[prey] - Position.y[diver] > COMMITTED_HEIGHT) {
    drift = approach(drift, clamp((Position.x[prey] - Position.x[diver]) / 50, -speed, speed), 0.12);
  }
  Velocity.x[diver] = drift;
  Velocity.y[diver] = speed;
}

export function isBelowView({ components, state, content }: World, diver: number): boolean {
  return components.Position.y[diver] >= state.camera.y + content.stage.field.height + OFF_SCREEN;
}

export function reenterAtTop(world: World, diver: number): void {
  teleportWithRiders(world, diver, world.components.Position.x[diver], world.state.camera.y - OFF_SCREEN);
}

function rest(world: World, diver: number): void {
  const { Diver } = world.components;
  Diver.state[diver] = DiveState.marching;
  Diver.timer[diver] = (between(world.state.random, 0.5, 1) * Diver.every[diver]) / world.difficulty.rate;
}
