import Phaser from 'phaser';
import { Atlas } from '../../src/browser/view/atlas.js';
import type { Pictures } from '../../src/browser/view/pictures.js';
import { FIELD, firstLife, LIFE_TICKS, nextLaunch, RADIUS, SHIP, SPEED, type Storm, TARGETS } from './scene.js';

type Bullet = Phaser.Types.Physics.Arcade.ImageWithDynamicBody & { ticks: number };

const TICK_MS = 1000 / 60;
const SPRITES = ['bullet-pellet', 'mite', 'ship-kestrel'];

/**
 * Storm in Phaser's Arcade physics, as its guides advise for many bodies: plain images from one atlas, each reused in
 * place, the dynamic tree off, and the targets in the static tree.
 */
export async function phaserStorm(bullets: number, pictures: Pictures): Promise<Storm> {
  const scene = await new Promise<Phaser.Scene>((resolve) => {
    new Phaser.Game({
      type: Phaser.WEBGL,
      ...FIELD,
      transparent: true,
      banner: false,
      audio: { noAudio: true },
      render: { antialiasGL: false },
      physics: { default: 'arcade', arcade: { useTree: false, fixedStep: false } },
      scene: {
        create(this: Phaser.Scene) {
          resolve(this);
        },
      },
    });
  });
  const { game, physics } = scene;
  await new Promise((resolve) => setTimeout(resolve));
  game.loop.stop();

  const atlas = new Atlas(pictures, SPRITES, 1);
  const texture = scene.textures.addCanvas('atlas', atlas.still(SPRITES[0]).source.resource);
  for (const name of SPRITES) {
    const { x, y, width, height } = atlas.still(name).frame;
    texture?.add(name, 0, x, y, width, height);
  }
  const round = (image: Phaser.Physics.Arcade.Image, radius: number): void =>
    void image.setCircle(radius, image.width / 2 - radius, image.height / 2 - radius);
  const targets = physics.add.staticGroup({ classType: Phaser.Physics.Arcade.Image });
  for (const { x, y } of TARGETS) round(targets.create(x, y, 'atlas', 'mite'), RADIUS.target);
  const ship = physics.add.image(SHIP.x, SHIP.y, 'atlas', 'ship-kestrel');
  round(ship, RADIUS.ship);

  const random = { seed: 1 };
  const work = { launched: 0, targetHits: 0, shipHits: 0 };
  const launch = (bullet: Bullet, ticks: number): void => {
    const { x, y, angle } = nextLaunch(random);
    bullet.body.reset(x, y);
    physics.velocityFromAngle(angle, SPEED * 60, bullet.body.velocity);
    bullet.ticks = ticks;
    work.launched++;
  };
  const all = Array.from({ length: bullets }, (_, i) => {
    const bullet = physics.add.image(0, 0, 'atlas', 'bullet-pellet') as Bullet;
    round(bullet, RADIUS.bullet);
    launch(bullet, firstLife(i));
    return bullet;
  });
  const spend = (bullet: unknown, tally: 'targetHits' | 'shipHits'): void => {
    (bullet as Bullet).ticks = 0;
    work[tally]++;
  };
  physics.add.overlap(all.slice(0, bullets / 2), targets, (bullet) => spend(bullet, 'targetHits'));
  physics.add.overlap(ship, all.slice(bullets / 2), (_, bullet) => spend(bullet, 'shipHits'));
  // After the bodies have moved their images, or a relaunch would be moved with them.
  scene.events.on('postupdate', () => {
    for (const bullet of all) if (--bullet.ticks <= 0) launch(bullet, LIFE_TICKS);
  });

  let time = 0;
  const frame = (): void => {
    time += TICK_MS;
    game.step(time, TICK_MS);
  };
  const drawn = (): number => scene.cameras.main.renderList.length - TARGETS.length - 1;
  return { frame, work, drawn, gl: (game.renderer as Phaser.Renderer.WebGL.WebGLRenderer).gl };
}
