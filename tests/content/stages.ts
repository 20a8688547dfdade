import { expect } from 'vitest';
import { InputError } from '../../src/content/errors.js';
import { parseStage } from '../../src/content/stage-file.js';

/** The smallest stage file, with some fields added or replaced. */
export const stageWith = (fields = {}) => ({
  format: 'starwake-stage',
  version: 1,
  id: 'test',
  name: 'Test',
  script: [{ do: 'calm' }],
  ...fields,
});

export const enemyWith = (fields = {}) => ({ sprite: 'tank', radius: 20, ...fields });

export const utf8 = (text) => new TextEncoder().encode(text);

/** The message of the InputError that an action must throw. */
export function faultOf(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  return expect.unreachable('it was accepted');
}

export const parsed = (fields) => parseStage(utf8(JSON.stringify(stageWith(fields))), 'my.json');
export const stageFault = (fields) => faultOf(() => parsed(fields));

/** A walled room, larger than the default field, with a start and two marks. */
export const ROOM = [
  'X'.repeat(20),
  ...Array(9).fill('X                  X'),
  'X    S   ==   T  1 X',
  ...Array(8).fill('X                  X'),
  '#'.repeat(20),
];

/** A fight that owes nothing to the built-in stages or enemies, so that rebalancing leaves its tests alone. */
export const SKIRMISH = stageWith({
  script: [
    { do: 'stream', enemies: ['gunner'], every: 30 },
    { do: 'await', wait: 30, until: 'formation' },
  ],
  enemies: { gunner: enemyWith({ speed: 2, gun: 'shot' }), spare: enemyWith() },
  patterns: { shot: { cooldown: 60, emitters: [{ shape: 'fan', aim: 'player', speed: 5 }] } },
});
