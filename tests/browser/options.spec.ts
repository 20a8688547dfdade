import { AxeBuilder } from '@axe-core/playwright';
import { expect, type Game, savedFile, stageFile, test } from '../support/page.js';

const GUNNER = {
  enemies: {
    gunner: { sprite: 'turret', radius: 20, health: 9999, speed: 2, hover: { depth: 120, ticks: 9000 }, gun: 'rings' },
  },
  patterns: { rings: { cooldown: 30, emitters: [{ shape: 'ring', count: 12, speed: 1, bullet: 'heavy' }] } },
  script: [{ do: 'spawn', enemy: 'gunner', at: 0.2 }, { do: 'charge' }],
};

async function faceGunner(game: Game, profile = undefined) {
  await game.open('', profile);
  await game.drop('gunner.json', stageFile(GUNNER));
  await game.until((status) => status.stage === 'trial' && status.bullets >= 24);
}

test('bullet styles, the hitbox and dimming apply at once, and are remembered @both', async ({ game, page }) => {
  await faceGunner(game);
  await page.keyboard.press('Escape');
  await game.choose('Options');
  const looks = [(await game.picture()).hash];
  expect((await game.picture()).hash).toBe(looks[0]);
  for (const option of ['Bullets', 'Bullets', 'Always show hitbox']) {
    await game.choose(option);
    looks.push((await game.picture()).hash);
  }
  expect(new Set(looks).size).toBe(4);
  const shade = () =>
    page.locator('#backdrop').evaluate((backdrop) => getComputedStyle(backdrop, '::after').backgroundColor);
  const clear = await shade();
  await game.choose('Dim backdrop');
  const dimmed = await shade();
  expect(dimmed).not.toBe(clear);

  await game.reload();
  await game.choose('Options');
  await expect(game.item('Bullets')).toContainText('Colour-blind safe');
  await expect(game.item('Always show hitbox')).toContainText('On');
  expect(await shade()).toBe(dimmed);
});

test('the volumes reach the mixer, and the mouse works the menu @sound', async ({ game, page }) => {
  await page.addInitScript(() => {
    const { createGain } = BaseAudioContext.prototype;
    window.gains = [];
    BaseAudioContext.prototype.createGain = function () {
      return window.gains[window.gains.push(createGain.call(this)) - 1];
    };
  });
  await game.open('', { options: { music: 0.1, effects: 0 } });
  await game.item('Options').click();
  await expect.poll(async () => (await game.diagnostics()).sound.track).toBe('title');
  const quiet = () =>
    page.evaluate(() => window.gains.map(({ gain }) => gain.value).filter((value) => value > 0 && value < 0.2).length);
  await expect.poll(quiet).toBeGreaterThan(0);
  await page.getByRole('button', { name: 'Previous: Music' }).click();
  await expect(game.item('Music')).toHaveText('Music0%');
  await expect.poll(quiet).toBe(0);
});

test('automatic fire shoots, the game speed slows it, and such a score is marked', async ({ game, page }) => {
  await game.open('?stage=siege-endless&seed=1', { options: { autoFire: true, speed: 0.5 } });
  expect((await game.play(20)).ticks).toBe(10);
  await game.thaw();
  await page.keyboard.press('Escape');
  await game.choose('Options');
  await game.reach('Game speed');
  for (let i = 0; i < 6; i++) await page.keyboard.press('ArrowRight');
  await expect(game.item('Game speed')).toContainText('100%');
  await game.choose('Back', 'Resume');
  await game.playOut();
  await game.choose('Quit to title', 'Scores');
  await expect(page.locator('.table')).toContainText('slowed');
});

for (const setting of ['reduce', 'no-preference']) {
  test(`with the system's motion setting at ${setting}, flashes and drift follow it`, async ({ game, page }) => {
    await page.emulateMedia({ reducedMotion: setting });
    await faceGunner(game);
    await page.locator('.flash').evaluate((flash) => {
      flash.animate = () => Object.assign(window, { flashed: true });
    });
    const drift = () => page.locator('#backdrop').innerHTML();
    const before = await drift();
    await page.keyboard.press('KeyX');
    await game.ticks(20);
    const lively = setting === 'no-preference';
    expect(await page.evaluate(() => window.flashed ?? false)).toBe(lively);
    expect((await drift()) !== before).toBe(lively);
  });
}

for (const shake of [0, 1]) {
  test(`a nova shakes the view by the option's ${shake * 100}%`, async ({ game, page }) => {
    await game.open('', { options: { shake } });
    const rows = [...Array(20).fill('X'.padEnd(29)), `X${'S'.padStart(7)}`, 'X'.repeat(30)];
    await game.drop(
      'cave.json',
      stageFile({ map: { rows }, script: [{ do: 'charge' }, { do: 'calm', wait: 100_000 }] }),
    );
    await game.until((status) => status.stage === 'trial' && status.tick > 5);
    await page.locator('.terrain').evaluate((terrain) => {
      window.places = new Set([terrain.style.transform]);
      new MutationObserver(() => window.places.add(terrain.style.transform)).observe(terrain, { attributes: true });
    });
    await page.keyboard.press('KeyX');
    await game.ticks(20);
    expect(await page.evaluate(() => window.places.size > 1)).toBe(shake > 0);
  });
}

test('every screen opens from the keyboard, shows its focus, and has no serious accessibility fault', async ({
  game,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  const audit = async (screen) => {
    await game.expectScreen(screen);
    await expect(page.locator('.menu :focus')).toBeVisible();
    const { violations } = await new AxeBuilder({ page }).analyze();
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    expect(serious.map(({ id, nodes }) => `${screen}: ${id} at ${nodes[0].html}`)).toEqual([]);
  };
  const visit = async (item, screen, inside = async () => {}) => {
    await game.choose(item);
    await audit(screen);
    await inside();
    await page.keyboard.press('Escape');
    await expect(game.item(item)).toBeFocused();
  };
  await game.open();
  await audit('title');
  await visit('Play', 'campaign', () => visit('Players', 'crew'));
  await visit('Practice', 'practice', () => visit('Your stages', 'stages'));
  await visit('Options', 'options', async () => {
    await visit('Controls', 'controls');
    await visit('Your data', 'data');
  });
  await visit('Credits', 'credits', () =>
    expect(page.locator('.menu')).toContainText(/PixiJS.*MIT.*bitECS.*MPL-2.0.*Oxanium.*OFL-1.1/),
  );
  for (const item of ['Continue', 'Endless', 'Daily', 'Replays', 'Scores']) await visit(item, item.toLowerCase());

  await game.drop('save.backup', savedFile('first-stage.backup'));
  await audit('message');
  await game.choose('Back', 'Continue');
  await audit('paused');
  await game.choose('Resume');
  await game.playOut();
  await audit('results');
  await visit('Enter your name', 'name');
  await game.choose('Continue');
  await audit('hangar');
  await game.drop('run.replay', savedFile('sitter.replay'));
  await audit('viewer');
});
