import { expect, it } from 'vitest';
import { stageWith } from '../content/stages.js';
import { save, starwake } from './starwake.js';

const XML = save(
  'pair.xml',
  `<bulletml><action label="top"><repeat><times>9</times><action>
    <fire><direction type="absolute">$rand * 360</direction><speed>$rank * 4</speed><bullet/></fire><wait>5</wait>
  </action></repeat></action></bulletml>`,
);
const patterns = { one: { emitters: [{ shape: 'fan', x: 5, speed: 2 }] }, two: { script: [{ do: 'fire' }] } };
const STAGE = save('two.json', JSON.stringify(stageWith({ patterns })));

it('lists the shots of a BulletML file as JSON', async () => {
  const { out } = await starwake(['trace', XML, '--ticks', '6', '--rank', '1', '--rand', '.75', '--json']);
  expect(JSON.parse(out)).toEqual({ shots: [0, 5].map((tick) => ({ tick, angle: 180, speed: 4, x: 270, y: 180 })) });
});

it("lists one volley of a stage's pattern as a table", async () => {
  const { out } = await starwake(['trace', STAGE, '--pattern', 'one']);
  expect(out.split('\n').map((row) => row.trim().replace(/ +/g, ' '))).toEqual([
    'tick angle speed x y',
    '0 90 2 275 180',
  ]);
});

it.each([
  [[XML, '--rank', '2'], '--rank must be a number from 0 to 1, not "2"'],
  [[XML, '--ticks', '9999'], '--ticks must be a whole number from 0 to 3600'],
  [[STAGE], '--pattern is required: one, or two'],
  [[STAGE, '--pattern', 'tow'], 'unknown pattern "tow"'],
  [[save('empty.xml', '')], 'empty.xml:1:1: not valid XML'],
])('refuses %j', async (args, message) => {
  expect(await starwake(['trace', ...args])).toMatchObject({ code: 1, err: expect.stringContaining(message) });
});
