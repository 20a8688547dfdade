import { createWorld as createEcsWorld } from 'bitecs';
import { createScriptComponents, type ScriptComponents } from '../components/bullet-scripts.js';
import { type Components, createComponents } from '../components/index.js';
import { type Store, withSharedShapes } from '../components/store.js';
import { compileScripts } from '../content/bullet-scripts/compile.js';
import type { Program } from '../content/bullet-scripts/instructions.js';
import { bulletKinds } from '../content/bullet-scripts/styles.js';
import type { Content } from '../content/content.js';
import { LIMITS } from '../content/limits.js';
import type { BulletKind } from '../content/schema/bullet.js';
import type { EnemyKind } from '../content/schema/enemy.js';
import type { Difficulty, PickupKind, Ship } from '../content/schema/library.js';
import type { FlightPath } from '../content/schema/path.js';
import type { Pattern } from '../content/schema/pattern.js';
import type { Step } from '../content/schema/script.js';
import type { Setup } from '../content/schema/setup.js';
import { MOST_WINGMEN, type Weapon } from '../content/schema/weapon.js';
import { headingsOf, mapOf } from '../content/script-facts.js';
import type { TileMap } from '../content/tile-map.js';
import type { GameEvent } from './events.js';
import { Grid } from './grid.js';
import { createQueues, type Queues } from './queues.js';
import type { Route } from './route.js';
import { createState, type State } from './state.js';
import { Table } from './table.js';
import { Terrain } from './terrain.js';

/** The sprites that the rules name themselves. */
export const RULE_SPRITES = {
  beam: 'beam',
  beamWarning: 'beam-warning',
  beacon: 'beacon',
  gate: 'gate',
  muzzle: 'fx-glow',
} as const;

export type System = (world: World) => void;

/** What one query last found, until an entity enters or leaves it. */
export interface QueryCache {
  readonly terms: readonly object[];
  matches: readonly number[] | undefined;
  sorted: { actors: readonly number[]; hasBullet: Uint8Array | undefined } | undefined;
}

export interface World {
  // Fixed for the run.
  readonly content: Content;
  readonly setup: Setup;
  readonly difficulty: Difficulty;
  readonly script: readonly Step[];
  readonly map: TileMap | undefined;
  readonly program: Program;
  readonly tables: {
    enemies: Table<EnemyKind>;
    patterns: Table<Pattern>;
    bullets: Table<BulletKind>;
    weapons: Table<Weapon>;
    ships: Table<Ship>;
    pickups: Table<PickupKind>;
    paths: Table<FlightPath>;
    sprites: Table<string>;
  };
  /** A programmer's own systems, by the phase of the tick that they end. */
  readonly addedSystems: Map<string, System[]>;

  // The state.
  readonly components: Components & ScriptComponents;
  state: State;
  /** Every entity but the bullets, by spawn order. */
  readonly actors: Map<number, number>;
  /** Private to core/bullets.ts. */
  readonly bulletPool: { flying: number[]; parked: number[]; extras: Store[] };

  // Worked out afresh, and never saved.
  events: GameEvent[];
  queues: Queues;
  /** Private to core/query.ts, which files each under its first term. */
  readonly queries: Map<object, QueryCache[]>;
  /** The broad phase: one grid of targets for each side. */
  readonly grids: readonly Grid[];
  /** The map, with the barriers that stand in this tick. */
  readonly terrain: Terrain | undefined;
  /** The paths that have been flown so far, by id. */
  readonly routes: Map<number, Route>;
}

/** A world with no entities in it. */
export function buildWorld(content: Content, setup: Setup): World {
  const { stage } = content;
  const { actors, bullets } = stage.capacity;
  const map = mapOf(content);
  const sprites = [
    ...Object.values(RULE_SPRITES),
    ...[content.enemies, content.pickups].flatMap((kinds) => Object.values(kinds).map((kind) => kind.sprite)),
    ...Object.values(content.enemies).flatMap(({ boss }) => boss?.phases.flatMap(({ sprite }) => sprite ?? []) ?? []),
    ...Object.values(content.ships).flatMap((ship) => headingsOf(content).map((heading) => ship.sprites[heading])),
    ...Object.values(content.ships).flatMap(({ wingmen }) => wingmen?.sprite ?? []),
  ];
  const program = compileScripts(Object.values(content.patterns));
  // Ids start at 1, and a boss may take one place beyond the capacity.
  const ids = bullets + actors + LIMITS.players * (1 + MOST_WINGMEN) + (content.tuning.stardust?.most ?? 0) + 2;
  return createEcsWorld<World>({
    content,
    setup,
    difficulty: content.difficulties[setup.difficulty],
    script: setup.lesson ? [...content.lesson, ...stage.script] : stage.script,
    map,
    program,
    tables: {
      enemies: new Table('enemy', content.enemies),
      patterns: new Table('pattern', content.patterns),
      bullets: new Table('bullet', bulletKinds(content)),
      weapons: new Table('weapon', content.weapons),
      ships: new Table('ship', content.ships),
      pickups: new Table('pickup', content.pickups),
      paths: new Table('path', content.paths),
      sprites: new Table('sprite', Object.fromEntries(sprites.map((sprite) => [sprite, sprite]))),
    },
    addedSystems: new Map(),
    components: withSharedShapes({
      ...createComponents(ids),
      ...createScriptComponents(program.instructions.length > 0 ? ids : 0, program.stackSize),
    }),
    state: createState(stage, setup),
    actors: new Map(),
    bulletPool: { flying: [], parked: [], extras: [] },
    events: [],
    queues: createQueues(),
    queries: new Map(),
    grids: [new Grid(stage.field), new Grid(stage.field)],
    terrain: map && new Terrain(map),
    routes: new Map(),
  });
}
