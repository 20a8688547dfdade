import { createWorld as createEcsWorld } from 'bitecs';
import { type Components, createComponents } from '../components/index.js';
import type { Store } from '../components/store.js';
import { builtIn } from '../content/built-in.js';
import type { Content } from '../content/content.js';
import { LIMITS } from '../content/limits.js';
import type { EnemyKind } from '../content/schema/enemy.js';
import type { BulletKind, Difficulty, PickupKind, Ship, Weapon } from '../content/schema/library.js';
import type { Pattern } from '../content/schema/pattern.js';
import type { Step } from '../content/schema/script.js';
import { type Setup, setupSchema } from '../content/schema/setup.js';
import { STAGE_FORMAT, STAGE_VERSION, stageSchema } from '../content/schema/stage.js';
import { parseMap, type TileMap } from '../content/tile-map.js';
import { validate } from '../content/validate.js';
import type { GameEvent } from './events.js';
import { Grid } from './grid.js';
import { createState, type State } from './state.js';
import { Table } from './table.js';

/** The sprites that the rules name themselves. */
export const RULE_SPRITES = { beam: 'beam', beamWarning: 'beam-warning', beacon: 'beacon' } as const;

export interface World {
  // Fixed for the run.
  readonly content: Content;
  readonly setup: Setup;
  readonly difficulty: Difficulty;
  readonly script: readonly Step[];
  readonly map: TileMap | undefined;
  readonly tables: {
    enemies: Table<EnemyKind>;
    patterns: Table<Pattern>;
    bullets: Table<BulletKind>;
    weapons: Table<Weapon>;
    ships: Table<Ship>;
    pickups: Table<PickupKind>;
    sprites: Table<string>;
  };

  // The state.
  readonly components: Components;
  state: State;
  /** Every entity but the bullets, by spawn order. */
  readonly actors: Map<number, number>;
  /**
   * Bullets are never removed, only parked, still marked dead. `live` is in spawn order. `all` is in memory order,
   * which is faster to walk where order decides nothing.
   */
  readonly bullets: { live: number[]; parked: number[]; all: number[] };

  // Worked out afresh, and never saved.
  events: GameEvent[];
  /** For each component that has been asked for: its entities in spawn order, until they change. */
  readonly sorted: Map<Store, readonly number[] | undefined>;
  /** The broad phase: one grid of targets for each side. */
  readonly grids: readonly Grid[];
}

/** An empty world. With no arguments it has every built-in kind, a 540 x 720 field and an empty script. */
export function createWorld(content: Content = blankContent(), setup: Setup = validate(setupSchema, {})): World {
  const { stage } = content;
  const { actors, bullets } = stage.capacity;
  const sprites = [
    ...Object.values(RULE_SPRITES),
    ...[content.enemies, content.pickups].flatMap((kinds) => Object.values(kinds).map((kind) => kind.sprite)),
    ...Object.values(content.ships).map((ship) => ship.sprites[stage.heading]),
  ];
  return createEcsWorld<World>({
    content,
    setup,
    difficulty: content.difficulties[setup.difficulty],
    script: setup.lesson ? [...content.lesson, ...stage.script] : stage.script,
    map: stage.map && parseMap(stage.map, stage.field),
    tables: {
      enemies: new Table('enemy', content.enemies),
      patterns: new Table('pattern', content.patterns),
      bullets: new Table('bullet', content.bullets),
      weapons: new Table('weapon', content.weapons),
      ships: new Table('ship', content.ships),
      pickups: new Table('pickup', content.pickups),
      sprites: new Table('sprite', Object.fromEntries(sprites.map((sprite) => [sprite, sprite]))),
    },
    // Ids start at 1, and a boss may take one place beyond the capacity.
    components: createComponents(bullets + actors + LIMITS.players + 2),
    state: createState(stage, setup),
    actors: new Map(),
    bullets: { live: [], parked: [], all: [] },
    events: [],
    sorted: new Map(),
    grids: [new Grid(stage.field), new Grid(stage.field)],
  });
}

function blankContent(): Content {
  const header = { format: STAGE_FORMAT, version: STAGE_VERSION, id: 'blank', name: 'Blank' };
  return {
    ...builtIn.library,
    stage: { ...validate(stageSchema, { ...header, script: [{ do: 'calm' }] }), script: [] },
  };
}
