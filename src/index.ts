// The headless public API. Every name here is described in docs/api.md, and keeps working in later releases.

import type { World } from './core/world.js';
import { createGame as createGameFrom, type GameOptions } from './game/create-game.js';

// Inside the game it also takes other content, which is no part of the promise.
export const createGame = (options: GameOptions): World => createGameFrom(options);

export { hasComponent } from 'bitecs';
export { InputError } from './content/errors.js';
export type { StageFile } from './content/schema/stage.js';
export { parseStage } from './content/stage-file.js';
export { attach, detach } from './core/attach.js';
export type { Command } from './core/commands.js';
export { markDead } from './core/entities.js';
export type { GameEvent } from './core/events.js';
export { angleOf, cos, sin } from './core/maths.js';
export { Not, query } from './core/query.js';
export { restore } from './core/restore.js';
export { type Snapshot, snapshot } from './core/snapshot.js';
export type { System, World } from './core/world.js';
export { checksum } from './game/checksum.js';
export type { GameOptions } from './game/create-game.js';
export { createWorld, type WorldOptions } from './game/create-world.js';
export { addSystem, type Component, dealDamage, defineComponent, randomBetween } from './game/extension.js';
export { createPilot, type Pilot } from './game/pilots/pilot.js';
export { type Status, status } from './game/status.js';
export { step } from './game/step.js';
export { collisionSystem, combatSystem, type Phase } from './game/systems.js';
export { spawnActor } from './prefabs/actor.js';
export { spawnBullet } from './prefabs/bullet.js';
export { spawnEnemy } from './prefabs/enemy.js';
export { spawnPickup } from './prefabs/pickup.js';
export { spawnPlayer } from './prefabs/player.js';
export type { Scene } from './systems/drawing/scene.js';
export * from './systems/index.js';
