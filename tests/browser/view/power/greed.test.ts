import { describe, expect, it } from 'vitest';
import { GAUGE, WARNING_TICKS } from '../../../../src/browser/view/power/aura.js';
import { PLAIN } from '../../../../src/browser/view/power/motes.js';
import { MOST_POP_UPS } from '../../../../src/browser/view/power/pop-ups.js';
import { scatterMotes } from '../../../../src/prefabs/mote.js';
import { startOverdrive } from '../../../../src/systems/scoring/overdrive.js';
import { screenWith } from './screen.js';

const scatter = ({ world, ship }, count) => scatterMotes(world, ship, { x: 270, y: 200 }, count, 6);

describe('stardust', () => {
  it('glints as it appears, and streaks once it is fast', () => {
    const screen = screenWith();
    const counts = () => ['stardust', 'fx-glint', 'stardust-streak'].map((sprite) => screen.of(sprite).length);
    scatter(screen, 300);
    screen.play(2);
    expect(counts()).toEqual([300, 300, 0]);
    screen.play(34);
    expect(counts()).toEqual([300, 0, 300]);
  });

  it('is thinned with no GPU, but only in a crowd', () => {
    const [few, many] = [20, 400].map((count) => {
      const screen = screenWith({ showing: { hasGpu: false } });
      scatter(screen, count);
      screen.play(2);
      return screen;
    });
    expect(few.of('stardust')).toHaveLength(20);
    expect(many.stamps.length).toBeLessThanOrEqual(PLAIN.most + PLAIN.mostAdorned);
  });

  it('has a running total by the ship that is what each streak paid', () => {
    const screen = screenWith();
    const [tally] = screen.world.state.tallies;
    for (const count of [5, 90]) {
      const before = tally.score;
      scatter(screen, count);
      screen.play(25);
      if (count > 5) startOverdrive(screen.world, screen.ship);
      screen.play(55);
      expect(screen.text()).toBe(String(tally.score - before));
      screen.play(80);
      expect(screen.text()).toBe('');
    }
  });
});

it('a ship shows a full nova, then overdrive with a gauge that empties and warns, then nothing', () => {
  const screen = screenWith();
  const lit = (name) => screen.of('fx-gauge').filter(({ frame }) => frame === GAUGE.frames[name]).length;
  const { ticks } = screen.world.content.tuning.overdrive;
  screen.world.components.Player.nova[screen.ship] = 1;
  screen.play(1);
  expect(screen.of('fx-halo')).not.toEqual([]);
  screen.play(1, { nova: true });
  expect([screen.of('fx-halo').length, lit('full')]).toEqual([0, GAUGE.segments]);
  screen.play(ticks / 2);
  expect([lit('full'), lit('low')]).toEqual([GAUGE.segments / 2, 0]);
  screen.play(ticks / 2 - WARNING_TICKS + 1);
  expect([lit('full'), lit('low') > 0]).toEqual([0, true]);
  screen.play(WARNING_TICKS + 60);
  expect(screen.stamps).toEqual([]);
});

it('under the reduced settings, overdrive and stardust neither flutter, glint nor streak', () => {
  const screen = screenWith({ showing: { reducedFlashing: true, reducedMotion: true } });
  startOverdrive(screen.world, screen.ship);
  scatter(screen, 50);
  const [early, late] = [2, 33].map((ticks) => {
    screen.play(ticks);
    return screen.stamps.filter(({ sprite }) => sprite !== 'fx-gauge').map(({ x, y, ...look }) => look);
  });
  expect(early.length).toBeGreaterThan(50);
  expect(late).toEqual(early);
});

it('a rise of the chain shows the whole multiplier, as the HUD does', () => {
  const screen = screenWith();
  screen.world.components.Player.chain[screen.ship] = 16;
  startOverdrive(screen.world, screen.ship);
  screen.show({ type: 'chain', value: 5, x: 200, y: 300 });
  screen.draw(1);
  expect(screen.text()).toBe('x10');
});

it('the secret is announced with a sprite that is loaded', () => {
  const screen = screenWith();
  screen.show({ type: 'secret', x: 200, y: 300 });
  screen.draw(1);
  expect(screen.of('fx-secret')).toHaveLength(1);
});

describe('points', () => {
  const score = (screen, value, x, y) => {
    screen.show({ type: 'score', value, x, y });
    screen.play(2);
  };

  it('add up where they would overlap, and stand apart elsewhere', () => {
    const screen = screenWith();
    score(screen, 100, 200, 200);
    score(screen, 250, 215, 190);
    expect(screen.text()).toBe('350');
    score(screen, 70, 400, 400);
    expect(screen.text()).toBe('35070');
  });

  it('stay few, and wholly in view', () => {
    const screen = screenWith();
    for (let i = 0; i < 16; i++) score(screen, 1000, (i % 2) * 540, 700 - (i >> 1) * 100);
    expect(screen.text()).toBe('1000'.repeat(MOST_POP_UPS));
    for (const { x, y } of screen.of('digits')) expect(Math.min(x, 540 - x, y)).toBeGreaterThan(6);
  });

  it('are larger and hotter with a chain, and more so in overdrive', () => {
    const screen = screenWith();
    const { Player } = screen.world.components;
    score(screen, 1, 100, 100);
    [Player.chain[screen.ship], Player.chainTicks[screen.ship]] = [12, 100];
    score(screen, 1, 200, 200);
    startOverdrive(screen.world, screen.ship);
    score(screen, 1, 300, 300);
    for (const field of ['scale', 'frame']) {
      const [plain, chained, overdriven] = screen.of('digits').map((digit) => digit[field]);
      expect(Math.min(chained - plain, overdriven - chained)).toBeGreaterThan(0);
    }
  });

  it('of a phase bonus are left to the HUD, over one burst of stars for the whole team', () => {
    const [alone, team] = [[900], [900, 700]].map((values) => {
      const screen = screenWith();
      screen.world.events = values.map((value, player) => ({ type: 'phase-bonus', x: 0, y: 0, player, value }));
      for (const event of screen.world.events) screen.show(event);
      screen.draw();
      return [screen.of('fx-glint').length, screen.text()];
    });
    expect(alone[0]).toBeGreaterThan(0);
    expect(team).toEqual([alone[0], '']);
  });
});
