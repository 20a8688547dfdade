import { readFileSync } from 'node:fs';
import { expect, type Game, savedFile, stageFile, test } from '../support/page.js';

const PROFILE = 'starwake.profile';

async function scoreSomething(game: Game) {
  await game.open('?stage=siege-endless&seed=1');
  await game.hold('Space', (status) => status.score > 0);
  await game.playOut();
}

test('closing the tab mid-stage loses under five seconds, and Continue resumes paused', async ({
  game,
  page,
  another,
}) => {
  await game.open();
  await game.choose('Play', 'Launch');
  await page.evaluate(() => Object.assign(window, { pace: 5 }));
  await game.hold('Space', (status) => status.tick > 700);
  // The frames stop, and nothing hears of the page closing: as in a crash.
  const left = await page.evaluate(() => {
    window.frameLength = 0;
    IDBObjectStore.prototype.put = () => ({});
    return window.starwake.status();
  });
  await game.storedKeys();
  await page.close();

  const next = await another({ sameBrowser: true });
  await next.open();
  await next.continueRun('First Light');
  const resumed = await next.status();
  expect(resumed.stage).toBe('ascent-1');
  expect(resumed.score).toBeGreaterThan(0);
  expect(left.tick - resumed.tick).toBeLessThanOrEqual(300);
  await next.choose('Resume');
  await next.ticks(10);
});

test('an unfinished run of each mode is kept', async ({ game, page }) => {
  await game.open();
  for (const items of [
    ['Play', 'Launch'],
    ['Endless', 'Descent'],
  ]) {
    await game.choose(...items);
    await game.ticks(10);
    await page.keyboard.press('Escape');
    await game.choose('Quit to title');
  }
  await game.choose('Continue');
  await expect(page.locator('.scrolls .item')).toHaveText([/Endless Descent/, /First Light/]);
  await game.choose('First Light');
  await game.until((status) => status.screen === 'paused' && status.stage === 'ascent-1');
});

test('a name shows exactly as typed, and the profile moves to another browser', async ({ game, page, another }) => {
  const name = '<b>Zoë</b>  星 نجم 🚀 p';
  await scoreSomething(game);
  await game.choose('Enter your name');
  await page.keyboard.type(name);
  await page.keyboard.press('Enter');
  await game.choose('Quit to title', 'Options', 'Your data');
  const backup = await game.download('Export profile');
  await page.close();

  const other = await another({ sameBrowser: false });
  await other.open();
  await other.choose('Options', 'Your data');
  await other.pick('Import profile', 'cut.backup', backup.subarray(0, -20));
  await expect(other.page.locator('.message')).toContainText('cut.backup: the file is damaged');
  expect([await other.profile(), await other.storedKeys()]).toEqual([null, []]);
  await other.choose('Back');
  await other.pick('Import profile', 'whole.backup', backup);
  await expect(other.page.getByText('Profile imported')).toBeVisible();
  await other.reload();
  await other.storedKeys();
  await other.choose('Scores');
  expect(await other.page.locator('.table bdi').innerText()).toBe(name);
  await other.choose(/Zoë/);
  await other.expectScreen('viewer');
  await other.choose('Back');
  await other.expectScreen('scores');

  // Scores from version 1.0 join in tables of their own, which are not offered until there are some.
  await expect(other.item('Scoring')).toHaveCount(0);
  await other.drop('old.backup', readFileSync('tests/samples/v1/profile.backup'));
  await expect(other.page.getByText('Profile imported')).toBeVisible();
  await other.choose('Back');
  await expect(other.page.locator('.table bdi')).toHaveText([name]);
  await other.choose('Scoring');
  await expect(other.item('Scoring')).toContainText('Version 1.0');
  await expect(other.page.locator('.table .item')).toHaveText([/Ωμέγα.*replay.*1,200/]);
});

test("two tabs keep each other's scores and replays", async ({ game, another }) => {
  const second = await another({ sameBrowser: true });
  // It hears nothing from the first, as a frozen tab would not.
  await second.page.addInitScript(() => addEventListener('storage', (event) => event.stopImmediatePropagation()));
  await second.open();
  await second.page.setViewportSize({ width: 320, height: 240 });
  await second.freeze();
  // A tab that is behind another gets one frame a second.
  await game.page.bringToFront();
  await game.open();
  await game.drop('save.backup', savedFile('lost-to-boss.backup'));
  await game.expectScreen('message');
  await scoreSomething(game);
  const stored = await game.storedKeys();
  await game.page.close();

  await second.thaw();
  await second.drop('save.backup', savedFile('first-stage.backup'));
  await second.choose('Back', 'Continue', 'first-stage', 'Resume');
  await second.playOut();
  expect((await second.profile()).scores.map(({ mode }) => mode).sort()).toEqual(['campaign', 'endless']);
  const keys = await second.storedKeys();
  expect(keys).toEqual(expect.arrayContaining(stored));
  expect(keys.filter((key) => key.startsWith('replay/'))).toHaveLength(2);
});

test('a run that is finished twice, from an old export, keeps both scores', async ({ game, page }) => {
  await game.open();
  for (const times of [1, 2]) {
    await game.drop('save.backup', savedFile('first-stage.backup'));
    await game.choose('Back', 'Continue', ...(times === 2 ? ['first-stage'] : []), 'Resume');
    // Pausing once the stage is won goes straight to its results.
    await game.until((status) => status.outcome === 'cleared');
    await game.freeze();
    if ((await game.status()).screen === 'playing') await page.keyboard.press('KeyP');
    await game.choose('Quit to title');
    await game.thaw();
    expect((await game.profile()).scores).toHaveLength(times);
  }
});

test('reloading an address that starts a run does not cost the saved one', async ({ game, page }) => {
  await game.open('?stage=ascent-endless');
  await game.ticks(10);
  const saved = await game.storedKeys();
  await game.reload();
  await page.keyboard.press('Escape');
  expect(saved).toHaveLength(1);
  expect(await game.storedKeys()).toContain(saved[0]);
});

for (const [what, stored, cause] of [
  ['damaged', '{"format":"starwake-prof', /cannot be read/],
  ['newer', '{"format":"starwake-profile","version":99}', /newer Starwake/],
]) {
  test(`a ${what} profile is kept and reported, never overwritten`, async ({ game, page }) => {
    await game.open();
    await page.evaluate(([key, text]) => localStorage.setItem(key, text), [PROFILE, stored]);
    await game.reload();
    await expect(page.locator('.alerts')).toContainText(cause);
    await game.choose('Options', 'Automatic fire');
    await expect(game.item('Automatic fire')).toContainText('On');
    expect(await page.evaluate((key) => localStorage.getItem(key), PROFILE)).toBe(stored);
    await game.choose('Your data');
    expect(String(await game.download('Set the unreadable'))).toBe(stored);
    expect(await page.evaluate(() => Object.values(localStorage))).toContain(stored);
    expect((await game.profile()).options.autoFire).toBe(true);
  });
}

test('an unreadable record is kept and reported, and full storage is reported while the game plays on', async ({
  game,
  page,
}) => {
  await game.open();
  await game.inDatabase('readwrite', (store) => store.put({ format: 'starwake-record', version: 99 }, 'replay/future'));
  await game.reload();
  await expect(page.locator('.alerts')).toContainText('cannot be read');
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('full', 'QuotaExceededError');
    };
  });
  await game.drop('save.backup', savedFile('first-stage.backup'));
  await expect(page.locator('.message')).toContainText('nothing was changed');
  expect(await game.profile()).toBeNull();
  await game.drop('short.json', stageFile({ timeLimit: 200 }));
  await game.playOut();
  await expect(page.locator('.alerts')).toContainText('cannot save');
  expect(await game.storedKeys()).toEqual(['replay/future']);
});

test('the viewer pauses, steps, changes speed, seeks, marks hits, exports and hands over the controls', async ({
  game,
  page,
}) => {
  const file = savedFile('sitter.replay');
  await game.open();
  await game.choose('Replays');
  await game.pick('Open a replay file', 'run.replay', file);
  await game.expectScreen('viewer');
  await game.choose('Pause');
  const { tick } = await game.status();
  await game.choose('Step');
  await game.frames(3);
  expect((await game.status()).tick).toBe(tick + 1);

  const bar = page.getByRole('slider', { name: 'Position' });
  const seek = async (target) => {
    await bar.fill(String(target));
    await game.until((status, wanted) => status.tick === wanted, target);
    return game.status();
  };
  const early = await seek(200);
  const end = await seek(Number(await bar.getAttribute('max')));
  expect(end.outcome).toBe('failed');
  await expect(page.locator('.seek .hit')).toHaveCount(end.players[0].hitsTaken);
  expect(await seek(200)).toEqual(early);

  await game.freeze();
  await game.choose('Play');
  await game.reach('Speed');
  for (const [key, ticks] of [
    ['ArrowLeft', 2],
    ['ArrowRight', 64],
  ]) {
    for (let i = 0; i < 6; i++) await page.keyboard.press(key);
    expect((await game.play(8)).ticks).toBe(ticks);
  }
  expect(await game.download('Export')).toEqual(file);
  await game.choose('Take over');
  await game.thaw();
  await game.hold(
    'ArrowLeft',
    (status, x) => status.screen === 'playing' && status.players[0].x < x,
    early.players[0].x,
  );
});

test('practice starts at any boss phase with a chosen weapon, rewinds five seconds and retries at once', async ({
  game,
  page,
}) => {
  await game.open();
  await game.choose('Practice', 'Start at', 'Start at', /^Weapon Basic/, 'Wingmen', 'Invulnerable');
  const phase = (await game.item('Start at').locator('.value').innerText()).replace('Boss: ', '');

  await game.choose('Launch');
  await expect(page.locator('.boss')).toContainText(phase);
  await expect(page.locator('.weapon')).toContainText('Splatter');
  await expect(page.getByRole('img', { name: 'Wingmen 1 of 4' })).toBeVisible();
  await page.evaluate(() => Object.assign(window, { pace: 7 }));
  await game.until((status) => status.tick > 600 && status.players[0].hitsTaken > 0);
  await game.freeze();
  const { tick, players } = await game.status();
  expect(players[0].health).toBe(3);
  await page.keyboard.press('Backspace');
  const back = tick - (await game.status()).tick;
  expect(back).toBeGreaterThanOrEqual(300);
  expect(back).toBeLessThan(330);
  await page.keyboard.press('KeyR');
  expect(await game.status()).toMatchObject({ screen: 'playing', tick: 0 });
});

test("a player's stage plays, is kept in a list, and a broken one names its fault", async ({ game, page }) => {
  const text = readFileSync('docs/examples/first-stage.json', 'utf8');
  const asNotepadSavesIt = Buffer.from(`\uFEFF// mine\r\n${text.replaceAll('\n', '\r\n')}`, 'utf16le');
  const { id, name } = JSON.parse(text);
  await game.open();
  await game.drop('mine.json', asNotepadSavesIt);
  await game.until((status, stage) => status.stage === stage, id);
  await game.drop('broken.json', stageFile({ script: [{ do: 'spawn', enemy: 'zippr' }] }));
  await expect(page.locator('.message')).toHaveText(
    /broken.json:\d+:\d+: script\[0\].enemy: unknown enemy "zippr". Did you mean "zipper"/,
  );
  await game.choose('Back');
  expect(await game.status()).toMatchObject({ screen: 'paused', stage: id });

  await game.storedKeys();
  await game.reload();
  await game.storedKeys();
  await game.choose('Practice');
  await game.reach('Stage');
  await page.keyboard.press('ArrowLeft');
  await expect(game.item('Stage')).toContainText(name);
  await expect(game.item('Start at')).toBeVisible();
  await game.choose('Your stages', name);
  expect(await game.status()).toMatchObject({ screen: 'playing', stage: id });
  await page.keyboard.press('Escape');
  await game.choose('Quit to title', 'Practice', 'Your stages');
  expect(await game.download('Export')).toEqual(asNotepadSavesIt);
  await game.choose('Remove', 'Sure');
  await expect.poll(async () => (await game.storedKeys()).filter((key) => key.startsWith('stage/'))).toEqual([]);
});

test.describe('far from Greenwich', () => {
  test.use({ timezoneId: 'Pacific/Auckland' });

  test('the Daily is the run of the UTC date, in the first ship', async ({ game, page }) => {
    await page.addInitScript(() => Object.assign(Date, { now: () => Date.UTC(2030, 0, 15, 23, 30) }));
    await game.open('', { ship: 'bastion', quests: [...'abcdefgh'] });
    await game.choose('Daily');
    await expect(page.locator('header')).toContainText('2030-01-15');
    await game.choose('Launch');
    await expect(page.locator('.stage')).toContainText('Daily');
    expect((await game.status()).stage).toBe('intercept-endless');
    await expect(
      page.getByRole('img', { name: 'Hull 3 of 3' }).or(page.locator('.hull', { hasText: '100' })),
    ).toBeVisible();
  });
});
