import fc from 'fast-check';
import { expect, it } from 'vitest';
import { builtIn } from '../../src/content/built-in.js';
import { checkStage } from '../../src/content/check-stage.js';
import { enemySchema } from '../../src/content/schema/enemy.js';
import { DIFFICULTIES } from '../../src/content/schema/fields.js';
import { pathSchema } from '../../src/content/schema/path.js';
import { patternSchema } from '../../src/content/schema/pattern.js';
import { stepSchema } from '../../src/content/schema/script.js';
import { stageSchema } from '../../src/content/schema/stage.js';
import { bulletsOf } from '../../src/core/bullets.js';
import { actorsInCapacity } from '../../src/core/entities.js';
import { query } from '../../src/core/query.js';
import { verifyReplay } from '../../src/game/replays/playback.js';
import { Recorder } from '../../src/game/replays/recording.js';
import { decodeReplay, encodeReplay } from '../../src/game/replays/replay-file.js';
import { createGame, parseStage } from '../../src/index.js';
import { readOrRefuse } from './corruption.js';
import { ROOM, stageWith, utf8 } from './stages.js';

const actionsOf = (schema) => schema.pipe?.flatMap((item) => (item.pipe ? actionsOf(item) : [item])) ?? [];

const INNER_SCRIPTS = [
  [{ do: 'fire', ring: 3 }],
  [
    { do: 'steer', speed: 0, ticks: 9 },
    { do: 'run', routine: 'one' },
  ],
];

/** Values drawn from a schema itself, so that a new field is fuzzed too. Numbers favour their bounds. */
function valuesOf(schema, names) {
  const action = (type) => actionsOf(schema).find((item) => item.type === type);
  const inner = (part) => valuesOf(part, names);
  switch (schema.type) {
    case 'optional':
      return fc.oneof(fc.constant(undefined), inner(schema.wrapped));
    case 'strict_object':
      return fc.record(Object.fromEntries(Object.entries(schema.entries).map(([key, part]) => [key, inner(part)])));
    case 'variant':
      return fc.oneof(...schema.options.map(inner));
    case 'array':
      return fc.array(inner(schema.item), {
        minLength: action('min_length').requirement,
        maxLength: Math.max(2, action('min_length').requirement + 1),
      });
    case 'lazy':
      return fc.constantFrom(...INNER_SCRIPTS);
    case 'union':
      return fc.oneof(inner(schema.options[0]), fc.constantFrom('$rand * 9', '1 / ($i - 1)', '$n * $1 - $rank'));
    case 'record':
      return fc.record({ T: inner(schema.value) });
    case 'literal':
      return fc.constant(schema.literal);
    case 'picklist':
      return fc.constantFrom(...schema.options);
    case 'boolean':
      return fc.boolean();
    case 'number': {
      const [min, max] = [action('min_value').requirement, action('max_value').requirement];
      const modest = fc.nat(30).map((n) => Math.min(max, Math.max(min, 0) + (max > 2 ? n : n / 30)));
      return fc.oneof({ weight: 5, arbitrary: modest }, { weight: 1, arbitrary: fc.constantFrom(min, max) });
    }
    default: {
      const form = action('regex')?.requirement ?? /./;
      return fc.constantFrom(
        ...(names[action('metadata')?.metadata.names] ?? ['T', '#ff8000'].filter((text) => form.test(text))),
      );
    }
  }
}

const { bullets, pickups, weapons } = builtIn.library;
const NAMES = {
  bullets: Object.keys(bullets),
  pickups: Object.keys(pickups),
  weapons: Object.keys(weapons),
  sprites: ['tank'],
  paths: ['way'],
  speakers: ['voice'],
  places: ['dawn', 'core'],
  tracks: ['siege'],
};
const drawn = (schema, names = {}) => valuesOf(schema, { ...NAMES, ...names });
const FIELDS = 'heading flight gravity shield loadout fireMargin sharedFire pressure supplies quests'.split(' ');

const BASE = { sprite: 'tank', radius: 10, speed: 1 };
const enemy = (enemies) =>
  drawn(enemySchema, { enemies, patterns: ['gun', 'dot'] }).map((kind) => ({
    ...kind,
    farewell: kind.farewell && 'dot',
  }));
const entrant = (kind) => ({
  ...kind,
  speed: kind.speed || 1,
  boss: undefined,
  role: kind.role === 'wall' ? 'foe' : kind.role,
});
const DOT = { emitters: [{ shape: 'fan' }] };
const PHASES = [{ name: 'P', health: 1, gun: 'gun' }];

/** A step without what this stage could not give it, or none. */
function playable(step, map) {
  if (!map && ['populate', 'gates', 'open', 'shut', 'follow'].includes(step.do)) return [];
  if (step.do === 'await') step.phase = step.until === 'phase' ? 1 : undefined;
  if (step.do === 'await')
    return step.until !== 'place' ? { ...step, tile: undefined } : map ? { ...step, tile: '1' } : [];
  if (step.do === 'scroll') return { ...step, stop: map && step.stop };
  return step.do === 'shift' && step.flight === 'thrust' ? { ...step, gravity: 0.1 } : step;
}

/** A pattern, less each field that the game finds fault with. */
function firable({ bulletml: _xml, routines, ...fields }) {
  const drawnPattern = {
    ...fields,
    emitters: fields.emitters?.length ? fields.emitters : DOT.emitters,
    routines: { one: routines?.T ?? [] },
  };
  const gun = JSON.parse(
    JSON.stringify(drawnPattern)
      .replaceAll('"routine":"T"', '"routine":"one"')
      .replaceAll('"routine":"#ff8000"', '"routine":"one"'),
  );
  for (let round = 0; round < 3; round++) {
    for (const { path } of checkStage(utf8(JSON.stringify(stageWith({ patterns: { gun, dot: DOT } })))).faults) {
      const holder = path.slice(2, -1).reduce((value, key) => value?.[key], gun) ?? {};
      if (Array.isArray(holder)) holder[path.at(-1)] = 1;
      else delete holder[path.at(-1)];
    }
  }
  return gun;
}

const stages = fc
  .record({
    ...Object.fromEntries(FIELDS.map((field) => [field, drawn(stageSchema.entries[field])])),
    field: fc.constantFrom(undefined, { width: 320, height: 320 }, { width: 800, height: 400 }),
    map: fc.constantFrom(undefined, { rows: ROOM }, { rows: ROOM, tile: 128 }),
    capacity: fc.constantFrom({ bullets: 16, actors: 16 }, { bullets: 300, actors: 60 }),
    enemies: fc.record({ base: fc.constant(BASE), small: enemy(['base']), large: enemy(['small']) }),
    patterns: fc.record({
      dot: fc.constant(DOT),
      gun: drawn(patternSchema, { patterns: ['dot'] }).map(firable),
    }),
    paths: fc.record({ way: drawn(pathSchema, { patterns: ['gun'] }) }),
    script: fc.array(drawn(stepSchema, { enemies: ['small', 'large'] }), { minLength: 3, maxLength: 9 }),
    loops: fc.boolean(),
  })
  .map(({ loops, script, enemies, paths: { way }, ...fields }) => {
    // Mends the commonest faults that span fields, so that most stages are played rather than refused.
    const steps = script
      .filter((step) => step.do !== 'repeat')
      .map((step) => ({ ...step, wait: (step.wait ?? 0) % 31, arena: undefined }))
      .map((step) => (step.do.endsWith('boss') ? { ...step, enemy: 'chief' } : step))
      .map((step) => (step.do === 'spawn' && step.at === undefined ? { ...step, to: undefined } : step))
      .map((step) => (step.renews ? { ...step, renews: enemies[step.enemy].role === 'objective' } : step))
      .flatMap((step) => playable(step, fields.map));
    const boss = enemies.large.boss ?? { title: 'B', x: 0.5, y: 0.5, phases: PHASES };
    const phases = boss.phases.map((phase) => ({
      ...phase,
      cues: phase.cues?.flatMap((cue) => playable({ ...cue, wait: 0 }, fields.map)),
    }));
    return stageWith({
      ...fields,
      gravity: fields.gravity || 0.1,
      paths: { way: { ...way, loop: way.loop && { times: way.loop.times } } },
      speakers: { voice: { name: 'V', portrait: 'tank' } },
      enemies: {
        ...enemies,
        small: entrant(enemies.small),
        large: entrant(enemies.large),
        chief: { ...enemies.large, boss: { ...boss, phases } },
      },
      script: [
        ...(fields.map ? [{ do: 'gates', tile: 'T' }] : []),
        { do: 'mark' },
        { do: 'spawn', enemy: 'large' },
        ...steps,
        ...(loops ? [{ do: 'repeat', wait: 20 }] : []),
      ],
    });
  });

const setups = fc.record({
  seed: fc.nat(),
  players: fc.integer({ min: 1, max: 4 }),
  difficulty: fc.constantFrom(...DIFFICULTIES),
  invulnerable: fc.boolean(),
});

it('plays any valid stage within its capacity, with finite positions, to a replay that verifies', () => {
  const RUNS = 90;
  let played = 0;
  const play = (file, setup) => {
    const stage = readOrRefuse('stage', () => parseStage(utf8(JSON.stringify(file))));
    if (!stage) return;
    played++;
    const world = createGame({ stage, ...setup });
    const recorder = new Recorder(world);
    const { x, y } = world.components.Position;
    for (let tick = 0; tick < 360; tick++) {
      recorder.step(Array(4).fill({ x: ((tick >> 5) % 3) - 1, y: ((tick >> 6) % 3) - 1, fire: true, nova: true }));
      const lost = [...world.actors.values(), ...bulletsOf(world)].filter(
        (entity) => !Number.isFinite(x[entity] + y[entity]),
      );
      const isOver =
        actorsInCapacity(world) > stage.capacity.actors + 1 ||
        query(world, [world.components.Mote]).length > world.content.tuning.stardust.most ||
        bulletsOf(world).length > stage.capacity.bullets;
      if (lost.length > 0 || isOver)
        expect.unreachable(`tick ${tick}: ${lost.length} lost, ${world.actors.size} actors`);
    }
    expect(verifyReplay(decodeReplay(encodeReplay(recorder.replay()))).mismatch).toBeUndefined();
  };
  fc.assert(fc.property(stages, setups, play), { seed: 11, numRuns: RUNS, endOnFailure: true });
  expect(played).toBeGreaterThan(RUNS / 2);
});
