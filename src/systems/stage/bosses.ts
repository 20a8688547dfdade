import { hasComponent } from 'bitecs';
import { isCue } from '../../content/schema/cues.js';
import type { BossKind } from '../../content/schema/enemy.js';
import type { Step, StepOf } from '../../content/schema/script.js';
import { attach } from '../../core/attach.js';
import { hasRoomForActor, teleport } from '../../core/entities.js';
import { emitAt } from '../../core/events.js';
import { Not, query } from '../../core/query.js';
import { removeNow } from '../../core/riders.js';
import type { World } from '../../core/world.js';
import { spawnBoss } from '../../prefabs/boss.js';
import { sendAway } from '../combat/boss.js';
import { clearEnemyFire } from '../combat/clearing.js';
import { playCue } from './cues.js';
import { catchUpOnFight } from './scroll-ahead.js';

/** A midboss comes with no banner, so it can be hurt sooner than a boss. */
const MIDBOSS_REST_TICKS = 60;

export function placeBoss(world: World, { enemy, arena, alongside }: StepOf<'boss'>, phase: number): void {
  const { state, map, content } = world;
  state.stream = null;
  state.script.bossReached = true;
  dismissMidbosses(world);
  // Only one boss at a time may be beyond the capacity.
  if (!hasRoomForActor(world)) removeNow(world, query(world, [world.components.Leaving]));
  if (arena && map) enterArena(world, arena.column * map.tile, arena.row * map.tile);
  const { title, phases } = content.enemies[enemy].boss as BossKind;
  catchUpOnFight(
    world,
    phases.slice(0, phase).flatMap(({ cues }) => cues),
  );
  if (alongside) skipToPhase(world, phase);
  const boss = spawnBoss(world, enemy, phase, content.tuning.bossWarningTicks);
  if (alongside) attach(world, boss, world.components.Alongside);
  emitAt(world, 'boss-warning', boss, { name: title });
  for (const cue of phases[phase].cues) playCue(world, cue);
}

export function placeMidboss(world: World, { enemy, stays, alongside }: StepOf<'midboss'>): void {
  dismissMidbosses(world);
  if (!hasRoomForActor(world)) return;
  const { title, phases } = world.content.enemies[enemy].boss as BossKind;
  const midboss = spawnBoss(world, enemy, 0, MIDBOSS_REST_TICKS);
  attach(world, midboss, world.components.Midboss, { leavesAt: world.state.tick + stays });
  if (alongside) attach(world, midboss, world.components.Alongside);
  emitAt(world, 'midboss-warning', midboss, { name: title });
  for (const cue of phases[0].cues) playCue(world, cue);
}

/** There is one fight at a time. */
function dismissMidbosses(world: World): void {
  for (const midboss of query(world, [world.components.Midboss])) sendAway(world, midboss);
}

/** The script rests during a fight, unless the boss lets it go on. Even then, only a midboss makes way for another. */
export function isScriptHeld(world: World, next: Step): boolean {
  const { Boss, Midboss, Alongside } = world.components;
  const isFight = next.do === 'boss' || next.do === 'midboss';
  return query(world, [Boss]).some(
    (boss) => !hasComponent(world, boss, Alongside) || (isFight && !hasComponent(world, boss, Midboss)),
  );
}

/** For a start at a later phase: passes over the steps that went alongside the earlier ones. */
function skipToPhase(world: World, phase: number): void {
  const cursor = world.state.script;
  const rest = world.script.slice(cursor.next);
  const end = rest.findIndex(({ do: action }) => action === 'boss' || action === 'midboss');
  const fight = end < 0 ? rest : rest.slice(0, end);
  const skipped = fight.findLastIndex((step) => step.do === 'await' && (step.phase ?? Infinity) <= phase) + 1;
  catchUpOnFight(world, fight.slice(0, skipped).filter(isCue));
  cursor.next += skipped;
}

/** Warps the players to a part of the map, and holds the camera there. */
function enterArena(world: World, x: number, y: number): void {
  const { Player, Owner, Enemy, Cover, Barrier } = world.components;
  const { width, height } = world.content.stage.field;
  removeNow(world, query(world, [Enemy, Not(Cover), Not(Barrier)]));
  clearEnemyFire(world);
  world.state.groups = [];
  world.state.scroll = null;
  world.state.camera = { x, y, previousX: x, previousY: y, locked: true };
  for (const ship of query(world, [Player])) {
    teleport(world, ship, x + width * 0.22, y + height * (0.36 + 0.09 * Owner.player[ship]));
    emitAt(world, 'warp', ship);
  }
}
