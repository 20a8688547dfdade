import { expect, stageFile, test } from '../support/page.js';

test.use({ viewport: { width: 400, height: 300 } });

const FIELD = 320;
const STAGE = stageFile({
  version: 2,
  field: { width: FIELD, height: FIELD },
  place: 'blue',
  places: { blue: { sky: ['#2040c0'] }, green: { sky: ['#20c040', '#20c040'] } },
  map: { rows: ['', '', '', '    S', '', '', 'HHHHHHHH', 'HHHHHHHH'] },
  script: [
    { do: 'scene', wait: 15, place: 'green', transition: 'cut' },
    { do: 'scene', wait: 18, light: { brightness: 0 }, transition: 'cut' },
    { do: 'calm', wait: 9999 },
  ],
});

/** The colours of the sky, a wall and the ship, as the whole page shows them. */
async function look(game) {
  const ship = await game.ship();
  const points = await Promise.all(
    [
      [30, 215],
      [100, 300],
      [ship.x, ship.y],
    ].map(([x, y]) => game.inWindow(x, y, FIELD)),
  );
  const png = await game.page.screenshot({ style: '#ui { display: none }' });
  const [sky, wall, hull] = await game.page.evaluate(
    async ({ bytes, points }) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
      pen.drawImage(image, 0, 0);
      return points.map(([x, y]) => [...pen.getImageData(x, y, 1, 1).data.slice(0, 3)]);
    },
    { bytes: [...png], points },
  );
  return { sky, wall: wall[0] + wall[1] + wall[2], hull };
}

async function begin(game, query, profile = undefined) {
  await game.page.addInitScript(() => Object.assign(window, { frameLength: 0 }));
  await game.open(`?stage=siege-1&${query}`, profile);
  await game.drop('trial.json', STAGE);
  await game.until((status) => status.stage === 'trial');
  await game.play(1, 100);
}

for (const query of ['renderer=webgl&scenery=rich', 'renderer=canvas']) {
  test(`${query}: the script changes the place, and a blackout dims the walls but not the ship`, async ({ game }) => {
    await begin(game, query);
    expect((await look(game)).sky).toEqual([0x20, 0x40, 0xc0]);
    await game.play(3, 100);
    const lit = await look(game);
    expect(lit.sky).toEqual([0x20, 0xc0, 0x40]);
    await game.play(3, 100);
    const dark = await look(game);
    expect(dark.sky).toEqual([0, 0, 0]);
    expect(dark.wall / lit.wall).toBeCloseTo(0.55, 1);
    expect(Math.max(...dark.hull)).toBeGreaterThan(Math.max(...lit.hull) * 0.9);
  });
}

test('rich scenery is in the canvas, is dimmed by the option, and outlasts a lost context', async ({ game, page }) => {
  await begin(game, 'renderer=webgl&scenery=rich', { options: { dimming: 0.5 } });
  expect((await look(game)).sky[2] / 0xc0).toBeCloseTo(0.55, 1);
  await game.play(6, 100);
  const [before, { pixels }] = [await look(game), await game.picture()];
  const { width, height } = await page.locator('#field').boundingBox();
  expect(pixels).toBe(width * height);
  await page.evaluate(() => {
    window.loser = document.querySelector('#field > canvas').getContext('webgl2').getExtension('WEBGL_lose_context');
    window.loser.loseContext();
  });
  await expect(page.getByText('The game waits until they are back')).toBeVisible();
  await page.evaluate(() => window.loser.restoreContext());
  await expect.poll(async () => (await game.picture()).pixels).toBe(pixels);
  expect(await look(game)).toMatchObject({ sky: before.sky, wall: before.wall });
});
