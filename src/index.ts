// The headless public API. Every name here is described in docs/api.md, and keeps working in later releases.

import { snapshot as takeSnapshot } from './core/snapshot.js';
import { createWorld as createEmptyWorld, type World } from './core/world.js';
import { checkedParseStage, checkedRenderSystem, checkedRestore, onWorld } from './game/checked-calls.js';
import { checksum as checksumOf } from './game/checksum.js';
import { createGame as createGameFrom, type GameOptions } from './game/create-game.js';
import { status as statusOf } from './game/status.js';
import { step as playTick } from './game/step.js';
import * as bullet from './prefabs/bullet.js';
import * as enemy from './prefabs/enemy.js';
import * as pickup from './prefabs/pickup.js';
import * as player from './prefabs/player.js';
import * as collision from './systems/collision.js';
import * as firing from './systems/firing.js';
import * as lifetime from './systems/lifetime.js';
import * as movement from './systems/movement.js';
import * as spawning from './systems/spawning.js';

// Inside the game these two also take other content, which is no part of the promise.
export const createGame = (options: GameOptions): World => createGameFrom(options);
export const createWorld = (): World => createEmptyWorld();

export const step = onWorld(playTick);
export const status = onWorld(statusOf);
export const checksum = onWorld(checksumOf);
export const snapshot = onWorld(takeSnapshot);
export const restore = checkedRestore;
export const parseStage = checkedParseStage;

export const spawnBullet = onWorld(bullet.spawnBullet);
export const spawnEnemy = onWorld(enemy.spawnEnemy);
export const spawnPickup = onWorld(pickup.spawnPickup);
export const spawnPlayer = onWorld(player.spawnPlayer);

export const collisionSystem = onWorld(collision.collisionSystem);
export const firingSystem = onWorld(firing.firingSystem);
export const lifetimeSystem = onWorld(lifetime.lifetimeSystem);
export const movementSystem = onWorld(movement.movementSystem);
export const spawningSystem = onWorld(spawning.spawningSystem);
export const renderSystem = checkedRenderSystem;

export { InputError } from './content/errors.js';
export type { StageFile } from './content/schema/stage.js';
export type { Command } from './core/commands.js';
export type { GameEvent } from './core/events.js';
export type { Snapshot } from './core/snapshot.js';
export type { World } from './core/world.js';
export type { GameOptions } from './game/create-game.js';
export { createPilot, type Pilot } from './game/pilots/pilot.js';
export type { Status } from './game/status.js';
export type { Scene } from './systems/shared/scene.js';
