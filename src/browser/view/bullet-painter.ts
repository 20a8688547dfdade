import { stillFrame } from '../../content/sprites/parts.js';
import type { BulletStyle } from '../../game/profile/profile.js';
import { clearInk, recolour, vividColour } from './bullet-hues.js';
import { blankCanvas } from './canvases.js';
import { paintFrame } from './frame-painter.js';
import type { PicturePart } from './pictures.js';

type Pen = CanvasRenderingContext2D;

/** In device pixels. Only a bullet that fills much of the field is drawn from fewer than it covers. */
const LONGEST_SIDE = 1024;
const INK = '#0a0c18';
/** Of each of the two bands around a sprite that was not drawn as a bullet, in field pixels. */
const BAND = 1.6;
const THIN_RIM = 2;
const PROBE = { side: 96, rays: 32, mayMiss: 2 };
/** A sprite that is hollow, or off its centre, counts as solid for this share of its short side. */
const LEAST_SOLID = 0.2;

interface Finish {
  scale: number;
  colour: number | undefined;
  /** All of this is opaque, whatever the sprite's shape. */
  hitRadius: number;
  /** Its own rim is redrawn at the width that a small bullet's has. */
  thinsRim: boolean;
  /** For a sprite that has no rim of its own. */
  rim: { colour: number; style: BulletStyle } | undefined;
}

/** A canvas with the bullet at its centre, and how many of its pixels make a field pixel. */
export function paintBullet(
  part: PicturePart,
  density: number,
  { scale, colour, hitRadius, thinsRim, rim }: Finish,
): { canvas: HTMLCanvasElement; resolution: number } {
  const { w, h } = part.sheet.frames[stillFrame(part)].frame;
  const sides = [w, h].map((side) => Math.max(side * scale, 2 * hitRadius) + 2 + (rim ? 4 * BAND : 0));
  const resolution = Math.min(density, LONGEST_SIDE / Math.max(...sides));
  const pen = centred(part, scale * resolution, sides[0] * resolution, sides[1] * resolution);
  const { canvas } = pen;
  if (colour !== undefined || thinsRim) {
    const image = pen.getImageData(0, 0, canvas.width, canvas.height);
    if (thinsRim) clearInk(image.data);
    if (colour !== undefined) recolour(image.data, colour);
    pen.putImageData(image, 0, 0);
  }
  discUnder(pen, hitRadius * resolution, rim ? css(rim.colour) : INK);
  if (thinsRim) outline(pen, THIN_RIM * resolution, INK);
  // A shrunken bullet's own rim is under a pixel wide, and would blur away on a bright sky.
  if (hitRadius > 0 && scale < 1 && !rim) outline(pen, resolution, INK);
  if (rim) {
    bloom(pen, hitRadius * resolution);
    const bands = rim.style === 'contrast' ? ['#000', css(rim.colour)] : [css(rim.colour), INK];
    for (const band of bands) outline(pen, BAND * resolution, band);
  }
  return { canvas, resolution };
}

/** How far from its centre a sprite is opaque, in nearly every direction. */
export function solidRadius(part: PicturePart): number {
  const { w, h } = part.sheet.frames[stillFrame(part)].frame;
  const { side, rays, mayMiss } = PROBE;
  const zoom = side / Math.min(w, h);
  const { data } = centred(part, zoom, side, side).getImageData(0, 0, side, side);
  const reaches = Array.from({ length: rays }, (_, ray) => {
    const angle = (ray / rays) * 2 * Math.PI;
    const alphaAt = (reach: number): number =>
      data[
        (Math.floor(side / 2 + Math.sin(angle) * reach) * side + Math.floor(side / 2 + Math.cos(angle) * reach)) * 4 + 3
      ];
    let reach = 0;
    while (reach < side / 2 && alphaAt(reach) > 127) reach++;
    return reach;
  });
  return Math.max(reaches.sort((a, b) => a - b)[mayMiss], side * LEAST_SOLID) / zoom;
}

export function spriteColour(part: PicturePart): number {
  const { w, h } = part.sheet.frames[stillFrame(part)].frame;
  const { side } = PROBE;
  return vividColour(centred(part, side / Math.max(w, h), side, side).getImageData(0, 0, side, side).data);
}

const css = (colour: number): string => `#${colour.toString(16).padStart(6, '0')}`;

function centred(part: PicturePart, zoom: number, width: number, height: number): Pen {
  const frame = part.sheet.frames[stillFrame(part)];
  const pen = blankCanvas(width, height, { willReadFrequently: true });
  pen.setTransform(zoom, 0, 0, zoom, pen.canvas.width / 2, pen.canvas.height / 2);
  pen.translate(-frame.frame.w / 2, -frame.frame.h / 2);
  paintFrame(pen, part, frame);
  pen.resetTransform();
  return pen;
}

function discUnder(pen: Pen, radius: number, colour: string): void {
  pen.globalCompositeOperation = 'destination-over';
  pen.fillStyle = colour;
  pen.beginPath();
  pen.arc(pen.canvas.width / 2, pen.canvas.height / 2, radius, 0, 2 * Math.PI);
  pen.fill();
}

function bloom(pen: Pen, radius: number): void {
  const { width, height } = pen.canvas;
  const light = pen.createRadialGradient(width / 2, height / 2, radius * 0.45, width / 2, height / 2, radius * 1.08);
  light.addColorStop(0, '#fff');
  light.addColorStop(0.4, '#fff6');
  light.addColorStop(1, '#fff0');
  pen.globalCompositeOperation = 'source-atop';
  pen.fillStyle = light;
  pen.fillRect(0, 0, width, height);
}

/** Draws the silhouette of all that is on the canvas behind it, a little way off in each direction. */
function outline(pen: Pen, width: number, colour: string): void {
  const { canvas } = pen;
  const silhouette = blankCanvas(canvas.width, canvas.height, { willReadFrequently: true });
  // Over and over, which hardens a soft edge.
  for (let i = 0; i < 4; i++) silhouette.drawImage(canvas, 0, 0);
  silhouette.globalCompositeOperation = 'source-in';
  silhouette.fillStyle = colour;
  silhouette.fillRect(0, 0, canvas.width, canvas.height);
  pen.globalCompositeOperation = 'destination-over';
  for (let angle = 0; angle < 2 * Math.PI; angle += Math.PI / 6)
    pen.drawImage(silhouette.canvas, Math.round(Math.cos(angle) * width), Math.round(Math.sin(angle) * width));
}
