import { expect, stageFile, test } from '../support/page.js';

test('real keys start a run, score kills, die and retry @both', async ({ game, page }) => {
  await game.open();
  await game.choose('Endless', 'Ascent');
  await game.expectScreen('playing');
  await page.keyboard.down('Space');
  await game.until((status) => status.score >= 50);
  await page.keyboard.up('Space');
  // Flying up into the traffic ends it sooner.
  await game.hold('ArrowUp', (status) => status.players[0].y < 300 || status.outcome !== 'playing');
  await game.playOut();
  expect(await game.status()).toMatchObject({ outcome: 'failed', players: [{ health: 0 }] });
  await expect(page.getByRole('heading', { name: 'Mission Failed' })).toBeVisible();
  await game.choose('Retry');
  expect(await game.status()).toMatchObject({
    screen: 'playing',
    stage: 'ascent-endless',
    outcome: 'playing',
    score: 0,
  });
});

test('a new player is flying after two presses of Enter and is taught the keys, and the menu wraps', async ({
  game,
  page,
}) => {
  await game.open();
  await page.keyboard.press('ArrowUp');
  await expect(game.item('Credits')).toBeFocused();
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.keyboard.press('Enter');
  expect(await game.status()).toMatchObject({ screen: 'playing', stage: 'ascent-1' });
  await page.evaluate(() => Object.assign(window, { pace: 7 }));
  await game.expectNotices(
    /Move with ← ↑ ↓ →.*Hold Space to fire.*Shift to focus.*Chain kills.*Press X for the nova.*for a bonus/,
  );
  expect((await game.profile()).taught).toBe(true);
});

for (const front of ['Ascent', 'Intercept', 'Siege', 'Descent']) {
  test(`${front} is chosen from the menu and played with real keys @both`, async ({ game, page }) => {
    await game.open('', { taught: true });
    await game.choose('Endless', front);
    expect((await game.status()).stage).toBe(`${front.toLowerCase()}-endless`);
    const start = await game.ship();
    await game.hold('KeyD', (status, x) => status.players[0].x > x + 10, start.x);
    await game.hold('KeyZ', (status) => status.bullets >= 2);
    await page.keyboard.down('ArrowUp');
    await game.ticks(30);
    if (front === 'Siege') expect((await game.ship()).y).toBe(start.y);
    else expect((await game.ship()).y).toBeLessThan(start.y);
    await expect(page.getByRole('img', { name: 'Minimap' })).toHaveCount(front === 'Descent' ? 1 : 0);
    await expect(page.locator('.hull')).toContainText(front === 'Descent' ? 'Shield' : 'Hull');
    expect((await game.picture()).pixels).toBeGreaterThan(300);
  });
}

test('Escape and P pause and resume, and Restart starts again', async ({ game, page }) => {
  await game.open('?stage=ascent-1');
  await game.ticks(90);
  for (const key of ['Escape', 'KeyP']) {
    await page.keyboard.press(key);
    const paused = await game.status();
    await game.frames(10);
    expect(await game.status()).toEqual({ ...paused, screen: 'paused' });
    await page.keyboard.press(key);
    await game.ticks(5);
  }
  await page.keyboard.press('Escape');
  await game.reach('Restart');
  await game.freeze();
  await page.keyboard.press('Enter');
  expect(await game.status()).toMatchObject({ screen: 'playing', tick: 0 });
});

for (const cause of ['losing focus', 'a hidden tab']) {
  test(`${cause} pauses the game and releases every key`, async ({ game, page }) => {
    await game.open('?stage=intercept-1');
    await game.freeze();
    await page.keyboard.down('ArrowRight');
    expect((await game.play(3)).moved[0]).toBeGreaterThan(0);
    if (cause === 'a hidden tab') await game.setHidden(true);
    else await page.evaluate(() => dispatchEvent(new Event('blur')));
    await game.expectScreen('paused');
    await game.choose('Resume');
    await game.expectShipAtRest();
  });
}

test('the game runs at one speed on 30, 60, 144 and 240 Hz displays, and a stall does not fast-forward it', async ({
  game,
}) => {
  await game.open();
  await game.drop('quiet.json', stageFile({}));
  await game.expectScreen('playing');
  for (const hertz of [30, 60, 144, 240]) expect((await game.play(hertz / 2, 1000 / hertz)).ticks).toBe(30);
  expect((await game.play(1, 5000)).ticks).toBe(1);
});

test('a ship moves on every frame of a 240 Hz display', async ({ game, page }) => {
  await game.open();
  await game.drop('quiet.json', stageFile({}));
  await game.expectScreen('playing');
  await game.freeze();
  await page.keyboard.down('ArrowRight');
  const places = await page.evaluate(async () => {
    const found = [];
    // With nothing else on the field, the last sprite that a frame draws is the ship.
    const { drawImage } = CanvasRenderingContext2D.prototype;
    let x = 0;
    CanvasRenderingContext2D.prototype.drawImage = function (...parts) {
      // Particles, such as the hitbox's dot, are copied whole with no transform.
      if (parts.length > 3) x = this.getTransform().e;
      drawImage.apply(this, parts);
    };
    window.frameLength = 1000 / 240;
    await window.waitFrames(9);
    for (let frame = 0; frame < 12; frame++) found.push(await window.waitFrames(1).then(() => x));
    return found;
  });
  const steps = places.slice(1).map((x, i) => x - places[i]);
  expect(steps[0]).toBeGreaterThan(0.5);
  for (const step of steps) expect(step).toBeCloseTo(steps[0], 1);
});

test('keys go by position, and none sticks when its key-up is lost', async ({ game, page }) => {
  await game.open('?stage=intercept-1');
  await page.evaluate(() => Object.assign(window, { pace: 0.25 }));
  const send = (type, fields) =>
    page.evaluate(([name, init]) => void dispatchEvent(new KeyboardEvent(name, init)), [type, fields]);
  const { x } = await game.ship();
  // On a Russian layout the D position types "в".
  await send('keydown', { code: 'KeyD', key: 'в' });
  await game.until((status, from) => status.players[0].x > from, x);
  await send('keydown', { code: 'MetaLeft', key: 'Meta', metaKey: true });
  await game.expectShipAtRest();
  await send('keydown', { code: 'KeyD', key: 'd' });
  await page.evaluate(() => dispatchEvent(new Event('contextmenu')));
  await game.expectShipAtRest();

  await game.freeze();
  const speed = async () => (await game.play(1)).moved[0];
  await send('keydown', { code: 'KeyD', key: 'd' });
  const full = await speed();
  for (const code of ['ShiftLeft', 'ShiftRight']) await send('keydown', { code, key: 'Shift', shiftKey: true });
  expect(await speed()).toBeCloseTo((full * 2) / 3, 1);
  await send('keyup', { code: 'ShiftRight', key: 'Shift' });
  expect(await speed()).toBeCloseTo(full);
});

test('the address starts a pilot, and ?debug draws hitboxes, holds and steps', async ({ game, page }) => {
  await game.open('?stage=siege-1&seed=7&difficulty=hard&pilot=expert&debug');
  await game.until((status) => status.score > 0);
  await page.keyboard.press('Backquote');
  const { tick } = await game.status();
  await game.frames(5);
  await page.keyboard.press('Period');
  expect((await game.status()).tick).toBe(tick + 1);
  await expect(page.locator('.debug')).toContainText(
    new RegExp(`tick ${tick + 1} .*entities \\d+, bullets \\d+.*step [\\d.]+ ms`, 's'),
  );
  await expect(page.locator('.stage')).toContainText('Hard');
  const outlines = await page.evaluate(() => {
    const canvas = document.querySelector('#field > canvas');
    const { data } = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((red, i) => i % 4 === 0 && red === 255 && data[i + 1] === 255 && data[i + 2] === 0).length;
  });
  expect(outlines).toBeGreaterThan(200);
  await page.evaluate(() => {
    window.starwake.status().players[0].health = 99;
  });
  expect((await game.ship()).health).toBeLessThan(99);
});

test('sound starts on a key, stops when the tab hides, and never doubles @sound', async ({ game, page }) => {
  await game.open();
  const sound = () => expect.poll(async () => (await game.diagnostics()).sound);
  await sound().not.toMatchObject({ state: 'unavailable' });
  await page.keyboard.press('ArrowDown');
  await sound().toMatchObject({ state: 'running', track: 'title', tracksPlaying: 1 });
  for (let i = 0; i < 3; i++) {
    await game.setHidden(true);
    await sound().toMatchObject({ state: 'suspended' });
    await game.setHidden(false);
    await sound().toMatchObject({ state: 'running', track: 'title', tracksPlaying: 1 });
  }
  await game.freeze();
  await game.choose('Endless', 'Intercept');
  await page.keyboard.down('Space');
  await game.play(30);
  await sound().toMatchObject({ track: 'intercept', tracksPlaying: 1 });
  expect((await game.diagnostics()).sound.effectsPlayed).toBeGreaterThan(3);
});
