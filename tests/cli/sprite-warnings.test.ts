import { expect, it, vi } from 'vitest';
import { enemyWith, stageWith } from '../content/stages.js';
import { save, starwake } from './starwake.js';

vi.mock('../../src/content/sprites/built-in-sprites.js', async (original) => ({
  spriteFiles: { ...(await original()).spriteFiles, 'tank.svg': '', 'wasp.svg': '' },
}));

it('passes a stage that uses a broken sprite, and warns of that sprite alone', async () => {
  const stage = save(
    'stage.json',
    JSON.stringify(
      stageWith({ enemies: { a: enemyWith({ sprite: 'tank', speed: 1 }) }, script: [{ do: 'spawn', enemy: 'a' }] }),
    ),
  );
  expect(await starwake(['check', stage])).toEqual({
    code: 0,
    out: `${stage}: valid. "Test", 1 steps\nwarning: sprites/tank.svg: the file is empty`,
    err: '',
  });
});
