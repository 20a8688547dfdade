import type { Path } from './errors.js';
import type { EnemyKind } from './schema/enemy.js';
import type { Library } from './schema/library.js';
import type { Pattern } from './schema/pattern.js';
import type { Step } from './schema/script.js';
import type { Stage } from './schema/stage.js';

export type TableName = 'enemies' | 'patterns' | 'bullets' | 'weapons' | 'pickups';

/** One name that a definition uses, and the place where it does. */
export interface Reference {
  table: TableName;
  name: string;
  path: Path;
}

function refer(table: TableName, name: string | undefined, ...path: Path): Reference[] {
  return name === undefined ? [] : [{ table, name, path }];
}

function ofEnemy(enemy: EnemyKind): Reference[] {
  return [
    ...refer('patterns', enemy.gun, 'gun'),
    ...refer('patterns', enemy.farewell, 'farewell'),
    ...refer('pickups', enemy.drop, 'drop'),
    ...refer('enemies', enemy.splits?.into, 'splits', 'into'),
    ...refer('enemies', enemy.hatch?.enemy, 'hatch', 'enemy'),
    ...(enemy.boss?.phases ?? []).flatMap((phase, i) => [
      ...refer('patterns', phase.gun, 'boss', 'phases', i, 'gun'),
      ...refer('enemies', phase.hatch?.enemy, 'boss', 'phases', i, 'hatch', 'enemy'),
      ...phase.parts.flatMap((part, j) => refer('enemies', part.enemy, 'boss', 'phases', i, 'parts', j, 'enemy')),
    ]),
  ];
}

function ofPattern(pattern: Pattern): Reference[] {
  return pattern.emitters.flatMap((emitter, i) =>
    emitter.shape === 'beam'
      ? []
      : [
          ...refer('bullets', emitter.bullet, 'emitters', i, 'bullet'),
          ...refer('patterns', emitter.split?.into, 'emitters', i, 'split', 'into'),
        ],
  );
}

function ofStep(step: Step, ...at: Path): Reference[] {
  const enemies = (names: string[], ...path: Path): Reference[] =>
    names.flatMap((name, i) => refer('enemies', name, ...at, ...path, i));
  if (step.do === 'stream') return enemies(step.enemies, 'enemies');
  if (step.do === 'formation') return step.rows.flatMap((row, i) => enemies(row, 'rows', i));
  if (step.do === 'pickup') return refer('pickups', step.pickup, ...at, 'pickup');
  return [
    ...refer('enemies', 'enemy' in step ? step.enemy : undefined, ...at, 'enemy'),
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
    ...library.lesson.flatMap((step, i) => ofStep(step, 'lesson', i)),
  ];
}

/** The names that one definition uses, with paths from that definition. */
export function referencesOf(library: Library, table: TableName, name: string): Reference[] {
  switch (table) {
    case 'enemies':
      return ofEnemy(library.enemies[name]);
    case 'patterns':
      return ofPattern(library.patterns[name]);
    case 'bullets':
      return refer('bullets', library.bullets[name].burst?.into, 'burst', 'into');
    case 'weapons':
      return library.weapons[name].levels.flatMap((level, i) => refer('bullets', level.bullet, 'levels', i, 'bullet'));
    case 'pickups':
      return refer('weapons', library.pickups[name].weapon, 'weapon');
  }
}
