// The development page, /sprites.html: every clip of every sprite, looping at its own pace.
import { Animator } from '../core/animation.js';
import { artFiles } from './view/art-files.js';
import { Pictures } from './view/pictures.js';

const ZOOM = 1.5;

const pictures = new Pictures(artFiles);
await pictures.load();

const painters = pictures.names.flatMap((name) => {
  const { image, sheet } = pictures.sprite(name);
  return sheet.clips.map((clip) => {
    const animator = new Animator(sheet);
    animator.play(clip.name, { repeat: 0 });
    const { w, h } = sheet.frames[clip.from].sourceSize ?? sheet.frames[clip.from].frame;
    const canvas = Object.assign(document.createElement('canvas'), { width: w * ZOOM, height: h * ZOOM });
    const caption = Object.assign(document.createElement('figcaption'), {
      textContent: sheet.clips.length > 1 ? `${name}#${clip.name}` : name,
    });
    document.body.appendChild(document.createElement('figure')).append(canvas, caption);
    const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
    pen.scale(ZOOM, ZOOM);
    let shown = -1;
    return (milliseconds: number): void => {
      animator.update(milliseconds);
      if (animator.frame === shown) return;
      shown = animator.frame;
      const { frame, spriteSourceSize: offset = { x: 0, y: 0 } } = sheet.frames[shown];
      pen.clearRect(0, 0, w, h);
      pen.drawImage(image, frame.x, frame.y, frame.w, frame.h, offset.x, offset.y, frame.w, frame.h);
    };
  });
});

let last = performance.now();
requestAnimationFrame(function frame(now: number): void {
  for (const paint of painters) paint(Math.max(0, now - last));
  last = now;
  requestAnimationFrame(frame);
});
