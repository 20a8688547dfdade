import type { Content } from '../content.js';
import type { Path } from '../errors.js';
import type { BossKind, BossPhase, EnemyKind } from '../schema/enemy.js';
import { hasGravity } from '../script-facts.js';
import { type Cast, type Entry, loopsForEver } from './cast.js';
import { idleMotion } from './enemy-motion.js';
import { idle, type Reason, type Warning, warn } from './warning.js';

/** A field is idle only if it is in every way that the enemy comes into play. */
export function enemyWarnings(content: Content, cast: Cast): Warning[] {
  const weightless = !hasGravity(content) && 'the stage has no "gravity"';
  return cast.used('enemies').flatMap(([name, kind]) => {
    const at = ['enemies', name];
    const entries = new Map(cast.entriesOf(name).map((entry) => [`${entry.way} ${entry.paths}`, entry]));
    const uses = [...entries.values()].map((entry) => ({
      ...idleMotion(content, kind, entry),
      ...idleCombat(kind, entry),
    }));
    const inEveryUse = Object.entries(uses[0]).filter(([fields]) => uses.every((use) => use[fields]));
    return [
      ...idle(
        at,
        ...inEveryUse,
        ['falls trap', weightless],
        ['terrain', !content.stage.map && 'the stage has no "map"'],
      ),
      ...idle(at, ...zeroed(kind)),
      ...mountWarnings(kind, at),
      ...(kind.boss ? bossWarnings(content, kind, kind.boss, at) : []),
    ];
  });
}

function idleCombat({ shots, role, goal }: EnemyKind, { way }: Entry): Record<string, Reason> {
  const isRider = way === 'part' || way === 'tail';
  const unhurt =
    (shots === 'glance' && 'shots "glance" off it') || (shots === 'pass' && isRider && 'it passes its damage on');
  const unkilled = unhurt || (role === 'cover' && 'players cannot destroy "cover"');
  return {
    health: way === 'boss' ? 'each phase of a boss has its own' : unhurt,
    'points drop stardust secret': unkilled,
    'splits farewell explodes': unkilled || (goal && 'a "goal" is taken, and never killed'),
    shots: shots === 'pass' && !isRider && 'it is neither a part nor a segment of a tail',
    role: role === 'wall' && way !== 'tile' && 'a wall needs a "populate" step to stand it on a tile',
    boss: way !== 'boss' && 'no "boss" or "midboss" step brings it in',
  };
}

/** Behaviours that one of their own figures switches off. */
function zeroed(kind: EnemyKind): [string, Reason][] {
  const figures = {
    hover: ['ticks'],
    swerve: ['ticks', 'turn'],
    chase: ['ticks', 'turn'],
    zigzag: ['angle'],
    weave: ['width'],
    blink: ['distance'],
    mend: ['range'],
  };
  return Object.entries(figures).flatMap(([field, names]) => {
    const behaviour: Record<string, number> | undefined = kind[field as keyof typeof figures];
    return names.map((figure): [string, Reason] => [field, behaviour?.[figure] === 0 && `its "${figure}" is 0`]);
  });
}

function mountWarnings({ parts, guns }: EnemyKind | BossPhase, at: Path): Warning[] {
  const twins = Object.entries({ parts, guns }).flatMap(([list, mounts]) =>
    mounts.flatMap(({ mirror, ...place }, i) =>
      warn(
        [...at, list, i, 'mirror'],
        mirror && place[mirror] === 0 && `its "${mirror}" is 0, so its twin is in the same place`,
      ),
    ),
  );
  const centred = parts.flatMap(({ x, y, swing }, i) =>
    idle(
      [...at, 'parts', i],
      ['orbit sway', x === 0 && y === 0 && 'the part is at the centre'],
      ['swing', swing?.angle === 0 && 'its "angle" is 0'],
    ),
  );
  return [...twins, ...centred];
}

function bossWarnings(
  { stage, paths, enemies }: Content,
  kind: EnemyKind,
  { x, y, phases }: BossKind,
  at: Path,
): Warning[] {
  const { field, fireMargin } = stage;
  const inset = Math.min(Math.min(x, 1 - x) * field.width, Math.min(y, 1 - y) * field.height);
  const hasShield = ({ parts }: EnemyKind | BossPhase): boolean =>
    parts.some(({ enemy, shields }) => shields && enemies[enemy].shots !== 'hurt');
  const isFinal = stage.script.some((step) => step.do === 'boss' && enemies[step.enemy] === kind);
  return [
    ...idle(at, ['hatch', phases.every(({ hatch }) => hatch) && 'each phase has its own']),
    ...phases.flatMap((phase, i) => {
      const { path, patrol, gun, limit } = phase;
      const here = [...at, 'boss', 'phases', i];
      const isAtEdge = !path && !kind.path && inset + Math.max(patrol.width, patrol.height) < fireMargin;
      const isUnhurt = kind.shots === 'glance' || [kind, ...phases.slice(0, i + 1)].some(hasShield);
      return [
        ...idle(
          here,
          ['patrol', path && loopsForEver(paths[path]) && 'its path never ends'],
          ['gun', gun && isAtEdge && `the boss's station is within the "fireMargin" of the edge`],
        ),
        ...warn(
          here,
          isFinal && isUnhurt && !limit && 'this phase can never end: nothing can hurt the boss, and it has no "limit"',
        ),
        ...mountWarnings(phase, here),
      ];
    }),
  ];
}
