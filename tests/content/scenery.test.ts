import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { PLACES } from '../../src/content/asset-names.js';
import { placeFaults } from '../../src/content/scene-rules.js';
import { builtInPlaces, placeNamed, weatherKinds } from '../../src/content/scenery.js';
import { readStage } from '../../src/content/stage-file.js';

const stage = (fields) =>
  readStage({ format: 'starwake-stage', version: 2, id: 'a', name: 'A', script: [{ do: 'calm' }], ...fields });
const layered = (layer) => ({
  place: 'mine',
  places: { mine: { layers: [{ picture: 'city/far', depth: 1, ...layer }] } },
});
const boss = (cue) => ({
  enemies: {
    big: {
      sprite: 'tank',
      radius: 30,
      boss: { title: 'Big', x: 0.5, y: 0.2, phases: [{ name: 'One', health: 9, gun: 'aimed-burst', cues: [cue] }] },
    },
  },
  script: [{ do: 'boss', enemy: 'big' }],
});

test('the built-in places and weather name only pictures that there are', () => {
  expect(Object.keys(builtInPlaces)).toEqual(PLACES);
  const weather = Object.values(weatherKinds).map(({ layers }) => ({ layers, pieces: [], landmarks: [] }));
  expect([...Object.values(builtInPlaces), ...weather].flatMap((place) => placeFaults(place, []))).toEqual([]);
});

test.each(PLACES)('%s has at most two layers where there is no GPU', (name) => {
  expect(builtInPlaces[name].layers.filter(({ detail }) => !detail).length).toBeLessThanOrEqual(2);
});

test("a stage's own place replaces a built-in one of the same name", () => {
  const own = stage({ places: { city: { sky: ['#112233'] } } });
  expect([placeNamed('city', own).sky, placeNamed('core', own).horizon]).toEqual([['#112233'], 'core/sky']);
});

test.each([
  [{ place: 'cty' }, /place: unknown place "cty".*"city"/],
  [{ script: [{ do: 'scene', place: 'forje' }] }, /script\[0\]\.place.*"forge"/],
  [boss({ do: 'scene', place: 'forje' }), /phases\[0\]\.cues\[0\]\.place.*"forge"/],
  [layered({ picture: 'city/farr' }), /places\.mine\.layers\[0\]\.picture: unknown picture.*"city\/far"/],
  [{ places: { mine: { horizon: 'air/sunn' } } }, /horizon.*"air\/sun"/],
  [{ places: { mine: { pieces: [{ picture: 'moon', depth: 0.2 }] } } }, /pieces\[0\]\.picture/],
  [{ places: { mine: { landmarks: [{ picture: 'pad', depth: 1, x: 0, y: 0 }] } } }, /landmarks\[0\]\.picture/],
  [layered({ axis: 'x', wind: { y: 1 } }), /wind.*repeat along y/],
  [layered({ axis: 'x', mirror: 'y' }), /mirror.*repeat along y/],
  [layered({ axis: 'y', sway: 5 }), /sway.*repeat along x/],
  [{ places: { mine: { sky: ['blue'] } } }, /sky\[0\].*#rrggbb/],
  [{ weather: { rian: 1 } }, /"rian".*"rain"/],
  [{ weather: { rain: 2 } }, /weather\.rain.*0 to 1/],
])('refuses %j', (fields, fault) => {
  expect(() => stage(fields)).toThrow(fault);
});

test('each example in scenes.md is a valid stage', () => {
  const examples = [...readFileSync('docs/scenes.md', 'utf8').matchAll(/^```json\r?\n([\s\S]*?)^```/gm)];
  expect(examples.map(([, code]) => stage(JSON.parse(code))).length).toBeGreaterThan(1);
});
