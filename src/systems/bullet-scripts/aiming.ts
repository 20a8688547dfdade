import type { Aim, Direction, InstructionOf, Speed } from '../../content/bullet-scripts/instructions.js';
import { angleOf, clamp, wrapAngle } from '../../core/maths.js';
import { between } from '../../core/random.js';
import { nearestPlayer } from '../player/ships.js';
import { evaluate } from './evaluate.js';
import type { Machine } from './machine.js';

export const TOP_SPEED = 200;
/** Bits of `Script.remembers`. */
const Known = { angle: 1, speed: 2 } as const;
/** As in BulletML, a shot that follows the last, when there was none, is aimed at the player at this speed. */
const FIRST_OF_A_SEQUENCE = 1;

/** The angle that a direction comes to, for a shot that starts this far from the body. */
export function angleFor(machine: Machine, { aim, angle }: Direction, offsetX = 0, offsetY = 0): number {
  const turn = evaluate(machine, angle);
  if (aim === 'last' && !knows(machine, Known.angle)) return aimOf(machine, 'player', offsetX, offsetY);
  return aimOf(machine, aim, offsetX, offsetY) + turn;
}

function aimOf({ world, runner, body, ahead }: Machine, aim: Aim, offsetX: number, offsetY: number): number {
  const { Script, Steering, Position } = world.components;
  if (aim === 'last') return Script.lastAngle[runner];
  if (aim === 'own') return Steering.angle[body];
  if (aim === 'random') return between(world.state.random, 0, 360);
  const target = aim === 'player' ? nearestPlayer(world, body) : undefined;
  if (target === undefined) return ahead.angle;
  return angleOf(Position.x[target] - Position.x[body] - offsetX, Position.y[target] - Position.y[body] - offsetY);
}

export function speedFor(machine: Machine, { speed, plus }: Speed): number {
  const { Script, Steering } = machine.world.components;
  let value = evaluate(machine, speed);
  if (plus === 'own') value += Steering.speed[machine.body];
  if (plus === 'last')
    value = knows(machine, Known.speed) ? value + Script.lastSpeed[machine.runner] : FIRST_OF_A_SEQUENCE;
  return clamp(value, -TOP_SPEED, TOP_SPEED);
}

/** Sets what "last" means, without firing. */
export function takeAim(machine: Machine, { direction, speed }: InstructionOf<'aim'>): void {
  if (speed) rememberSpeed(machine, speedFor(machine, speed));
  if (direction) rememberAngle(machine, angleFor(machine, direction));
}

export function rememberAngle({ world, runner }: Machine, angle: number): void {
  const { Script } = world.components;
  Script.lastAngle[runner] = wrapAngle(angle);
  Script.remembers[runner] |= Known.angle;
}

export function rememberSpeed({ world, runner }: Machine, speed: number): void {
  const { Script } = world.components;
  Script.lastSpeed[runner] = speed;
  Script.remembers[runner] |= Known.speed;
}

function knows({ world, runner }: Machine, bit: number): boolean {
  return (world.components.Script.remembers[runner] & bit) !== 0;
}
