import { SCRIPT_ENDED, stackSlot } from '../components/bullet-scripts.js';
import type { Routine } from '../content/bullet-scripts/instructions.js';
import type { Pattern } from '../content/schema/pattern.js';
import { attach, attachUnset } from '../core/attach.js';
import { createActor } from '../core/entities.js';
import type { Point } from '../core/maths.js';
import { inwardAngle } from '../core/space.js';
import type { World } from '../core/world.js';

/** Carriers leave this share of the stage's actors to enemies and pickups. */
const ROOM_LEFT_BY_CARRIERS = 0.25;
export const MISSING_PARAMETER = 1;

/** How a body sets off, and what it then does. */
export interface Launch {
  angle: number;
  speed: number;
  script: Routine | undefined;
  parameters: readonly number[];
}

/** Hands a body to a script, which starts in the next tick. */
export function attachScript(world: World, body: number, { angle, speed, script, parameters }: Launch): void {
  const { Steering } = world.components;
  attachUnset(world, body, Steering);
  Steering.angle[body] = angle;
  Steering.speed[body] = speed;
  Steering.ahead[body] = Steering.aside[body] = 0;
  startScript(world, body, script, parameters, world.state.tick + 1);
}

/** The fields that it leaves are never read before they are written. */
export function startScript(
  world: World,
  entity: number,
  script: Routine | undefined,
  parameters: readonly number[],
  tick: number,
): void {
  const { Script } = world.components;
  const kept = script?.parameters ?? 0;
  attachUnset(world, entity, Script);
  Script.next[entity] = script?.start ?? SCRIPT_ENDED;
  Script.top[entity] = kept;
  Script.clock[entity] = tick;
  Script.frame[entity] = Script.remembers[entity] = Script.ramping[entity] = 0;
  for (let i = 0; i < kept; i++) stackSlot(Script, i)[entity] = parameters[i] ?? MISSING_PARAMETER;
}

/** Adds a carrier, or nothing if there is no room. */
export function spawnCarrier(world: World, { x, y }: Point, launch: Launch, ticks: number): void {
  if (world.actors.size >= world.content.stage.capacity.actors * (1 - ROOM_LEFT_BY_CARRIERS)) return;
  const { Carrier, Lifetime } = world.components;
  const carrier = createActor(world, x, y);
  attach(world, carrier, Carrier);
  attach(world, carrier, Lifetime, { ticks });
  attachScript(world, carrier, launch);
}

/** Leaves a pattern's scripts to run where something has died or split. */
export function spawnScriptCarriers(world: World, source: number, pattern: Pattern): void {
  const { x, y } = world.components.Position;
  for (const script of world.program.ofPattern.get(pattern) ?? []) {
    const launch = { angle: inwardAngle(world), speed: 0, script, parameters: [] };
    spawnCarrier(world, { x: x[source], y: y[source] }, launch, script.life);
  }
}
