import { builtIn, type Catalogue, stageNamed } from '../content/built-in.js';
import type { Content } from '../content/content.js';
import { InputError, oneOf } from '../content/errors.js';
import { linkContent } from '../content/linking.js';
import type { Step, StepOf } from '../content/schema/script.js';
import { type Setup, type SetupOptions, setupSchema } from '../content/schema/setup.js';
import type { StageFile } from '../content/schema/stage.js';
import { readStage } from '../content/stage-file.js';
import { validate } from '../content/validate.js';
import { buildWorld, type World } from '../core/world.js';
import { spawnPlayer } from '../prefabs/player.js';
import { followPlayers } from '../systems/stage/camera.js';
import { fastForward } from '../systems/stage/fast-forward.js';

export interface GameOptions extends SetupOptions {
  /** A built-in stage's id, or a stage file's parsed content. */
  stage: string | StageFile;
}

/** A world at the start of a stage, with its players in it. */
export function createGame(options: GameOptions, catalogue: Catalogue = builtIn): World {
  if (options?.stage === undefined || options.stage === null) {
    throw new InputError(
      `createGame needs { stage }: a stage file's content, or one of ${Object.keys(catalogue.stages).join(', ')}`,
    );
  }
  const { stage, ...setup } = options;
  const data = typeof stage === 'object' ? readStage(stage, catalogue.library) : stageNamed(stage, catalogue);
  return startGame(linkContent(data, catalogue.library), validate(setupSchema, setup));
}

/** As `createGame`, from content and a setup that are already valid: a replay's, for one. */
export function startGame(content: Content, setup: Setup): World {
  const { accessory } = setup.loadout;
  if (accessory !== undefined) oneOf('accessory', accessory, Object.keys(content.accessories));
  for (const ship of [setup.ship].flat()) oneOf('ship', ship, Object.keys(content.ships));
  const world = buildWorld(content, setup);
  for (let player = 0; player < setup.players; player++) spawnPlayer(world);
  followPlayers(world, 1);
  if (setup.bossPhase !== undefined) skipToBoss(world, setup.bossPhase);
  return world;
}

function isBossStep(step: Step): step is StepOf<'boss'> {
  return step.do === 'boss';
}

/** The phases of a stage's first boss; none if it has no boss. */
export function bossPhases({ stage, enemies }: Content): string[] {
  const step = stage.script.find(isBossStep);
  return (step && enemies[step.enemy].boss?.phases.map((phase) => phase.name)) ?? [];
}

function skipToBoss(world: World, phase: number): void {
  const count = bossPhases(world.content).length;
  if (count === 0) throw new InputError('this stage has no boss', ['bossPhase']);
  if (phase >= count) throw new InputError(`must be from 0 to ${count - 1} on this stage, not ${phase}`, ['bossPhase']);
  fastForward(world, world.script.findIndex(isBossStep));
}
