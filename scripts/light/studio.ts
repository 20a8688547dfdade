// Runs in the page: the game's own view, with no menus or HUD, stepped a frame at a time.
import '../../src/browser/ui/styles/page.css';
import { signal } from '@preact/signals';
import { FrameClock, TICK_MS } from '../../src/browser/activity/frame-clock.js';
import { GameFeel } from '../../src/browser/feedback/game-feel.js';
import type { Devices } from '../../src/browser/input/devices.js';
import type { Settings } from '../../src/browser/page/settings.js';
import { artFiles } from '../../src/browser/view/art-files.js';
import { blankCanvas } from '../../src/browser/view/canvases.js';
import { BOSS_DEATH_TICKS } from '../../src/browser/view/climaxes.js';
import { Pictures } from '../../src/browser/view/pictures.js';
import { createRenderer } from '../../src/browser/view/renderer.js';
import type { RendererName } from '../../src/browser/view/renderer-names.js';
import { spritesOf } from '../../src/browser/view/sprite-list.js';
import { View, type ViewOptions } from '../../src/browser/view/view.js';
import type { GameEvent } from '../../src/core/events.js';
import type { World } from '../../src/core/world.js';
import type { GameOptions } from '../../src/game/create-game.js';
import { type Flight, startFlight } from './flights.js';
import { type Scene, specimenWorld } from './specimens.js';

export type Look = Partial<ViewOptions>;

const USUAL: ViewOptions = {
  hasHud: false,
  bullets: 'standard',
  showHitbox: false,
  debug: false,
  coarseness: 1,
  dimming: 0,
  reducedFlashing: false,
  reducedMotion: false,
};

const DIM_ORB =
  '<svg xmlns="http://www.w3.org/2000/svg" width="21" height="21"><circle cx="10.5" cy="10.5" r="8" fill="#556"/></svg>';
/** Five flashes a second. */
const STROBE_MS = 100;

export class Studio {
  private options = USUAL;
  private flight: Flight | undefined;
  private feel: GameFeel | undefined;
  private readonly clock = new FrameClock();
  /** A boss's last blast is felt as its first was. */
  private echoes: GameEvent[] = [];
  private now = 0;
  private strobes = false;

  constructor(readonly view: View) {
    performance.now = () => this.now;
  }

  /** Shows a scene with every kind of bullet standing in it. */
  pose(scene: Scene, look: Look): Promise<void> {
    return this.open(specimenWorld(scene), look);
  }

  plantDimBullet(): Promise<void> {
    return this.view.pictures.update(
      new Map([['sprites/bullet-orb.svg', `data:image/svg+xml;base64,${btoa(DIM_ORB)}`]]),
    );
  }

  plantStrobe(): void {
    this.strobes = true;
  }

  /** Flies to a tick, unseen. */
  async fly(options: GameOptions, tick: number, look: Look): Promise<void> {
    this.flight = startFlight(options);
    this.feel = new GameFeel(this.view.jolts, this.clock, {} as Devices, signal({ ...look, shake: 1 } as Settings));
    this.echoes = [];
    this.now += 10_000;
    while (this.flight.world.state.tick < tick) this.flight.step();
    await this.open(this.flight.world, look);
  }

  /** Plays a sixtieth of a second of the flight. */
  advance(): void {
    const { view, clock } = this;
    const { world, step } = this.flight as Flight;
    this.now += TICK_MS;
    for (const animation of document.getAnimations()) animation.currentTime = Number(animation.currentTime) + TICK_MS;
    const ticks = clock.advance(TICK_MS);
    if (ticks > 0) {
      step();
      view.follow(world);
      this.echoes.push(...world.events.filter(({ type }) => type === 'boss-destroyed'));
      const due = this.echoes.filter(({ tick }) => tick + BOSS_DEATH_TICKS === world.state.tick);
      for (const event of [...world.events, ...due]) this.feel?.play(event);
    }
    for (const animation of document.getAnimations()) animation.playbackRate = 0;
    const dimming = Number(this.strobes) * (Math.floor(this.now / STROBE_MS) % 2);
    document.documentElement.style.setProperty('--dimming', String(dimming));
    view.draw(world, 1, ticks, { ...this.options, dimming });
  }

  /** RGBA, as base64. Only with WebGL is the scenery in it. */
  canvasPixels(): string {
    return pixelsOf(this.view.surface.canvas);
  }

  async decode(png: string): Promise<string> {
    const bytes = Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0));
    return pixelsOf(await createImageBitmap(new Blob([bytes])));
  }

  private async open(world: World, look: Look): Promise<void> {
    const { view } = this;
    this.options = { ...USUAL, ...look };
    await view.pictures.load(spritesOf(world, view.pictures, this.options.bullets));
    // The scenery's pictures are asked for as it is drawn, and show once they are decoded.
    do view.draw(world, 1, 0, this.options);
    while (await decodings());
  }
}

function pixelsOf(image: HTMLCanvasElement | ImageBitmap): string {
  const pen = blankCanvas(image.width, image.height, { willReadFrequently: true });
  pen.drawImage(image, 0, 0);
  const { data } = pen.getImageData(0, 0, image.width, image.height);
  let text = '';
  for (let i = 0; i < data.length; i += 0x4000)
    text += Reflect.apply(String.fromCharCode, null, data.subarray(i, i + 0x4000));
  return btoa(text);
}

const images: HTMLImageElement[] = [];

/** Waits for the images that were made since it was last called, and says whether there were any. */
async function decodings(): Promise<boolean> {
  const made = images.splice(0);
  await Promise.allSettled(made.map((image) => image.decode()));
  await new Promise((resolve) => setTimeout(resolve));
  return made.length > 0;
}

export async function openStudio(renderer: RendererName): Promise<Studio> {
  window.Image = class extends Image {
    constructor() {
      super();
      images.push(this);
    }
  };
  return new Studio(new View(await createRenderer(renderer), new Pictures(artFiles)));
}
