// The development page, /sprites.html: every clip and slice of every sprite, looping at its own pace.
import { partNames } from '../content/sprites/parts.js';
import { Animator } from '../systems/drawing/animator.js';
import { followAssets } from './live-reload/asset-changes.js';
import { artFiles } from './view/art-files.js';
import { blankCanvas } from './view/canvases.js';
import { paintFrame } from './view/frame-painter.js';
import { Pictures } from './view/pictures.js';

/** Pixel art is enlarged by a whole number, to keep its pixels even. */
const ZOOM = { vector: 1.5, pixels: 3 };
const LARGEST_SHOWN = 768;

interface Exhibit {
  figure: HTMLElement;
  paint(milliseconds: number): void;
}

const pictures = new Pictures(artFiles);
let exhibits: Exhibit[] = [];
/** Painting every sprite takes seconds, so only those in the window are painted. */
const inView = new WeakSet<Element>();
const watcher = new IntersectionObserver((entries) => {
  for (const { target, isIntersecting } of entries) inView[isIntersecting ? 'add' : 'delete'](target);
});

const withText = (tag: string, textContent: string): HTMLElement =>
  Object.assign(document.createElement(tag), { textContent });

function exhibit(name: string): Exhibit {
  const part = pictures.part(name);
  const { frames } = part.sheet;
  const animator = new Animator(part.sheet, part.tag);
  animator.play(undefined, { repeat: 0 });
  const clip = frames.slice(animator.clip.from, animator.clip.to + 1);
  const [w, h] = (['w', 'h'] as const).map((side) => Math.max(...clip.map(({ frame }) => frame[side])));
  const zoom = Math.min(part.image.isVector ? ZOOM.vector : ZOOM.pixels, LARGEST_SHOWN / Math.max(w, h));
  const pen = blankCanvas(w * zoom, h * zoom);
  const figure = document.createElement('figure');
  figure.append(pen.canvas, withText('figcaption', name));
  let shown = -1;
  const paint = (milliseconds: number): void => {
    animator.update(milliseconds);
    if (animator.frame === shown) return;
    shown = animator.frame;
    const { frame } = frames[shown];
    pen.reset();
    pen.scale(zoom, zoom);
    pen.translate((w - frame.w) / 2, (h - frame.h) / 2);
    paintFrame(pen, part, frames[shown]);
  };
  return { figure, paint };
}

function show(): void {
  exhibits = pictures.names.flatMap((name) => {
    const { sheet } = pictures.sprite(name);
    const hasOneClip = sheet.clips.length === 1;
    const parts = partNames(sheet).filter((part) => !hasOneClip || part !== sheet.clips[0].name);
    return [...(hasOneClip ? [name] : []), ...parts.map((part) => `${name}#${part}`)].map(exhibit);
  });
  document.getElementById('warnings')?.replaceChildren(...pictures.warnings.map((text) => withText('li', text)));
  document.querySelector('main')?.replaceChildren(...exhibits.map(({ figure }) => figure));
  watcher.disconnect();
  for (const { figure } of exhibits) watcher.observe(figure);
}

await pictures.load();
show();
followAssets(async (changes) => {
  await pictures.update(changes);
  show();
});

let last = performance.now();
requestAnimationFrame(function frame(now: number): void {
  for (const { figure, paint } of exhibits) if (inView.has(figure)) paint(Math.max(0, now - last));
  last = now;
  requestAnimationFrame(frame);
});
