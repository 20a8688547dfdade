import type { Content } from '../content.js';
import type { Reference, TableName } from '../reference.js';
import { referencesOf, rootReferences } from '../references.js';
import type { BossPhase, EnemyKind } from '../schema/enemy.js';
import type { FlightPath } from '../schema/path.js';
import type { Step } from '../schema/script.js';

/** How an enemy comes into play, which decides the fields of it that act. */
export type Way = 'free' | 'tile' | 'formation' | 'boss' | 'part' | 'tail';

export interface Entry {
  enemy: string;
  way: Way;
  /** Flown in place of its own. */
  paths?: string[];
}

/** What a stage's script really uses, and how. */
export class Cast {
  private readonly mentions = new Map<string, Reference[]>();
  private readonly entries = new Map<string, Entry[]>();

  constructor(private readonly content: Content) {
    const mention = (reference: Reference): void => {
      const { table, name } = reference;
      if (add(this.mentions, `${table}/${name}`, reference) > 1) return;
      for (const next of referencesOf(content, table, name)) mention({ ...next, path: [table, name, ...next.path] });
    };
    const enter = (entry: Entry): void => {
      if (add(this.entries, entry.enemy, entry) === 1) broughtBy(content.enemies[entry.enemy]).forEach(enter);
    };
    rootReferences(content.stage, content).forEach(mention);
    for (const name of Object.keys(content.weapons)) mention({ table: 'weapons', name, path: [] });
    [...content.stage.script, ...content.lesson].flatMap(entriesOf).forEach(enter);
  }

  /** Where a name is given, by the script or by something that the script leads to. */
  mentionsOf(table: TableName, name: string): readonly Reference[] {
    return this.mentions.get(`${table}/${name}`) ?? [];
  }

  entriesOf(enemy: string): readonly Entry[] {
    return this.entries.get(enemy) ?? [];
  }

  used<Table extends TableName>(table: Table): [name: string, kind: Content[Table][string]][] {
    const all = Object.entries(this.content[table]) as [string, Content[Table][string]][];
    return all.filter(([name]) => this.mentionsOf(table, name).length > 0);
  }
}

function add<Item>(lists: Map<string, Item[]>, key: string, item: Item): number {
  const list = lists.get(key) ?? [];
  lists.set(key, list);
  return list.push(item);
}

export function entriesOf(step: Step): Entry[] {
  switch (step.do) {
    case 'spawn':
      return [{ enemy: step.enemy, way: 'free', paths: step.path ? [step.path] : undefined }];
    case 'stream':
      return step.enemies.map((enemy) => ({ enemy, way: 'free' }));
    case 'cover':
      return [{ enemy: step.enemy, way: 'free' }];
    case 'populate':
      return [{ enemy: step.enemy, way: 'tile' }];
    case 'formation':
      return step.rows.flat().map((enemy) => ({ enemy, way: 'formation', paths: step.entrance?.paths }));
    case 'boss':
    case 'midboss':
      return [{ enemy: step.enemy, way: 'boss' }];
    default:
      return [];
  }
}

/** An enemy, and each phase of it if it is a boss. All can have guns, parts, a hatch and a path. */
export function formsOf(kind: EnemyKind): (EnemyKind | BossPhase)[] {
  return [kind, ...(kind.boss?.phases ?? [])];
}

function broughtBy(kind: EnemyKind): Entry[] {
  const as = (way: Way, ...names: (string | undefined)[]): Entry[] =>
    names.flatMap((enemy) => (enemy ? [{ enemy, way }] : []));
  return [
    ...as('free', kind.splits?.into, ...formsOf(kind).map(({ hatch }) => hatch?.enemy)),
    ...as('part', ...formsOf(kind).flatMap(({ parts }) => parts.map(({ enemy }) => enemy))),
    ...as('tail', kind.tail?.enemy, kind.tail?.tip),
  ];
}

export function loopsForEver({ loop }: FlightPath): boolean {
  return loop !== undefined && loop.times === undefined;
}
