import { expect, test } from 'vitest';
import { Feedback } from '../../../src/browser/feedback/feedback.js';
import { BANDS } from '../../../src/browser/feedback/headlines.js';
import { restore } from '../../../src/core/restore.js';
import { snapshot } from '../../../src/core/snapshot.js';
import { step } from '../../../src/game/step.js';
import { spawnPlayer } from '../../../src/prefabs/player.js';
import { all, hurt, worldWith } from '../../support/world.js';

const QUIET = { do: 'calm', wait: 9999 };

function setUp(stage) {
  const world = worldWith(stage, { invulnerable: true });
  spawnPlayer(world);
  const [sounds, notices] = [[], new Set()];
  const sound = { nextTick() {}, effect: (name) => sounds.push(`${name}@${world.state.tick}`) };
  const feedback = new Feedback({ follow() {}, effects: { clear() {} } }, sound, { play() {} }, {});
  const play = (ticks) => {
    for (let tick = 0; tick < ticks; tick++) {
      step(world, []);
      feedback.follow(world);
      if (feedback.announcer.notice) notices.add(feedback.announcer.notice);
    }
  };
  return { world, feedback, sounds, notices, play };
}

const bigWith = (...phases) => ({
  big: { boss: { title: 'Big', x: 0.5, y: 0.2, phases: phases.map((phase) => ({ name: 'P', health: 10, ...phase })) } },
});

test('the radio blips as each line shows, not as it is queued', () => {
  const line = { do: 'radio', speaker: 'pilot', text: 'Hello', ticks: 40 };
  const { sounds, play } = setUp({ script: [line, line, QUIET] });
  play(100);
  expect(sounds).toEqual(['radio@1', 'radio@41']);
});

test('a change of flight is told ahead of waiting notices, and not when a rewind undoes it', () => {
  const script = [{ do: 'notice', text: 'Earlier' }, { do: 'shift', wait: 5, flight: 'rail' }, QUIET];
  const { world, feedback, play } = setUp({ script });
  const start = snapshot(world);
  play(8);
  expect(feedback.announcer.notice).toBe('On the rail: move sideways only');
  play(120);
  expect(feedback.announcer.notice).toBe('Earlier');
  restore(world, start);
  feedback.clear();
  play(2);
  expect(feedback.announcer.notice).toBe('Earlier');
});

test("a boss's phase that changes flight is told too, but not the change back as the stage ends", () => {
  const stage = { flight: 'rail', enemies: bigWith({}, { flight: 'free' }), script: [{ do: 'boss', enemy: 'big' }] };
  const { world, notices, play } = setUp(stage);
  for (let phase = 0; phase < 2; phase++) {
    play(100);
    hurt(world, all(world, 'Boss')[0], 1000, 0);
  }
  play(100);
  expect([world.state.flight, ...notices]).toEqual(['rail', 'Free flight: move in any direction']);
});

test('a midboss is announced by name as it comes and goes, and so is a phase that runs out', () => {
  const stage = { enemies: bigWith({ limit: 200 }, {}), script: [{ do: 'midboss', enemy: 'big', stays: 500 }, QUIET] };
  const { notices, play } = setUp(stage);
  play(800);
  expect([...notices]).toEqual(['Big is closing in', 'Out of time: no points for that phase', 'Big got away']);
});

const corridor = (marks) => ({
  field: { width: 640, height: 400 },
  heading: 'right',
  map: { rows: Array.from({ length: 10 }, (_, row) => ({ 2: marks, 6: '  S', 9: '#'.repeat(80) })[row] ?? '') },
});

test('a gate that is unlocked out of sight is told of, once', () => {
  const script = [{ do: 'populate', enemy: 'dummy', tile: 'a' }, { do: 'gates', tile: 'g', lock: 'a' }, QUIET];
  const { world, feedback, play } = setUp({ ...corridor(`     a${' '.repeat(60)}gg`), script });
  play(5);
  expect(feedback.announcer.notice).toBeUndefined();
  hurt(world, all(world, 'Enemy')[0], 1000, 0);
  play(3);
  expect(feedback.announcer.notice).toBe('A gate has opened');
  play(120);
  expect(feedback.announcer.notice).toBeUndefined();
});

test('a stage that is lost by passing a target says so', () => {
  const script = [{ do: 'populate', enemy: 'depot', tile: 'T' }, { do: 'scroll', speed: 8, over: 0 }, QUIET];
  const { feedback, play } = setUp({ ...corridor('     T'), script });
  play(90);
  expect(feedback.announcer.banner).toMatchObject({ title: 'Mission Failed', detail: 'A target was left behind' });
});

test('a phase that is won has its jackpot, and then the next has its name', () => {
  const enemies = bigWith({ name: 'First', bonus: 5000 }, { name: 'Second' });
  const { world, feedback, play } = setUp({ enemies, script: [{ do: 'boss', enemy: 'big' }] });
  const titles = new Set();
  const watch = (ticks) => {
    for (let tick = 0; tick < ticks; tick++) {
      play(1);
      if (feedback.announcer.banner) titles.add(feedback.announcer.banner.title);
    }
  };
  watch(400);
  hurt(world, all(world, 'Boss')[0], 1000, 0);
  watch(300);
  const { bonuses } = world.state.tallies[0].earned;
  expect(bonuses).toBeGreaterThan(1000);
  expect([...titles]).toEqual(['Warning', 'First', `+${bonuses.toLocaleString('en-US')}`, 'Second']);
});

test('a banner is docked before a bullet reaches it, and not for bullets that are far from it', () => {
  const enemies = { gunner: { sprite: 'tank', radius: 20, speed: 1, gun: 'straight-burst' } };
  const { world, feedback, play } = setUp({ enemies, script: [{ do: 'spawn', enemy: 'gunner', at: 0.2 }, QUIET] });
  feedback.announcer.proclaim({ title: 'Long', detail: '', tone: 'plain', ticks: 9999 });
  const { Position, Hitbox } = world.components;
  let lowest = -Infinity;
  for (let tick = 0; tick < 600 && !feedback.announcer.banner.isDocked; tick++) {
    play(1);
    lowest = Math.max(...all(world, 'Bullet').map((bullet) => Position.y[bullet] + Hitbox.radius[bullet]));
  }
  const top = BANDS.banner.top * world.content.stage.field.height;
  expect(lowest).toBeGreaterThan(top - 80);
  expect(lowest).toBeLessThan(top - 20);
});

test('a secret is told of', () => {
  const enemies = { cache: { sprite: 'tank', radius: 20, speed: 1, secret: true } };
  const { world, notices, play } = setUp({ enemies, script: [{ do: 'spawn', enemy: 'cache' }, QUIET] });
  play(100);
  world.components.Health.current[all(world, 'Enemy')[0]] = 0;
  world.components.Enemy.hurtBy[all(world, 'Enemy')[0]] = 0;
  play(5);
  expect([...notices]).toEqual(['Secret found']);
});
