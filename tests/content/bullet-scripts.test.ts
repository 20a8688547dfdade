import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { builtIn } from '../../src/content/built-in.js';
import { patternFaults } from '../../src/content/pattern-rules.js';
import { readStage } from '../../src/content/stage-file.js';
import { trace } from '../../src/game/trace.js';
import { stageWith } from './stages.js';

const fire = (fields) => ({ do: 'fire', ...fields });
const scripted = (...script) => ({ script });
const nested = (depth) => (depth === 1 ? [fire()] : [{ do: 'repeat', steps: nested(depth - 1) }]);
const read = (pattern, fields) => readStage(stageWith({ patterns: { p: pattern }, ...fields }));

it.each([
  [scripted(fire({ speed: '2 +' })), 'patterns.p.script[0].speed: in "2 +": expected a number, not the end'],
  [scripted(fire({ speed: '(2' })), 'expected ")", not the end'],
  [scripted(fire({ speed: '2 $rank' })), 'expected one of + - * / %, not "$rank"'],
  [scripted(fire({ speed: '$rnak' })), 'unknown name "$rnak". Did you mean "$rank"?'],
  [scripted(fire({ speed: 'process.exit(1)' })), 'unknown name "process"'],
  [scripted(fire({ speed: '$10' })), 'parameters are $1 to $9'],
  [scripted(fire({ speed: `${'('.repeat(33)}1${')'.repeat(33)}` })), 'more than the limit of 32 open brackets'],
  [scripted(fire({ speed: true })), 'must be a number, or an expression in quotes, not true'],
  [scripted(fire({ repeat: 2, script: [fire({ angle: '$i' })] })), 'script[0].script[0].angle: $i counts the rounds'],
  [scripted({ do: 'repeat', times: '$i', steps: [] }), 'times: $i counts the rounds'],
  [scripted(fire({ ring: '$n' })), 'ring: $n counts the bullets'],
  [scripted(fire({ every: 3 })), 'every: this does nothing without "repeat"'],
  [scripted(fire({ ring: 3, spread: 20 })), 'spread: this does nothing without "count"'],
  [scripted(fire({ carrier: true, hue: 'red', script: [] })), 'carrier: this cannot go with "hue"'],
  [scripted({ do: 'steer', ticks: 5 }), 'this does nothing without "aim" or'],
  [scripted(fire({ script: [fire({ bullet: 'orbe' })] })), 'script[0].script[0].bullet: unknown bullet "orbe"'],
  [{ ...scripted({ do: 'run', routine: 'spirl' }), routines: { spiral: [] } }, 'Did you mean "spiral"?'],
  [{ script: nested(9) }, 'nested deeper than the limit of 8'],
  [{ emitters: [{ shape: 'fan', script: [], home: { turn: 1, ticks: 9 } }] }, 'home: this cannot go with a "script"'],
  [{ alongside: [[]] }, 'this needs a "script"'],
  [{}, 'a pattern needs some "emitters", a "script" or "bulletml"'],
  [{ script: [], bulletml: '<bulletml/>' }, 'bulletml: this cannot go with "script"'],
  [
    scripted(...Array.from({ length: 129 }, (_, i) => fire({ size: 2 + i / 100 }))),
    '129 mixes of bullet, hue and size',
  ],
])('refuses a faulty pattern (%#)', (pattern, message) => expect(() => read(pattern)).toThrow(message));

it('refuses a size that its bullet multiplies past the limit', () => {
  const bullets = { moon: { sprite: 'bullet-orb', radius: 5, size: 4 } };
  expect(() => read(scripted(fire({ bullet: 'moon', size: 2 })), { bullets })).toThrow('"moon" comes to a size of 8');
});

it('refuses more steps than a stage may have', () => {
  const p = { emitters: [], script: [], alongside: Array(21).fill(Array(1000).fill({ do: 'vanish' })) };
  expect(patternFaults({ ...builtIn.library, enemies: {}, patterns: { p } })[0].reason).toMatch(/^21000 steps/);
});

it('lists every fault of every script', () => {
  const p = { emitters: [], script: [fire({ speed: '+', x: '$i' })], routines: { r: [{ do: 'run', routine: 'q' }] } };
  const faults = patternFaults({ ...builtIn.library, enemies: {}, patterns: { p } });
  expect(faults.map(({ path }) => path.slice(2).join('.'))).toEqual([
    'script.0.speed',
    'script.0.x',
    'routines.r.0.routine',
  ]);
});

it('has examples in the docs that are valid, and fire', () => {
  const blocks = [...readFileSync('docs/bullet-scripts.md', 'utf8').matchAll(/^```json\r?\n([^`]*)/gm)];
  const counts = blocks.map(([, code]) => {
    const stage = readStage(stageWith(JSON.parse(code)));
    return trace(stage, { pattern: Object.keys(stage.patterns)[0], ticks: 200, rank: 0 }).length;
  });
  expect(counts).toEqual([160, 120, 18, 60]);
});
