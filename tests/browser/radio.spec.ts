import { expect, stageFile, test } from '../support/page.js';

const QUIET = { do: 'calm', wait: 100_000 };
const LONGEST = '<b>Kestrel</b>, the gate is powering up and every gun on the ring has turned your way. '.padEnd(
  120,
  'Go now! ',
);
const TALK = {
  version: 2,
  speakers: { shade: { name: 'The Voice in the Dark 24', portrait: 'portrait-enemy', colour: '#000000' } },
  script: [{ do: 'radio', speaker: 'shade', text: LONGEST, ticks: 1200 }, QUIET],
};
const WINDOWS = [
  [1280, 720],
  [1024, 768],
  [600, 590],
  [844, 390],
  [568, 320],
  [390, 844],
  [320, 568],
];

/** Runs in the page: whatever part of the radio is over the field, or outside the window. */
function misplaced() {
  const field = document.querySelector('#field').getBoundingClientRect();
  return [...document.querySelectorAll('.radio p, .radio .icon')].flatMap((part) => {
    const { left, right, top, bottom } = part.getBoundingClientRect();
    const covers = left < field.right - 1 && right > field.left + 1 && top < field.bottom - 1 && bottom > field.top + 1;
    return covers || left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1 ? part.tagName : [];
  });
}

/** Runs in the page: the lower of the name's and the line's contrast ratios, as WCAG works them out. */
function leastContrast() {
  const pen = new OffscreenCanvas(1, 1).getContext('2d');
  const luminance = (selector, property) => {
    pen.fillStyle = getComputedStyle(document.querySelector(selector))[property];
    pen.fillRect(0, 0, 1, 1);
    const linear = (byte) => (byte <= 10 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4);
    const [red, green, blue] = Array.from(pen.getImageData(0, 0, 1, 1).data, linear);
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
  };
  const text = Math.min(luminance('.radio b', 'color'), luminance('.radio p', 'color'));
  return (text + 0.05) / (luminance('.radio > div', 'backgroundColor') + 0.05);
}

test('the longest radio line is plain, legible text, and is clear of the field in every layout', async ({
  game,
  page,
}) => {
  await game.open();
  const layouts = new Set();
  for (const field of [
    { width: 540, height: 720 },
    { width: 960, height: 540 },
  ]) {
    await game.thaw();
    const name = `${field.width} wide`;
    await game.playQuietly({ ...TALK, name, field });
    await expect(page.locator('.standing')).toContainText(name);
    await expect(page.getByRole('log')).toHaveText(`The Voice in the Dark 24 ${LONGEST}`);
    await game.freeze();
    await expect(page.locator('.radio .icon')).toBeVisible();
    for (const [width, height] of WINDOWS) {
      await page.setViewportSize({ width, height });
      await game.frames(3);
      expect(await page.evaluate(misplaced), `${field.width} in ${width} x ${height}`).toEqual([]);
      layouts.add(await page.locator('html').getAttribute('data-layout'));
    }
  }
  expect([...layouts].sort()).toEqual(['bar', 'sides', 'stack']);
  expect(await page.evaluate(leastContrast)).toBeGreaterThanOrEqual(4.5);
});

test('a line reaches a screen reader once, and the radio and the music follow a rewind @sound', async ({
  game,
  page,
}) => {
  await game.open();
  const say = (speaker, text) => ({ do: 'radio', speaker, text, ticks: 200 });
  const scene = { do: 'scene', wait: 200, arrangement: 'tense' };
  await game.freeze();
  await game.drop(
    'talk.json',
    stageFile({ version: 2, music: 'boss', script: [say('control', 'One'), say('pilot', 'Two'), scene, QUIET] }),
  );
  await page.getByRole('log').evaluate((log) => {
    window.spoken = [];
    const changes = { subtree: true, childList: true, characterData: true };
    new MutationObserver(() => window.spoken.push(log.textContent)).observe(log, changes);
  });
  const arrangement = () => expect.poll(async () => (await game.diagnostics()).sound.arrangement);
  await game.play(36, 100);
  await expect(page.getByRole('log')).toHaveText('Pilot Two');
  expect(await page.evaluate(() => window.spoken)).toEqual(['Control One', 'Pilot Two']);
  await arrangement().toBe('tense');
  await page.keyboard.press('Backspace');
  await game.play(2, 100);
  await expect(page.getByRole('log')).toHaveText('Control One');
  await arrangement().toBe('full');
});
