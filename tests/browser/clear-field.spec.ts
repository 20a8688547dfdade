import { expect, type Game, savedFile, stageFile, test } from '../support/page.js';

test.use({ hasTouch: true });

const WINDOWS = [
  [1280, 720],
  [1024, 768],
  [844, 390],
  [568, 320],
  [390, 844],
  [320, 568],
];
const FIELDS = [
  { width: 540, height: 720 },
  { width: 720, height: 540 },
  { width: 960, height: 540 },
];
const LONG = 'A name that is just as long as it may be';

/** Every part of the HUD at once, with the longest words, while a beam crosses the field. */
const crowded = (field, name) => ({
  version: 2,
  name,
  field,
  flight: 'thrust',
  gravity: 0.1,
  map: { rows: Array.from({ length: 22 }, (_, row) => (row === 20 ? '  S' : '').padEnd(40, row === 21 ? '#' : ' ')) },
  quests: ['chain', 'kills'].map((type) => ({ type, goal: 100, xp: 10 })),
  patterns: { ray: { cooldown: 10, emitters: [{ shape: 'beam', aim: 'player', warning: 300, ticks: 30, width: 10 }] } },
  enemies: {
    gunner: { sprite: 'tank', radius: 20, speed: 3, gun: 'ray', hover: { depth: 150, ticks: 9000 } },
    big: {
      sprite: 'tank',
      radius: 30,
      boss: { title: LONG, x: 0.8, y: 0.2, phases: [{ name: LONG, health: 9000, limit: 9000 }] },
    },
  },
  script: [
    { do: 'spawn', enemy: 'gunner', at: 0.9 },
    { do: 'charge', wait: 40 },
    { do: 'radio', speaker: 'control', text: LONG.repeat(3), ticks: 1200 },
    { do: 'hint', topic: 'overdrive' },
    { do: 'boss', enemy: 'big' },
  ],
});

/** Runs in the page: whatever is painted over the field, but for touch controls that are at most 40% opaque. */
function overField() {
  const field = document.querySelector('#field').getBoundingClientRect();
  const covers = (part) => {
    const style = getComputedStyle(part);
    const paints = part.matches('svg, [data-text]') || !/^rgba\(0, 0, 0, 0\) none/.test(style.background);
    if (!(paints || Number.parseFloat(style.borderWidth) > 0) || !part.checkVisibility()) return false;
    const boxes = [field, part.getBoundingClientRect()];
    let opacity = Number(style.opacity);
    for (
      let [inner, outer] = [part, part.parentElement];
      outer.id !== 'ui';
      [inner, outer] = [outer, outer.parentElement]
    ) {
      const clips = getComputedStyle(outer).overflow !== 'visible' && getComputedStyle(inner).position !== 'fixed';
      if (clips) boxes.push(outer.getBoundingClientRect());
      opacity *= getComputedStyle(outer).opacity;
    }
    const shared = (from, to) => Math.min(...boxes.map((box) => box[to])) - Math.max(...boxes.map((box) => box[from]));
    return shared('left', 'right') > 1 && shared('top', 'bottom') > 1 && !(part.closest('.touch') && opacity <= 0.4);
  };
  return [...document.querySelectorAll('#ui *')].filter(covers).map((part) => part.closest('[class]').classList.value);
}

/** Returns the layouts that it met. */
async function expectClearField(game: Game, what: string) {
  const layouts = [];
  for (const [width, height] of WINDOWS) {
    await game.page.setViewportSize({ width, height });
    await game.frames(4);
    expect.soft(await game.page.evaluate(overField), `${what} in ${width} x ${height}`).toEqual([]);
    layouts.push(await game.page.locator('html').getAttribute('data-layout'));
  }
  return layouts;
}

test('nothing covers the field while there is enemy fire, in any layout, alone, as four or in a replay', async ({
  game,
  page,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await game.open('', { taught: true });
  await game.freeze();
  const layouts = [];
  const tour = async (players) => {
    for (const field of FIELDS) {
      const name = `${players} in ${field.width}`;
      await game.drop('crowded.json', stageFile(crowded(field, name)));
      await expect(page.locator('.stage')).toContainText(name);
      await page.touchscreen.tap(160, 300);
      // With no fire yet, a banner is over the field, and the check sees it.
      await game.play(1, 100);
      expect(await page.evaluate(overField)).toContain('banner tone-plain over-field');
      while ((await game.status()).tick < 50) await game.play(9, 100);
      await expect(page.locator('.card')).toHaveCount(players);
      await expect(page.locator('.banner, .hint, .bonus, .minimap, .radio > div, .nova-button, .stick')).toHaveCount(7);
      layouts.push(...(await expectClearField(game, name)));
    }
  };
  await tour(1);
  await page.keyboard.press('Escape');
  await page.mouse.move(5, 5, { steps: 3 });
  await game.choose('Quit to title', 'Endless', 'Players');
  for (const item of ['Join with the mouse', 'Join by touch']) await game.item(item).click();
  for (const key of ['Space', 'Enter']) await page.keyboard.press(key);
  await game.item('Done').click();
  await tour(4);
  expect([...new Set(layouts)].sort()).toEqual(['bar', 'sides', 'stack']);
  await game.drop('sitter.replay', savedFile('sitter.replay'));
  await game.expectScreen('viewer');
  await expectClearField(game, 'a replay');
});
