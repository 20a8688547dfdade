import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { type PreviewServer, preview } from 'vite';
import { cell, png, tagEach } from '../support/art.js';
import { expect, stageFile, test } from '../support/page.js';
import { copyProject } from '../support/project-copy.js';
import { shapesOn } from '../support/shapes.js';

// One production build, of a copy of the project with artists' exports in it, good and bad.

const sheet = (frames, meta = {}) => JSON.stringify({ frames, meta });
const two = [cell(0), cell(1)];
const trimmedTo = (x, y) => sheet([cell(0, { spriteSourceSize: { x, y }, sourceSize: { w: 64, h: 64 } })]);
const slice = { name: 'Right', keys: [{ frame: 0, bounds: { x: 16, y: 0, w: 16, h: 16 } }] };

const FILES = {
  'checker.PNG': png(['rg', 'gr'], 8),
  'art.png': png(['rg'], 16),
  'foe.json': Buffer.from(
    `\uFEFF${sheet(two, { image: 'art.png', frameTags: [...tagEach('fire', 'Idle'), { name: 'jump', from: 2, to: 3 }] })}`,
    'utf16le',
  ),
  'layers.png': png(['rrbb', 'rr..'], 8),
  'layers.json': sheet({ 'a (Hull).aseprite': cell(0), 'a (Hat).aseprite': cell(1) }),
  'sliced.png': png(['rb'], 16),
  'sliced.json': sheet([{ frame: { x: 0, y: 0, w: 32, h: 16 } }], { slices: [slice] }),
  'turned.png': png(['br', 'yg'], 8),
  'turned.json': sheet([cell(0, { rotated: true })]),
  'drawn.svg':
    '<svg viewBox="0 0 32 16"><path d="M0 0h16v16H0z" fill="red"/><path d="M16 0h16v16H16z" fill="#0f0"/></svg>',
  'drawn.json': sheet(two, { frameTags: tagEach('idle', 'other') }),
  'cut.png': png(['r'], 16).subarray(0, 50),
  'tangled.svg': '<svg viewBox="0 0 16 16"><g></svg>',
  'typo.png': png(['r'], 16),
  'typo.json': '{ "frames": ',
  'empty.png': '',
  'take #2 at 50%.png': png(['r']),
  // The shade under a ship would join its shape to its badge's.
  'fx-shade.svg': '<svg viewBox="0 0 16 16"/>',
  // A ship, a badge and a bullet, each trimmed to a corner of its own.
  'hull.png': png(['b'], 16),
  'hull.json': trimmedTo(0, 48),
  'hitbox.png': png(['yr', 'ry'], 8),
  'hitbox.json': trimmedTo(48, 0),
  'bullet-orb.png': png(['gb', 'bg'], 8),
  'bullet-orb.json': trimmedTo(48, 48),
};

/** Each enemy's sprite, and the quarters and all the colours that it must show. */
const SHOWN = [
  ['checker', 'rggr', 'gr'],
  ['foe', 'gggg', 'g'],
  ['foe#FIRE', 'rrrr', 'r'],
  ['layers', 'bbrr', 'br'],
  ['sliced#right', 'bbbb', 'b'],
  ['turned', 'rgby', 'bgry'],
  ['drawn', 'rrrr', 'r'],
];
const BROKEN = ['cut', 'tangled', 'typo#idle'];
const WIDTH = 800;

const sprites = [...SHOWN.map(([sprite]) => sprite), ...BROKEN];
const enemy = (sprite, i) => ({
  sprite,
  radius: 8,
  scale: i < SHOWN.length ? 3 : 1,
  speed: 4,
  hover: { depth: 60, ticks: 9999 },
  gun: i === 0 ? 'drop' : undefined,
});
const STAGE = stageFile({
  field: { width: WIDTH, height: 480 },
  patterns: { drop: { cooldown: 200, emitters: [{ shape: 'fan', speed: 0.1, y: 100 }] } },
  enemies: Object.fromEntries(sprites.map((sprite, i) => [`e${i}`, enemy(sprite, i)])),
  script: [
    ...sprites.map((_, i) => ({ do: 'spawn', enemy: `e${i}`, at: (i + 0.5) / sprites.length })),
    { do: 'calm', wait: 100_000 },
  ],
});

let project: ReturnType<typeof copyProject>;
let server: PreviewServer;
let output: string;

test.beforeAll(async () => {
  project = copyProject();
  project.remove('sprites/hitbox.svg');
  project.remove('sprites/bullet-orb.svg');
  for (const [name, content] of Object.entries(FILES)) project.save(`sprites/${name}`, content);
  project.save('data/ships.json', readFileSync('assets/data/ships.json', 'utf8').replace('"ship-kestrel"', '"hull"'));
  project.save('stages/trial.json', STAGE);
  // Vite's development server, in an earlier test, leaves its NODE_ENV in this process.
  const options = { cwd: project.root, env: { ...process.env, NODE_ENV: 'production' }, encoding: 'utf8' };
  const build = spawnSync(process.execPath, ['node_modules/vite/bin/vite.js', 'build', '--logLevel=warn'], options);
  output = build.stderr;
  expect(build.status, output).toBe(0);
  server = await preview({ root: project.root, logLevel: 'silent', preview: { host: '127.0.0.1', port: 0 } });
});

test.afterAll(async () => {
  await server?.close();
  project.discard();
});

test('the build names each sprite file that has a fault, and the cause', () => {
  expect(output.split('\n').filter((line) => line.includes('sprites/'))).toEqual(
    [
      'foe.json: meta.frameTags[2]: tag "jump" runs from frame 2 to 3',
      'cut.png: the PNG is cut short',
      'empty.png: the file is empty',
      'take #2 at 50%.png: a name cannot have #',
      'typo.json:1:13: not valid JSON',
    ].map((warning) => expect.stringContaining(`warning: sprites/${warning}`)),
  );
});

for (const renderer of ['canvas', 'webgl']) {
  test(`${renderer}: exports are drawn crisp, whole and in place, and broken ones as a stand-in`, async ({
    game,
    page,
  }) => {
    await page.setViewportSize({ width: 700, height: 460 });
    await page.emulateMedia({ reducedMotion: 'reduce' });
    await page.addInitScript(() => {
      Object.assign(window, { frameLength: 0, devicePixelRatio: 1.75 });
      const profile = { format: 'starwake-profile', version: 1, options: { showHitbox: true } };
      localStorage.setItem('starwake.profile', JSON.stringify(profile));
    });
    await page.goto(`${server.resolvedUrls.local[0]}?stage=trial&seed=1&renderer=${renderer}&scenery=plain`);
    await game.ready();
    await game.play(24, 100);
    expect((await game.diagnostics()).renderer).toBe(renderer);
    const shapes = await shapesOn(page, WIDTH);

    const enemies = shapes.filter(({ y }) => y < 130);
    expect(enemies.slice(0, SHOWN.length).map(({ quarters, colours }, i) => [sprites[i], quarters, colours])).toEqual(
      SHOWN,
    );
    expect(enemies.slice(SHOWN.length).map(({ colours }) => colours)).toEqual(BROKEN.map(() => '?m'));

    const ship = await game.ship();
    const expectAt = (quarters, colours, { x, y }, across, down) => {
      const shape = shapes.find((it) => it.y > 130 && it.quarters === quarters && it.colours === colours);
      expect(shape, quarters).toBeDefined();
      expect(Math.hypot(shape.x - x - across, shape.y - y - down), quarters).toBeLessThan(1.5);
    };
    expectAt('bbbb', 'b', ship, -24, 24);
    expectAt('yrry', 'ry', ship, 24, -24);
    // The bullet creeps straight down from its gun.
    const bullet = shapes.find(({ quarters }) => quarters === 'gbbg');
    expectAt('gbbg', 'bg', { x: enemies[0].x, y: bullet?.y }, 24, 0);
  });
}

test("a menu's icon shows a trimmed frame in its place", async ({ game, page }) => {
  await page.goto(server.resolvedUrls.local[0]);
  await game.ready();
  await game.choose('Play');
  const inQuarters = await page.locator('.menu .fact .icon').evaluate((icon) => {
    const [whole, piece] = [icon, icon.querySelector('image')].map((element) => element.getBoundingClientRect());
    return [piece.x - whole.x, piece.y - whole.y, piece.width].map((length) => Math.round((length / whole.width) * 4));
  });
  expect(inQuarters).toEqual([0, 3, 1]);
});
