import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { lead } from '../../scripts/balance/figures.js';
import { fly } from '../../scripts/balance/flight.js';
import { greed } from '../../scripts/balance/greed.js';
import { withTables } from '../../scripts/balance/page.js';
import { weapons } from '../../scripts/balance/weapons.js';
import { builtIn, CAMPAIGN } from '../../src/content/built-in.js';
import { readStage } from '../../src/content/stage-file.js';
import { enemyWith } from '../content/stages.js';
import { open } from '../game/pilots/skies.js';

const WEAPONS = Object.keys(builtIn.library.weapons);

function flyStage(fields, job = {}) {
  const stages = { trial: readStage(open(fields), builtIn.library) };
  return fly({ stage: 'trial', difficulty: 'normal', pilot: 'expert', seed: 1, ...job }, { ...builtIn, stages });
}

const duel = (phase, before = []) => ({
  enemies: {
    core: enemyWith({
      radius: 50,
      boss: { title: 'Core', x: 0.5, y: 0.2, phases: [{ name: 'Only', health: 200, ...phase }] },
    }),
  },
  script: [...before, { do: 'boss', wait: 400, enemy: 'core' }],
});

/** The targets that a part misses, if its flights come out as `outcome` says. */
async function missedBy(part, outcome) {
  const { targets } = await part(async (jobs, seeds) =>
    jobs.flatMap((job) => Array.from({ length: seeds }, (_, seed) => ({ ...job, seed, ...outcome({ ...job, seed }) }))),
  );
  return targets().flatMap(([target, met]) => (met ? [] : target));
}

describe('a trial', () => {
  const seconds = (pickup, job) => flyStage(duel({}, [{ do: 'pickup', pickup, at: 0.5 }]), job).seconds;

  it("takes another weapon's pickup as power for the one that it holds", () => {
    expect(seconds('laser', { weapon: 'bomb' })).toBe(seconds('power', { weapon: 'bomb' }));
    expect(seconds('laser', { weapon: 'bomb' })).toBeLessThan(seconds('gem', { weapon: 'bomb' }));
  });

  it('gains no wingman if it flies alone', () => {
    expect(seconds('wingman', { alone: true })).toBe(seconds('gem'));
    expect(seconds('wingman')).toBeLessThan(seconds('gem'));
  });

  it('finds what stalling costs, and leaves the flight itself as it was', () => {
    const { stalls, score } = flyStage(duel({ bonus: 45_000 }), { triesStalling: true });
    const [prompt, ...stalled] = stalls.map(({ points }) => points);
    // The bonus drains by 1,000 a second.
    expect(stalled.map((points) => Math.round((prompt - points) / 5000))).toEqual([1, 3, 7]);
    expect(score).toBe(flyStage(duel({ bonus: 45_000 })).score);
  });
});

describe('the targets of weapons', () => {
  const flown = (bonus, noise) => (job) => {
    const isFavourite = WEAPONS[CAMPAIGN.indexOf(job.stage) % WEAPONS.length] === job.weapon;
    const merit = (isFavourite ? bonus : 0) + noise * job.seed;
    return { cleared: true, score: 1000 + merit, seconds: 200 - merit };
  };

  it('are met when each leads a stage clearly', async () => {
    expect(await missedBy(weapons, flown(10, 1))).toEqual([]);
  });

  it('are missed when the leads are within the noise', async () => {
    expect(await missedBy(weapons, flown(10, 20))).toEqual(WEAPONS.map((weapon) => `${weapon} wins a stage`));
  });

  it("measure a lead by Welch's t", () => {
    expect(lead([4, 5, 6], [1, 2, 3])).toBeCloseTo(3.674, 3);
  });
});

describe('the targets of greed', () => {
  const sound = ({ habit }) => ({
    cleared: true,
    seconds: 240,
    score: habit === 'hoards' ? 700 : 1000,
    beforeBoss: [{ enemies: 5, shots: 12, score: 700 }],
    atBoss: [{ shots: 501 }],
    stalls: [0, 5, 15, 40].map((wait) => ({ phase: 'Only', wait, points: 100 - wait })),
  });

  it('are met by a sound stage', async () => {
    expect(await missedBy(greed, sound)).toEqual([]);
  });

  it.each([
    ['nova', { score: 1000 }],
    ['share', { beforeBoss: [{ enemies: 5, shots: 12, score: 900 }] }],
    ['180 to 300', { seconds: 170 }],
    ['near-empty', { beforeBoss: [{ enemies: 1, shots: 3, score: 700 }] }],
    ['over 500', { atBoss: [{ shots: 500 }] }],
    ['novice', { cleared: false }],
    [
      'stalling',
      { stalls: [0, 5, 15, 40].map((wait) => ({ phase: 'Only', wait, points: wait === 15 ? 101 : 100 - wait })) },
    ],
  ])('can miss the one about %s', async (subject, fault) => {
    expect(await missedBy(greed, (job) => ({ ...sound(job), ...fault }))).toContainEqual(
      expect.stringContaining(subject),
    );
  });
});

describe('writing the page', () => {
  it('replaces one table, and nothing else', () => {
    const page = 'Text.\n\n<!-- A -->\n\n| old |\n| 1 |\n\nMore.\n\n<!-- B -->\n\n| other |\n';
    expect(withTables(page, { A: '| $1 |' })).toBe(page.replace('| old |\n| 1 |', () => '| $1 |'));
  });

  it('names a table that has no place', () => {
    expect(() => withTables(readFileSync('docs/balance.md', 'utf8'), { Nowhere: '| a |' })).toThrow('<!-- Nowhere -->');
  });
});
