// The headless public API. Every name here is described in docs/api.md, and keeps working in later releases.

import { createWorld as createEmptyWorld, type World } from './core/world.js';
import { createGame as createGameFrom, type GameOptions } from './game/create-game.js';

// Inside the game these two also take other content, which is no part of the promise.
export const createGame = (options: GameOptions): World => createGameFrom(options);
export const createWorld = (): World => createEmptyWorld();

export { InputError } from './content/errors.js';
export type { StageFile } from './content/schema/stage.js';
export { parseStage } from './content/stage-file.js';
export type { Command } from './core/commands.js';
export type { GameEvent } from './core/events.js';
export { restore, type Snapshot, snapshot } from './core/snapshot.js';
export type { World } from './core/world.js';
export { checksum } from './game/checksum.js';
export type { GameOptions } from './game/create-game.js';
export { createPilot, type Pilot } from './game/pilots/pilot.js';
export { type Status, status } from './game/status.js';
export { step } from './game/step.js';
export { spawnBullet } from './prefabs/bullet.js';
export { spawnEnemy } from './prefabs/enemy.js';
export { spawnPickup } from './prefabs/pickup.js';
export { spawnPlayer } from './prefabs/player.js';
export { collisionSystem } from './systems/collision.js';
export { firingSystem } from './systems/firing.js';
export { lifetimeSystem } from './systems/lifetime.js';
export { movementSystem } from './systems/movement.js';
export { renderSystem } from './systems/render.js';
export type { Scene } from './systems/shared/scene.js';
export { spawningSystem } from './systems/spawning.js';
