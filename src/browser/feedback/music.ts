import { hasComponent } from 'bitecs';
import type { BossPhase } from '../../content/schema/enemy.js';
import type { Step } from '../../content/schema/script.js';
import { query } from '../../core/query.js';
import type { World } from '../../core/world.js';
import { bossKindOf } from '../../prefabs/boss.js';
import { inFull, isSamePiece, type Music, type Piece } from '../audio/sound.js';

const cuesOf = (phases: BossPhase[]): Step[] => phases.flatMap((phase) => phase.cues);

/** The music of a stage that is being flown or watched. It comes from the state alone, so it follows a seek or a rewind. */
export function musicOf(world: World): Music {
  const { music, arrangement } = world.state.setting.now;
  const fought = phasesFought(world);
  const piece = fought ? cuesOf(fought).reduce(after, inFull('boss')) : { track: music, arrangement };
  const change = stepsToCome(world).find((step) => !isSamePiece(after(piece, step), piece));
  const isLifted = query(world, [world.components.Overdrive]).length > 0;
  return { ...piece, next: change && after(piece, change), isLifted };
}

function after(piece: Piece, step: Step): Piece {
  if (step.do !== 'scene') return piece;
  return { track: step.music ?? piece.track, arrangement: step.arrangement ?? piece.arrangement };
}

/** The phases so far of the boss that is being fought, or of the one whose death ended the script. */
function phasesFought(world: World): BossPhase[] | undefined {
  const { Boss, Midboss } = world.components;
  const boss = query(world, [Boss]).find((each) => !hasComponent(world, each, Midboss));
  if (boss !== undefined) return bossKindOf(world, boss).phases.slice(0, Boss.phase[boss] + 1);
  const last = world.script.at(-1);
  const hasEnded = world.state.script.next === world.script.length;
  return hasEnded && last?.do === 'boss' ? world.content.enemies[last.enemy].boss?.phases : undefined;
}

function stepsToCome(world: World): Step[] {
  const { Boss } = world.components;
  const phases = query(world, [Boss]).flatMap((boss) => bossKindOf(world, boss).phases.slice(Boss.phase[boss] + 1));
  return [...cuesOf(phases), ...world.script.slice(world.state.script.next)];
}
