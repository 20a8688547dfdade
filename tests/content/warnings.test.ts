import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { checkStage } from '../../src/content/check-stage.js';
import { checksum, createGame, parseStage, step } from '../../src/index.js';
import { enemyWith, ROOM, stageWith, utf8 } from './stages.js';

const METEOR = { do: 'spawn', enemy: 'meteor' };
const SPAWN = { do: 'spawn', enemy: 'a' };
const BOSS = { do: 'boss', enemy: 'a' };
const FORMATION = { do: 'formation', rows: [['a']], columns: 2 };
const POPULATE = { do: 'populate', enemy: 'a', tile: 'T' };
const STREAM = [
  { do: 'stream', enemies: ['meteor'], every: 30 },
  { do: 'calm', wait: 300 },
];
const MAP = { rows: ROOM.map((row) => row.replace('1', ' ')) };
const LINE = {
  points: [
    { x: 100, y: 0 },
    { x: 100, y: 200 },
    { x: 200, y: 200 },
  ],
};
const WEAVE = { width: 40, period: 60 };

const boss = (phase = {}) => ({ title: 'B', x: 0.5, y: 0.2, phases: [{ name: 'P', health: 9, ...phase }] });
const withEnemy = (fields, use = SPAWN, more = {}) => ({
  enemies: { a: enemyWith(fields) },
  script: [use].flat(),
  ...more,
});
const withGun = (emitter, pattern = {}, use = 'gun') =>
  withEnemy({ speed: 2, [use]: 'p' }, SPAWN, {
    patterns: { p: { emitters: [{ shape: 'fan', ...emitter }], ...pattern } },
  });
const withPath = (path, group = {}) =>
  withEnemy({}, { ...SPAWN, path: 'p', ...group }, { paths: { p: { ...LINE, ...path } } });
const withPart = (fields, part = {}) => ({
  script: [BOSS],
  enemies: { a: enemyWith({ boss: boss({ parts: [{ enemy: 'b', x: 40, y: 0, ...part }] }) }), b: enemyWith(fields) },
});
const lockedRoom = (row, gates = {}) => ({
  field: { width: 320, height: 320 },
  map: { rows: [row.padEnd(8, '.'), ...Array(7).fill('########')] },
  script: [{ do: 'gates', tile: 'g', lock: 'k', ...gates }, { do: 'populate', enemy: 'gate-lock', tile: 'k' }, METEOR],
});
const stopping = (row) => ({
  heading: 'right',
  field: { width: 320, height: 320 },
  map: { rows: [row.padEnd(20, '.'), ...Array(7).fill('.')] },
  script: [{ do: 'scroll', speed: 1, stop: 'T' }, { do: 'await', until: 'place', tile: '1' }, METEOR],
});
const steps = (...script) => ({ script });

function warningsOf(fields) {
  const { faults, warnings } = checkStage(utf8(JSON.stringify(stageWith({ script: [METEOR], ...fields }))));
  expect(faults).toEqual([]);
  return warnings.map(({ path, reason }) => `${path.join('.')}: ${reason}`);
}

/** How a stage goes for a ship that sits and fires. */
function played(stage) {
  const world = createGame({ stage, invulnerable: true });
  return Array.from({ length: 200 }, () => {
    step(world, [{ fire: true }]);
    return checksum(world);
  });
}

describe('a field that is said to do nothing changes nothing in play:', () => {
  it.each([
    ['enemies.a.weave', 'no "speed"', withEnemy({ weave: WEAVE }, POPULATE, { map: MAP })],
    [
      'enemies.a.chase',
      'what "falls"',
      withEnemy({ speed: 1, falls: true, chase: { ticks: 99, turn: 2 } }, SPAWN, { gravity: 0.1 }),
    ],
    ['enemies.a.weave', 'a boss moves', withEnemy({ weave: WEAVE, boss: boss() }, BOSS)],
    ['enemies.a.health', 'each phase', withEnemy({ health: 500, boss: boss() }, BOSS)],
    ['enemies.a.speed', 'keeps to its slot', withEnemy({ speed: 3 }, FORMATION)],
    ['enemies.b.weave', 'a part moves', withPart({ weave: WEAVE })],
    ['enemies.b.path', 'a part moves', { ...withPart({ path: 'p' }), paths: { p: LINE } }],
    [
      'enemies.a.weave',
      'never ends',
      withEnemy({ weave: WEAVE, path: 'p' }, SPAWN, { paths: { p: { ...LINE, loop: {} } } }),
    ],
    [
      'enemies.a.speed',
      'of its own',
      withEnemy({ speed: 9, path: 'p' }, SPAWN, { paths: { p: { ...LINE, speed: 2 } } }),
    ],
    ['enemies.a.terrain', 'no "map"', withEnemy({ speed: 2, terrain: 'bounce' })],
    ['enemies.a.clings', 'on a tile', withEnemy({ speed: 2, clings: true })],
    ['enemies.a.shots', 'neither a part', withEnemy({ speed: 2, shots: 'pass' })],
    ['enemies.a.secret', '"glance"', withEnemy({ speed: 2, shots: 'glance', secret: true }, { ...SPAWN, at: 0.5 })],
    [
      'enemies.a.explodes',
      'never killed',
      withEnemy({ speed: 2, goal: true, explodes: { radius: 50, damage: 5 } }, { ...SPAWN, at: 0.5 }),
    ],
    ['enemies.a.drop', '"glance"', withEnemy({ speed: 2, shots: 'glance', drop: 'heal' }, { ...SPAWN, at: 0.5 })],
    ['enemies.a.weave', '"width" is 0', withEnemy({ speed: 2, weave: { ...WEAVE, width: 0 } })],
    ['patterns.p.paced', 'no "sharedFire"', withGun({}, { paced: true })],
    ['patterns.p.emitters.0.turn', 'no "repeat"', withGun({ turn: 10 })],
    ['patterns.p.emitters.0.spread', '"count" is 1', withGun({ spread: 40 })],
    ['patterns.p.emitters.0.alternate', 'own mirror image', withGun({ alternate: true })],
    ['patterns.p.emitters.0.repeat', 'each emitter once', withGun({ repeat: 5 }, {}, 'farewell')],
    [
      'bullets.b.blast',
      "players' shots",
      { ...withGun({ bullet: 'b' }), bullets: { b: { sprite: 'tank', radius: 4, blast: 90 } } },
    ],
    ['paths.p.points.0.ticks', 'the first', withPath({ points: LINE.points.with(0, { x: 9, y: 0, ticks: 50 }) })],
    ['paths.p.mirror', 'mirror image', withPath({ mirror: 'y' })],
    ['script.0.gap', '"count" is 1', steps({ ...METEOR, gap: 20 })],
    ['script.0.flip', 'no "path"', steps({ ...METEOR, flip: true })],
    ['script.0.from', 'where its path does', withPath({}, { from: 'left' })],
    ['script.0.floor', 'no "sooner"', steps({ ...STREAM[0], floor: 10 }, STREAM[1])],
    ['script.0.lower', 'no formation comes before', withEnemy({}, { ...FORMATION, lower: 30 })],
    ['sharedFire', '"paced"', { ...withGun({}), sharedFire: { cooldown: 500, shots: 1 } }],
    ['pressure.faster', 'no "ticks" or "points"', { pressure: { faster: 1 } }],
    ['pressure.more', '"maxCap"', { script: STREAM, pressure: { ticks: 9, more: 5, faster: 0.1 } }],
  ])('%s, as %s', (path, reason, fields) => {
    expect(warningsOf(fields)).toEqual([expect.stringMatching(`^${path}: this does nothing: .*${reason}`)]);
    const without = structuredClone(stageWith({ script: [METEOR], ...fields }));
    const keys = path.split('.');
    delete keys.slice(0, -1).reduce((outer, key) => outer[key], without)[keys.at(-1)];
    expect(played(stageWith({ script: [METEOR], ...fields }))).toEqual(played(without));
  });
});

describe('what is surely unmeant is warned of:', () => {
  const DIVE = { every: 60, speed: 3 };
  const corridor = (...script) => ({ heading: 'right', field: { width: 320, height: 800 }, map: MAP, script });
  const quest = (type, goal, more = {}) => ({ quests: [{ type, goal }], ...more });
  it.each([
    ['enemies.a.dive', 'in no formation', withEnemy({ speed: 2, dive: DIVE })],
    ['enemies.a.falls', 'no "gravity"', withEnemy({ speed: 2, falls: true })],
    ['enemies.a.trap', 'no "gravity"', withEnemy({ trap: { range: 50 } }, [POPULATE, METEOR], { map: MAP })],
    ['enemies.a.boss', 'brings it in', withEnemy({ boss: boss() }, FORMATION)],
    ['enemies.a.faces', 'keeps to its slot', withEnemy({ faces: 'down' }, FORMATION)],
    ['enemies.a.shots', 'ever being cleared', withEnemy({ speed: 2, role: 'objective', shots: 'glance' })],
    ['enemies.a.boss.phases.0', 'can never end', withPart({ shots: 'glance' }, { shields: true })],
    ['enemies.a.boss.phases.0.parts.0.mirror', 'same place', withPart({}, { mirror: 'y' })],
    ['enemies.a', 'never used', withEnemy({ weave: WEAVE }, METEOR)],
    ['paths.p', 'never used', { paths: { p: LINE } }],
    ['paths.p.points.2', 'never reached', withPath({ loop: { to: 1 } })],
    ['patterns.p.life', 'no script', withGun({}, { life: 60 })],
    ['patterns.p.routines.spare', 'never used', withGun({}, { script: [{ do: 'fire' }], routines: { spare: [] } })],
    [
      'patterns.p.script.1',
      'never reached',
      withGun({}, { script: [{ do: 'repeat', every: 9, steps: [] }, { do: 'fire' }] }),
    ],
    ['patterns.p.emitters.0.count', 'no "spread"', withGun({ count: 5 })],
    ['patterns.p.emitters.0.gap', 'no way through', withGun({ shape: 'wall', spacing: 12, gap: 0 })],
    ['script.0.count', 'same place at once', steps({ ...METEOR, count: 5, at: 0.3 })],
    ['script.0.angle', 'never come into view', steps({ ...METEOR, angle: 180 })],
    [
      'script.0',
      '"capacity" is 16',
      withEnemy({}, { ...FORMATION, columns: 20 }, { capacity: { bullets: 99, actors: 16 } }),
    ],
    ['script.0', 'lands at once', withEnemy({}, { ...FORMATION, top: 700 })],
    ['script.0', 'takes the place', withEnemy({}, [FORMATION, FORMATION])],
    ['script.0.rows.0.2', 'only 2 "columns"', withEnemy({}, { ...FORMATION, rows: [['a', 'a', 'a']] })],
    [
      'script.0.entrance.paths.0',
      'never ends',
      withEnemy({}, { ...FORMATION, entrance: { paths: ['p'] } }, { paths: { p: { ...LINE, loop: {} } } }),
    ],
    ['script.0', 'never be cleared while', steps(STREAM[0])],
    ['script.0', 'before its first enemy', steps(STREAM[0], { do: 'calm' })],
    ['script.0', 'no "repeat"', steps({ do: 'mark' }, METEOR)],
    ['script.1', 'waits for nothing', steps(METEOR, { do: 'await', until: 'objectives' })],
    ['script.1', 'nothing halts the view', steps({ do: 'scroll', speed: 1 }, { do: 'await', until: 'halt' })],
    [
      'script.1',
      'neither leaves',
      withEnemy({ shots: 'glance', path: 'p' }, [SPAWN, { do: 'await', until: 'clear' }], {
        paths: { p: { ...LINE, loop: {} } },
      }),
    ],
    [
      'script.1',
      'does not scroll to',
      corridor({ do: 'scroll', speed: 1, towards: 'left' }, { do: 'await', until: 'place', tile: 'T' }),
    ],
    ['script.0', 'cannot move up', corridor({ do: 'scroll', speed: 1, towards: 'up', stop: 'T' }, METEOR)],
    ['script.1', 'stops at "T"', stopping('S..T.....1')],
    ['script.0', 'behind these gates', lockedRoom('S g k')],
    ['script.0', 'behind these gates', lockedRoom('Skg k')],
    [
      'script.0',
      'at that end of the map',
      { ...stopping('S'), script: [{ do: 'scroll', speed: 1, towards: 'left' }, METEOR] },
    ],
    [
      'paths.p',
      'loops for ever off screen',
      withPath({ loop: { from: 1 }, points: [99, -200, -400].map((y) => ({ x: 99, y })) }),
    ],
    [
      'script.1',
      'no phase 1',
      withEnemy({ boss: boss() }, [
        { ...BOSS, alongside: true },
        { do: 'await', until: 'phase', phase: 1 },
      ]),
    ],
    [
      'script.0',
      'inside a wall',
      withEnemy({ boss: boss({ patrol: { width: 0, height: 0, period: 60 } }) }, BOSS, {
        field: { width: 320, height: 320 },
        map: { rows: [...Array(7).fill('########'), 'S'] },
      }),
    ],
    ['script.0', 'never open', corridor({ do: 'gates', tile: 'T' }, METEOR)],
    ['script.0', 'nothing to change', steps({ do: 'shift' }, METEOR)],
    ['script.0.over', 'takes no time', steps({ do: 'scene', place: 'core', transition: 'cut', over: 9 }, METEOR)],
    ['script', 'cleared at once', steps({ do: 'pickup', pickup: 'heal' })],
    ['script.0', 'always runs out', steps({ do: 'countdown', ticks: 60 }, { ...METEOR, wait: 90 })],
    ['timeLimit', 'never be cleared', { timeLimit: 60, script: [{ ...METEOR, wait: 90 }] }],
    ['map.rows.10', 'the mark "T"', { map: MAP }],
    ['fireMargin', 'no part of the field', { fireMargin: 300 }],
    ['supplies.0.urgent', 'longer than', { supplies: [{ pickups: ['heal'], every: 60, urgent: 90 }] }],
    ['quests.0', 'to be had is 2', quest('kills', 3, withPart({}))],
    ['quests.0', 'to be had is 2', quest('parts', 3, withPart({}, { mirror: 'x' }))],
    ['quests.0', 'to be had is 0', quest('gems', 1)],
    ['quests.0', 'no enemy fires', quest('grazes', 1)],
    ['quests.0', 'take 10 seconds', quest('par', 9, steps({ ...METEOR, wait: 600 }))],
    ['quests.0', 'endless', quest('hits', 0, steps({ do: 'mark' }, { ...METEOR, wait: 60 }, { do: 'repeat' }))],
  ])('%s: %s', (path, reason, fields) => {
    expect(warningsOf(fields)).toEqual([expect.stringMatching(`^${path}: .*${reason}`)]);
  });
});

describe('a heavy stage opens, with a warning:', () => {
  const ROOMY = { capacity: { bullets: 60_000, actors: 1000 } };
  const HOVERING = { speed: 2, hover: { depth: 100, ticks: 9000 } };
  const crowd = (groups) => Array(groups).fill({ ...SPAWN, count: 50 });
  const ring = (into) => ({ emitters: [{ shape: 'ring', count: 30, split: into && { after: 5, into } }] });
  const gunner = (patterns) => withEnemy({ ...HOVERING, gun: 'p' }, SPAWN, { ...ROOMY, patterns });
  it.each([
    ['27000 bullets', gunner({ p: { ...ring('q'), cooldown: 9000 }, q: ring('r'), r: ring() })],
    ['bullets', gunner({ p: { cooldown: 2, emitters: [{ shape: 'ring', count: 40, speed: 0.2 }] } })],
    [
      'times over',
      gunner({ p: { cooldown: 9, emitters: [{ shape: 'beam', count: 9, spread: 90, width: 150, ticks: 900 }] } }),
    ],
    ['times over', withEnemy({ ...HOVERING, scale: 4, radius: 150 }, crowd(3))],
    ['bullets', gunner({ p: { script: [{ do: 'repeat', every: 2, steps: [{ do: 'fire', ring: 40, speed: 0.2 }] }] } })],
    [
      'bullets',
      gunner({ p: { script: [{ do: 'fire', repeat: 900, every: '1 + $rand', ring: '30 + $rank * 20', speed: 0.2 }] } }),
    ],
    ['times over', gunner({ p: { script: [{ do: 'fire', repeat: 90, every: 2, ring: 8, speed: 0.2, size: 6 }] } })],
    ['mending', withEnemy({ ...HOVERING, mend: { every: 1, range: 900, amount: 1 } }, crowd(8), ROOMY)],
    ['enemies', withEnemy(HOVERING, [{ do: 'mark' }, { ...SPAWN, count: 20, wait: 60 }, { do: 'repeat' }], ROOMY)],
  ])('%s (%#)', (what, fields) => {
    expect(warningsOf(fields)).toEqual([
      expect.stringMatching(`^script.\\d+: this can slow the game badly: .*${what}`),
    ]);
  });

  it('unless its capacity, or its waits, keep it light', () => {
    expect(
      warningsOf({ ...gunner({ p: { ...ring('q'), cooldown: 9000 }, q: ring('r'), r: ring() }), capacity: undefined }),
    ).toEqual([]);
    const waves = crowd(20).flatMap((group) => [group, { do: 'await', until: 'clear' }]);
    expect(warningsOf(withEnemy(HOVERING, waves, ROOMY))).toEqual([]);
  });
});

describe('there is no warning', () => {
  it('of an awaited mark that shows before the view stops', () => {
    expect(warningsOf(stopping('S......T..1'))).toEqual([]);
  });

  it('of a lock before its gates, or behind gates that open in turn', () => {
    expect(warningsOf(lockedRoom('S k g'))).toEqual([]);
    expect(warningsOf(lockedRoom('S g k', { cycle: { open: 90, closed: 90 } }))).toEqual([]);
  });

  const files = ['assets/stages', 'docs/examples'].flatMap((folder) =>
    readdirSync(folder)
      .filter((file) => file.endsWith('.json'))
      .map((file) => `${folder}/${file}`),
  );
  it.each(files)('of %s, even with its defaults written out', (file) => {
    expect(checkStage(readFileSync(file)).warnings).toEqual([]);
    expect(checkStage(utf8(JSON.stringify(parseStage(readFileSync(file))))).warnings).toEqual([]);
  });

  it.each(
    Object.entries({
      'a field that acts in one of two uses': withEnemy({ speed: 2, weave: WEAVE, dive: { every: 60, speed: 3 } }, [
        SPAWN,
        FORMATION,
      ]),
      'a behaviour that begins when a path ends': withEnemy({ weave: WEAVE, path: 'p' }, SPAWN, { paths: { p: LINE } }),
      'falling once gravity has come': withEnemy({ falls: true }, [{ do: 'shift', gravity: 0.1 }, SPAWN]),
      "the game's own enemies, however they are used": steps({ ...FORMATION, rows: [['zipper']] }),
      'a quest that a stream can meet': { script: STREAM, quests: [{ type: 'kills', goal: 9 }] },
    }),
  )('of %s', (_, fields) => {
    expect(warningsOf(fields)).toEqual([]);
  });
});

it('gives faults and warnings as data, each with its line and column, in the order of the file', () => {
  const file = (gap) =>
    utf8(
      `{ "format": "starwake-stage", "version": 2, "id": "a", "name": "A",\n"pressure": { "faster": 1 },\n"script": [{ "do": "spawn", "enemy": "meteor", "gap": ${gap} }] }`,
    );
  const gap = { path: ['script', 0, 'gap'], line: 3, column: 55, reason: expect.any(String) };
  const pressure = { path: ['pressure', 'faster'], line: 2, column: 25, reason: expect.any(String) };
  expect(checkStage(file(9))).toEqual({ stage: parseStage(file(9)), faults: [], warnings: [pressure, gap] });
  expect(checkStage(file(-9))).toEqual({ faults: [gap], warnings: [] });
  expect(checkStage(utf8('')).faults).toMatchObject([{ line: 1, column: 1 }]);
});

it.each([
  ['script.0: on the rail', { flight: 'rail', ...steps({ do: 'shift', heading: 'right' }, METEOR) }],
  ['script.0: thrust needs', { flight: 'thrust', gravity: 0.1, ...steps({ do: 'shift', gravity: 0 }, METEOR) }],
  [
    'phases.0: on the rail',
    withEnemy({ boss: boss({ flight: 'rail', cues: [{ do: 'shift', heading: 'right' }] }) }, BOSS),
  ],
  [
    'phases.0.flight: this does nothing',
    withEnemy({ boss: boss({ flight: 'rail', cues: [{ do: 'shift', flight: 'free' }] }) }, BOSS),
  ],
  [
    'paths.p: its points are in pixels',
    withPath({
      points: [
        { x: 0.2, y: 0 },
        { x: 0.8, y: 1 },
      ],
    }),
  ],
  [
    'paths.p: this lies off screen',
    withPath({
      points: [
        { x: 900, y: 0 },
        { x: 990, y: 99 },
      ],
    }),
  ],
  [
    'phases.0.path: this path ends off screen',
    withEnemy({ boss: boss({ path: 'p' }) }, BOSS, {
      paths: {
        p: {
          points: [
            { x: 9, y: 9 },
            { x: 9, y: -99 },
          ],
        },
      },
    }),
  ],
  [
    'script.1: this does nothing: the stage is cleared',
    steps({ do: 'calm', wait: 99 }, { do: 'countdown', ticks: 99 }),
  ],
])('warns of a journey that goes wrong: %s', (warning, fields) => {
  expect(warningsOf(fields)).toEqual([expect.stringContaining(warning)]);
});
