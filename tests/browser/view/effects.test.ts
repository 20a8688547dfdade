import { describe, expect, it } from 'vitest';
import { Effects, MOST_EFFECTS } from '../../../src/browser/view/effects.js';
import { BOSS_DEATH_TICKS, showEvent } from '../../../src/browser/view/event-effects.js';
import { createWorld } from '../../../src/game/create-world.js';

const world = createWorld();
const atlas = { art: (name) => ({ textures: [name] }) };
const HERE = { x: 100, y: 100 };
const BOSS_DEATH = { type: 'boss-destroyed', name: 'boss', value: 70 };
const times = (count, event) => Array(count).fill({ value: 30, ...event, x: 500, y: 700 });
const CROWD = [...times(900, { type: 'bullet-cleared' }), ...times(200, { type: 'destroyed' })];

/** Shows events, and returns each tick's stamps until all are over. */
function play(events, scroll = null) {
  world.state.scroll = scroll;
  const effects = new Effects();
  for (const event of events) showEvent(effects, world, event, () => HERE);
  const frames = [];
  const layer = { clear: () => frames.push([]), stamp: (sprite, stamp) => frames.at(-1).push({ sprite, ...stamp }) };
  for (let tick = 0; tick < 2 * BOSS_DEATH_TICKS; tick++)
    effects.draw(layer, atlas, 1, { low: { ...layer, clear() {} } });
  return frames;
}

/** Tick by tick, the sprites that stand just where the event was, without the pieces that it scatters. */
const heartOf = (events) =>
  play(events).map((frame) =>
    frame.filter(({ x, sprite }) => x === HERE.x && !/smoke|spark|debris/.test(sprite)).map(({ sprite }) => sprite),
  );

function expectToSurvive(event, crowd) {
  const alone = heartOf([{ ...event, ...HERE }]);
  expect(alone.flat()).not.toEqual([]);
  expect(heartOf([...crowd, { ...event, ...HERE }, ...crowd])).toEqual(alone);
}

describe('among more effects than there is room for', () => {
  const climaxes = [BOSS_DEATH, { type: 'player-down' }, { type: 'nova' }];
  const signals = [
    { type: 'part-lost', value: 25 },
    { type: 'boss-phase', value: 1 },
    ...['player-hit', 'revive', 'pickup', 'nova-ready', 'warp', 'shift', 'boss-leaves', 'phase-timeout'].map(
      (type) => ({ type }),
    ),
  ];

  it.each([...climaxes, ...signals])('$type outlasts kills and cleared bullets', (event) => {
    expectToSurvive(event, CROWD);
  });

  it.each(climaxes)('$type outlasts lost parts, and the deaths and novas of four players', (event) => {
    const crowd = [...times(200, { type: 'part-lost' }), ...climaxes.slice(1).flatMap((other) => times(2, other))];
    expectToSurvive(event, crowd);
  });

  it.each(['destroyed', 'hit', 'blast'])('%s outlasts cleared bullets', (type) => {
    expectToSurvive({ type, value: 14 }, times(900, { type: 'bullet-cleared' }));
  });

  it('a boss keeps its wreck, its last blast and its sparks', () => {
    const near = play([...CROWD, { ...BOSS_DEATH, ...HERE }, ...CROWD])[BOSS_DEATH_TICKS].filter(({ y }) => y < 400);
    expect(near.map(({ sprite }) => sprite)).toEqual(
      expect.arrayContaining(['boss', 'fx-explosion', 'fx-shock', 'fx-spark', 'fx-debris']),
    );
  });

  it('the count stays bounded, and falls to nothing', () => {
    const frames = play([...CROWD, ...times(2000, { type: 'nova' }), ...times(2000, { type: 'warp' })]);
    const most = Math.max(...frames.map((frame) => frame.length));
    expect(most).toBeGreaterThan(MOST_EFFECTS / 2);
    expect(most).toBeLessThanOrEqual(MOST_EFFECTS);
    expect(frames.at(-1)).toEqual([]);
  });
});

it('shows the death of something large whose centre is out of view, but not of something small there', () => {
  const shown = [200, 10].map((value) => play([{ type: 'destroyed', x: -190, y: 100, value }]).flat().length > 0);
  expect(shown).toEqual([true, false]);
});

it('a gate opens and shuts in different ways, and the events of a journey are small and brief', () => {
  const events = [
    { type: 'gate', value: 1 },
    ...['gate', 'scrape', 'shift', 'boss-leaves', 'phase-timeout'].map((type) => ({ type, value: 0 })),
  ];
  const shown = events.map((event) => play([{ ...event, ...HERE }]));
  const sprites = shown.map((frames) => [...new Set(frames.flat().map(({ sprite }) => sprite))].sort().join());
  expect(new Set([...sprites, '']).size).toBe(events.length + 1);
  for (const frames of shown) {
    expect(Math.max(...frames.map((frame) => frame.length))).toBeLessThanOrEqual(12);
    expect(frames[60]).toEqual([]);
  }
});

it("a boss's wreck keeps up with a view that scrolls, and a gate's glow stays with the gate", () => {
  const events = [BOSS_DEATH, { type: 'gate', value: 1 }].map((event) => ({ ...event, ...HERE }));
  const tenthTick = events.map((event) => play([event], { x: 20, y: 0 })[9]);
  expect(tenthTick.map(([first]) => first.x)).toEqual([HERE.x + 200, HERE.x]);
});
