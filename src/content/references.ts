import type { Path } from './errors.js';
import { patternReferences } from './pattern-references.js';
import { type Reference, refer, type TableName } from './reference.js';
import type { BossPhase, EnemyKind } from './schema/enemy.js';
import type { Library } from './schema/library.js';
import type { Step } from './schema/script.js';
import type { Stage } from './schema/stage.js';

/** What an enemy and a boss's phase can both have. */
function ofArmament({ gun, guns, parts, hatch, path }: EnemyKind | BossPhase, ...at: Path): Reference[] {
  return [
    ...refer('patterns', gun, ...at, 'gun'),
    ...guns.flatMap(({ pattern }, i) => refer('patterns', pattern, ...at, 'guns', i, 'pattern')),
    ...refer('enemies', hatch?.enemy, ...at, 'hatch', 'enemy'),
    ...parts.flatMap(({ enemy }, i) => refer('enemies', enemy, ...at, 'parts', i, 'enemy')),
    ...refer('paths', path, ...at, 'path'),
  ];
}

function ofEnemy(enemy: EnemyKind): Reference[] {
  return [
    ...ofArmament(enemy),
    ...refer('patterns', enemy.farewell, 'farewell'),
    ...refer('pickups', enemy.drop, 'drop'),
    ...refer('enemies', enemy.splits?.into, 'splits', 'into'),
    ...refer('enemies', enemy.tail?.enemy, 'tail', 'enemy'),
    ...refer('enemies', enemy.tail?.tip, 'tail', 'tip'),
    ...refer('paths', enemy.dive?.path, 'dive', 'path'),
    ...(enemy.boss?.phases ?? []).flatMap((phase, i) => [
      ...ofArmament(phase, 'boss', 'phases', i),
      ...phase.cues.flatMap((cue, j) => ofStep(cue, 'boss', 'phases', i, 'cues', j)),
    ]),
  ];
}

function ofStep(step: Step, ...at: Path): Reference[] {
  const each = (table: TableName, names: string[], ...path: Path): Reference[] =>
    names.flatMap((name, i) => refer(table, name, ...at, ...path, i));
  if (step.do === 'stream') return each('enemies', step.enemies, 'enemies');
  if (step.do === 'pickup') return refer('pickups', step.pickup, ...at, 'pickup');
  if (step.do === 'radio') return refer('speakers', step.speaker, ...at, 'speaker');
  if (step.do === 'formation') {
    return [
      ...step.rows.flatMap((row, i) => each('enemies', row, 'rows', i)),
      ...each('paths', step.entrance?.paths ?? [], 'entrance', 'paths'),
    ];
  }
  return [
    ...refer('enemies', 'enemy' in step ? step.enemy : undefined, ...at, 'enemy'),
    ...refer('paths', 'path' in step ? step.path : undefined, ...at, 'path'),
    ...refer('pickups', step.do === 'spawn' ? step.drop : undefined, ...at, 'drop'),
  ];
}

/** The names that a run starts from; every other is reached through them. */
export function rootReferences(stage: Stage, library: Library): Reference[] {
  return [
    ...refer('weapons', stage.loadout.weapon, 'loadout', 'weapon'),
    ...stage.supplies.flatMap((supply, i) =>
      supply.pickups.flatMap((name, j) => refer('pickups', name, 'supplies', i, 'pickups', j)),
    ),
    ...stage.script.flatMap((step, i) => ofStep(step, 'script', i)),
    ...Object.entries(library.ships).flatMap(([name, { wingmen }]) =>
      refer('bullets', wingmen?.gun.bullet, 'ships', name, 'wingmen', 'gun', 'bullet'),
    ),
    ...library.lesson.flatMap((step, i) => ofStep(step, 'lesson', i)),
  ];
}

/** The names that one definition uses, with paths from that definition. */
export function referencesOf(library: Library, table: TableName, name: string): Reference[] {
  switch (table) {
    case 'enemies':
      return ofEnemy(library.enemies[name]);
    case 'patterns':
      return patternReferences(library.patterns[name]);
    case 'bullets':
      return refer('bullets', library.bullets[name].burst?.into, 'burst', 'into');
    case 'weapons':
      return library.weapons[name].levels.flatMap((level, i) => refer('bullets', level.bullet, 'levels', i, 'bullet'));
    case 'paths':
      return library.paths[name].points.flatMap(({ fire }, i) => refer('patterns', fire, 'points', i, 'fire'));
    case 'speakers':
      return [];
    case 'pickups':
      return refer('weapons', library.pickups[name].weapon, 'weapon');
  }
}
