import { A, B, FakePads, START } from '../support/pads.js';
import { expect, savedFile, stageFile, test } from '../support/page.js';

test('a pad alone works the menus, flies, pauses and is named in the prompts', async ({ game, page }) => {
  const pads = await FakePads.install(game);
  await game.open();
  await pads.plug(2);
  await pads.choose(2, 'Options');
  await expect(page.locator('.prompts')).toHaveText(/D-pad.*A.*B/);
  await pads.press(2, B);
  await pads.choose(2, 'Endless', 'Intercept');
  await game.expectNotices(/Move with the stick or d-pad/);
  const start = await game.ship();

  await pads.set(2, 'axes', 0, 0.13);
  await pads.set(2, 'axes', 1, -0.13);
  await game.expectShipAtRest();
  await pads.set(2, 'axes', 1, 0);
  await game.freeze();
  await pads.set(2, 'axes', 0, 0.6);
  const [speed] = (await game.play(1)).moved;
  await game.thaw();
  expect(speed).toBeGreaterThan(1);
  expect(speed).toBeLessThan(3.5);
  await pads.set(2, 'buttons', 12, true);
  await pads.set(2, 'buttons', 7, true);
  await game.until((status, y) => status.players[0].y < y && status.bullets > 0, start.y);
  await pads.press(2, START);
  await game.expectScreen('paused');
  await pads.press(2, START);
  await game.expectScreen('playing');
});

test('a hit rumbles, and a pad enters a name', async ({ game, page }) => {
  const pads = await FakePads.install(game);
  await game.open('?stage=siege-endless&seed=1');
  await pads.plug(0);
  await pads.set(0, 'buttons', A, true);
  await game.until((status) => status.score > 0);
  await pads.set(0, 'buttons', A, false);
  await game.playOut();
  expect(await page.evaluate(() => window.rumbles.length)).toBeGreaterThan(0);
  await pads.choose(0, 'Enter your name', /^K$/, /^4$/, /^Z$/, 'Erase', 'Save');
  expect((await game.profile()).scores).toMatchObject([{ name: 'K4' }]);
});

test('a pad alone wakes the sound @sound', async ({ game, page }) => {
  const pads = await FakePads.install(game);
  await page.addInitScript(() => {
    const { resume } = AudioContext.prototype;
    window.resumes = 0;
    Object.defineProperty(AudioContext.prototype, 'state', { get: () => 'suspended' });
    AudioContext.prototype.resume = function () {
      window.resumes++;
      return resume.call(this);
    };
  });
  await game.open();
  await expect.poll(async () => (await game.diagnostics()).sound.state).toBe('suspended');
  await pads.plug(0);
  const before = await page.evaluate(() => window.resumes);
  await pads.press(0, 13);
  expect(await page.evaluate(() => window.resumes)).toBeGreaterThan(before);
});

test('four play together on two halves of the keyboard and two pads, and a lost pad rejoins', async ({
  game,
  page,
}) => {
  const pads = await FakePads.install(game);
  await game.open('', { taught: true });
  await game.choose('Endless', 'Players');
  await page.keyboard.press('Space');
  await page.keyboard.press('Enter');
  for (const pad of [0, 1]) {
    await pads.plug(pad);
    await pads.press(pad, A);
  }
  await expect(page.locator('.seats b')).toHaveText(['Keyboard, left', 'Keyboard, right', 'Pad 1', 'Pad 2']);
  await game.freeze();
  await game.choose('Done', 'Intercept');
  await expect(page.locator('.card .who')).toHaveCount(4);

  const movesOnly = async (player, push, release) => {
    await push();
    const { moved } = await game.play(2);
    await release();
    expect(moved.map((distance) => distance > 0)).toEqual(moved.map((_, i) => i === player));
  };
  const byKey = (player, key) =>
    movesOnly(
      player,
      () => page.keyboard.down(key),
      () => page.keyboard.up(key),
    );
  const byPad = (player, pad) =>
    movesOnly(
      player,
      () => pads.set(pad, 'axes', 0, 1),
      () => pads.set(pad, 'axes', 0, 0),
    );
  await byKey(0, 'KeyD');
  await byKey(1, 'ArrowRight');
  await byPad(2, 0);
  await byPad(3, 1);

  await pads.unplug(0);
  await expect(page.getByText('A pad was disconnected')).toBeVisible();
  await pads.plug(3);
  await pads.press(3, A);
  await expect(page.getByText('Player 3 is back')).toBeVisible();
  await pads.choose(3, 'Resume');
  await byPad(2, 3);
});

test('a pad with no standard mapping does not drift, is set up with buttons, axes and a hat, and is remembered', async ({
  game,
  page,
}) => {
  const HAT_IDLE = 9 / 7;
  const retro = { mapping: '', id: 'Retro', axes: [0, -1, -1, HAT_IDLE] };
  const pads = await FakePads.install(game);
  await game.open('?stage=intercept-1');
  const start = await game.ship();
  await pads.plug(0, retro);
  await game.ticks(10);
  expect(await game.ship()).toEqual(start);

  await pads.press(0, 3);
  await game.expectScreen('pad-setup');
  await pads.set(0, 'axes', 3, -1, HAT_IDLE);
  await pads.set(0, 'axes', 3, 1 / 7, HAT_IDLE);
  await pads.set(0, 'axes', 0, -1, 0);
  await pads.set(0, 'axes', 0, -1, 0);
  await expect(page.getByText('That one is taken')).toBeVisible();
  await pads.set(0, 'axes', 0, 1, 0);
  await pads.set(0, 'axes', 2, 1, -1);
  for (const button of [4, 2, 9]) await pads.press(0, button);
  await game.expectScreen('paused');

  await game.reload();
  await pads.plug(1, retro);
  await game.expectShipAtRest();
  // Up and to the right on the hat still counts as up.
  await pads.set(1, 'axes', 3, -5 / 7);
  await pads.set(1, 'axes', 0, 1);
  await pads.set(1, 'axes', 2, 1);
  await game.until(({ players: [ship], bullets }, from) => ship.y < from.y && ship.x > from.x && bullets > 0, start);
});

test('keys are rebound, with conflicts shown and a reset', async ({ game, page }) => {
  await game.open();
  await game.choose('Options', 'Controls', 'Nova 1');
  await page.keyboard.press('KeyW');
  await expect(page.locator('.conflict')).toHaveText(['Conflicts with Nova', 'Conflicts with Up']);
  await game.choose('Reset');
  await expect(page.locator('.conflict')).toHaveCount(0);
  await game.choose('Left 1');
  await page.keyboard.press('Escape');
  await expect(game.item('Left 1')).toHaveText('←');
  await game.choose('Left 1');
  await page.keyboard.press('KeyJ');

  await game.open('?stage=ascent-1');
  await page.keyboard.down('ArrowLeft');
  await game.expectShipAtRest();
  await game.hold('KeyJ', (status, x) => status.players[0].x < x, (await game.ship()).x);
});

test('buttons are rebound from the pad itself, though it has further axes that rest at -1', async ({ game, page }) => {
  const pads = await FakePads.install(game);
  await game.open();
  await pads.plug(0, { axes: [0, 0, 0, 0, -1, -1] });
  await pads.choose(0, 'Options', 'Controls', 'Fire 1');
  await pads.press(0, B);
  await expect(page.locator('.conflict')).toHaveText(['Conflicts with Nova', 'Conflicts with Fire']);
  await pads.choose(0, 'Fire 1');
  await pads.press(0, 3);
  await expect(game.item('Fire 1')).toHaveText('Y');

  await game.drop('quiet.json', stageFile({}));
  await game.expectScreen('playing');
  await pads.set(0, 'buttons', A, true);
  await game.ticks(10);
  expect((await game.status()).bullets).toBe(0);
  await pads.set(0, 'buttons', 3, true);
  await game.until((status) => status.bullets > 0);
});

test('resuming with B does not spend the nova', async ({ game, page }) => {
  const pads = await FakePads.install(game);
  await game.open();
  await game.drop('charged.json', stageFile({ script: [{ do: 'charge' }, { do: 'calm', wait: 100_000 }] }));
  await expect(page.locator('.nova.ready')).toBeVisible();
  await pads.plug(0);
  await pads.press(0, START);
  await pads.set(0, 'buttons', B, true);
  await game.ticks(20);
  await expect(page.locator('.nova.ready')).toBeVisible();
  await pads.set(0, 'buttons', B, false);
  await game.ticks(2);
  await pads.set(0, 'buttons', B, true);
  await expect(page.locator('.nova.ready')).toHaveCount(0);
});

test('a pad presses Retry when the game could not load', async ({ game, page }) => {
  const pads = await FakePads.install(game);
  await page.route('**/art-files-*.js', (route) => route.abort(), { times: 1 });
  await page.goto(process.env.GAME_ADDRESS);
  await expect(page.getByRole('button', { name: 'Retry' })).toBeVisible();
  await pads.plug(0);
  await page.evaluate(() => window.pads[0].buttons.fill(true));
  await game.ready();
  game.errors.length = 0;
});

test('a pad seeks in a replay and takes it over', async ({ game }) => {
  const pads = await FakePads.install(game);
  await game.open();
  await game.freeze();
  await game.drop('run.replay', savedFile('sitter.replay'));
  await game.expectScreen('viewer');
  await pads.plug(0);
  await pads.choose(0, 'Pause');
  const { tick } = await game.status();
  await pads.press(0, 12);
  await pads.press(0, 15);
  await game.until((status, target) => status.tick === target, tick + 300);
  await pads.choose(0, 'Take over');
  await game.expectScreen('playing');
});

test('a pad that shows twice seats one player and pauses once', async ({ game, page }) => {
  const pads = await FakePads.install(game);
  await game.open('', { taught: true });
  await pads.plug(0, { id: 'Virtual' });
  await pads.plug(1, { id: 'Physical' });
  await pads.plug(2, { id: 'Raw', mapping: '' });
  const press = async (button) => {
    for (const down of [true, false]) {
      await page.evaluate(
        ([which, value]) => {
          for (const pad of window.pads.slice(0, 3)) pad.buttons[which] = value;
          return window.waitFrames(2);
        },
        [button, down],
      );
    }
  };
  await game.choose('Endless', 'Players');
  await press(A);
  await expect(page.locator('.seats b')).toHaveText(['Pad 1', 'Open', 'Open', 'Open']);
  await page.keyboard.press('Escape');
  await game.choose('Ascent');
  for (const screen of ['paused', 'playing']) {
    await press(START);
    expect((await game.status()).screen).toBe(screen);
  }
});

test('a drifting pad never moves a keyboard player, and a wider dead zone stills it for its own', async ({
  game,
  page,
}) => {
  const pads = await FakePads.install(game);
  await game.open();
  await pads.plug(0, { axes: [0.35, 0, 0, 0] });
  await game.playQuietly();
  await game.expectShipAtRest();
  await pads.press(0, A);
  expect((await game.play(2)).moved[0]).toBeGreaterThan(0);
  await page.keyboard.press('ArrowLeft');
  await game.expectShipAtRest();

  await page.keyboard.press('Escape');
  await game.choose('Options');
  await game.reach('Stick dead zone');
  for (let i = 0; i < 4; i++) await page.keyboard.press('ArrowRight');
  await expect(game.item('Stick dead zone')).toContainText('40%');
  await pads.choose(0, 'Back', 'Resume');
  await game.expectShipAtRest();
  await pads.set(0, 'axes', 0, 0.5);
  expect((await game.play(2)).moved[0]).toBeGreaterThan(0);
});
