import { expect, stageFile, test } from '../support/page.js';

const WHIRL = `<bulletml><action label="top">
<repeat><times>9999</times><action>
<fire><direction type="sequence">23</direction><speed>2</speed><bullet/></fire><wait>2</wait>
</action></repeat></action></bulletml>`;

test('a dropped BulletML file is fought at once, with rewind, and a broken one names its line', async ({
  game,
  page,
}) => {
  const readers = [];
  page.on('request', (request) => /\/reader-/.test(request.url()) && readers.push(request.url()));
  await game.open();
  expect(readers).toEqual([]);
  await game.drop('whirl.xml', WHIRL);
  await page.evaluate(() => Object.assign(window, { pace: 7 }));
  await game.until((status) => /^bulletml-/.test(status.stage) && status.tick > 330 && status.bullets > 40);
  expect(readers).toHaveLength(1);
  await expect(page.locator('.boss')).toContainText('whirl');
  await game.freeze();
  const { tick } = await game.status();
  await page.keyboard.press('Backspace');
  expect(tick - (await game.status()).tick).toBeGreaterThanOrEqual(300);
  await game.thaw();
  await game.drop('broken.xml', WHIRL.replace('23', '23 +'));
  await expect(page.locator('.message')).toHaveText(/broken.xml:3:7: <direction>, in "23 \+": expected a number/);
});

test('a stage that holds BulletML is still in Practice on the next visit', async ({ game }) => {
  await game.open();
  await game.drop('mine.json', stageFile({ name: 'Whirling', patterns: { whirl: { bulletml: WHIRL } } }));
  await game.until((status) => status.stage === 'trial');
  await game.storedKeys();
  await game.reload();
  await game.choose('Practice');
  await expect(async () => {
    await game.choose('Stage');
    expect(await game.item('Stage').innerText()).toContain('Whirling');
  }).toPass({ intervals: [0] });
});
