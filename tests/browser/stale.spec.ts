import { A, B, FakePads } from '../support/pads.js';
import { expect, type Game, savedFile, test } from '../support/page.js';

const campaignAt = (cleared, fields = {}) => ({
  difficulty: 'easy',
  seed: 1,
  cleared,
  score: 0,
  xp: 0,
  upgrades: {},
  ...fields,
});

/** Changes the stored campaign as another tab would while this one slept: it hears nothing of it. */
function moveCampaign(game: Game, campaign) {
  return game.page.evaluate((moved) => {
    const profile = JSON.parse(localStorage.getItem('starwake.profile'));
    localStorage.setItem('starwake.profile', JSON.stringify({ ...profile, campaign: moved }));
  }, campaign);
}

test('fire that is still held or tapped, on any device, does not dismiss the results', async ({ game, page }) => {
  const pads = await FakePads.install(game);
  await game.open();
  await pads.plug(0);
  await game.stopWatch();
  await game.playQuietly({ timeLimit: 120 });
  await pads.press(0, A);
  await pads.press(0, B);
  await page.mouse.click(640, 500);
  await page.keyboard.down('Space');
  await game.reachResults();
  await page.keyboard.down('Space');
  await page.keyboard.up('Space');
  const { x, y } = await game.item('Retry').boundingBox();
  for (let i = 0; i < 3; i++) {
    await game.passTime(500);
    await page.keyboard.press('Space');
    await pads.press(0, A);
    await pads.press(0, B);
    await page.mouse.click(x + 20, y + 20);
    expect((await game.status()).screen).toBe('results');
  }
  await game.passTime(900);
  await page.keyboard.press('Space');
  expect((await game.status()).screen).toBe('playing');

  // Nor a pause that nobody asked for.
  await page.keyboard.press('Space');
  await page.evaluate(() => dispatchEvent(new Event('blur')));
  await page.keyboard.press('Space');
  expect((await game.status()).screen).toBe('paused');
  await page.keyboard.press('Enter');
  expect((await game.status()).screen).toBe('playing');
});

/** Plays until something holds, and from that very frame IndexedDB takes nothing more, as when a page is closing. */
async function playUntilCutOff(game: Game, holds) {
  await game.page.evaluate(`new Promise((resolve) => {
    const { transaction } = IDBDatabase.prototype;
    const isOver = () => (${holds})(window.starwake.status());
    IDBDatabase.prototype.transaction = function (...parts) {
      return isOver() ? { objectStore: () => ({ put() {}, delete() {}, transaction: {} }) } : transaction.apply(this, parts);
    };
    window.pace = 7;
    const watch = () => (isOver() ? resolve((window.frameLength = 0)) : requestAnimationFrame(watch));
    watch();
  })`);
  return game.status();
}

test('a reload just after a hit does not give the hull back, and one just after the end does not give the run back', async ({
  game,
  page,
}) => {
  await game.open('?stage=siege-endless&seed=1&difficulty=brutal');
  const hit = await playUntilCutOff(game, (status) => status.players[0].hitsTaken > 0);
  // As in a crash, the page does not even hear that it is closing.
  await page.evaluate(() => addEventListener('pagehide', (event) => event.stopImmediatePropagation(), true));
  await game.open();
  await game.continueRun('Endless Siege');
  expect((await game.ship()).health).toBe(hit.players[0].health);

  await game.choose('Resume');
  await playUntilCutOff(game, (status) => status.outcome === 'failed');
  await game.reload();
  await expect.poll(async () => (await game.storedKeys()).map((key) => key.split('/')[0])).toEqual(['replay']);
  await expect
    .poll(() => page.evaluate(() => Object.keys(localStorage).filter((key) => key.includes('pending'))))
    .toEqual([]);
});

test('a run that another tab has continued is not played twice, nor brought back by closing the old tab', async ({
  game,
  page,
  another,
}) => {
  await game.open('', { taught: true });
  await game.choose('Endless', 'Ascent');
  await game.ticks(5);
  await page.keyboard.press('Escape');
  await game.freeze();
  const second = await another({ sameBrowser: true });
  await second.open();
  await second.continueRun('Endless Ascent');
  await second.freeze();
  const continued = await second.storedKeys();

  await page.evaluate(() => dispatchEvent(new Event('pagehide')));
  await game.choose('Resume');
  await expect(page.locator('.message')).toContainText('another tab');
  expect(await game.storedKeys()).toEqual(continued);

  // Now the first tab's list goes out of date.
  await game.choose('Back');
  await expect(game.item('Continue')).toContainText('Endless Ascent');
  await second.choose('Restart');
  await second.storedKeys();
  await game.choose('Continue');
  await expect(page.locator('.message')).toContainText('another tab');
});

test('the Daily, its results, the hangar and Play all act on what is true now', async ({ game, page }) => {
  const setDay = (day) =>
    page.evaluate((date) => void Object.assign(Date, { now: () => Date.UTC(2030, 0, date, 12) }), day);
  await game.open('', { taught: true });
  await setDay(14);
  await game.choose('Daily');
  await setDay(15);
  await expect(page.locator('header')).toContainText('2030-01-15');
  await game.reach('Launch');
  await setDay(16);
  await page.keyboard.press('Enter');
  expect((await game.status()).stage).toBe('siege-endless');
  await page.keyboard.press('Escape');
  await setDay(17);
  await game.choose('Restart');
  await expect(page.locator('header')).toContainText('2030-01-17');

  await game.choose('Back', 'Play');
  await game.reach('Launch');
  await moveCampaign(game, campaignAt(2, { xp: 5000 }));
  await page.keyboard.press('Enter');
  await expect(game.item('Go on from stage 3')).toBeFocused();
  await page.keyboard.press('Enter');
  await game.reach('Hull');
  await moveCampaign(game, campaignAt(2, { xp: 1, upgrades: { power: 2 } }));
  await page.keyboard.press('Enter');
  await expect(page.locator('.balance')).toContainText('1 XP');
  await moveCampaign(game, campaignAt(3));
  await game.choose('Launch');
  await expect(page.locator('header')).toContainText('Stage 4 of 8');
  await game.choose('Launch');
  expect((await game.status()).stage).toBe('descent-1');
});

test('an import asks before it replaces a campaign, and finishing its run does not replace one either', async ({
  game,
  page,
}) => {
  const own = campaignAt(0, { seed: 77, difficulty: 'hard' });
  await game.open('', { campaign: own });
  const stored = async () => (await game.profile()).campaign;
  await game.drop('save.backup', savedFile('first-stage.backup'));
  await expect(game.item('Keep mine')).toBeFocused();
  await expect(page.locator('.scrolls .item')).toHaveText([/Stage 1 of 8 · Hard/, /Stage 1 of 8 · Easy/]);
  await page.keyboard.press('Escape');
  await game.choose('Continue', 'first-stage', 'Resume');
  await game.playOut();
  await expect(page.getByText('it stays as it is')).toBeVisible();
  expect(await stored()).toMatchObject(own);

  await game.drop('save.backup', savedFile('first-stage.backup'));
  await game.choose('Use the imported one');
  expect(await stored()).toMatchObject({ seed: 1, difficulty: 'easy' });
});

test('a hangar resumes the stage that another tab has begun', async ({ game, page, another }) => {
  await game.open('', { taught: true, campaign: campaignAt(1) });
  await game.choose('Continue');
  await game.freeze();
  const second = await another({ sameBrowser: true });
  await second.open();
  await second.choose('Continue', 'Launch');
  await second.ticks(10);
  await second.page.keyboard.press('Escape');
  const { tick } = await second.status();
  await second.page.close();
  await page.evaluate(() => dispatchEvent(new Event('focus')));
  await game.choose('Resume');
  await game.until((status, left) => status.screen === 'paused' && status.tick === left, tick);
});

test('a run that an old export brings back never takes the place of its finished replay', async ({ game, page }) => {
  await game.open('', { taught: true });
  await game.choose('Endless', 'Siege');
  await game.ticks(5);
  await page.keyboard.press('Escape');
  await game.choose('Options', 'Your data');
  const backup = await game.download('Export profile');
  await game.choose('Back', 'Back', 'Resume');
  await game.play(30, 100);
  await page.keyboard.press('Escape');
  await game.choose('Restart');
  await page.keyboard.press('Escape');
  await game.choose('Quit to title');
  await game.drop('old.backup', backup);
  await game.choose('Back', 'Endless', 'Siege');
  const replays = async () =>
    (await game.inDatabase('readonly', (store) => store.getAll())).filter(({ kind }) => kind === 'replay');
  await expect.poll(async () => (await replays()).length).toBe(3);
  expect((await replays()).map(({ summary }) => summary)).toContainEqual(expect.stringMatching(/0:0[3-9]/));
});
