import type { CanvasRenderer, IParticle, ParticleContainer, Texture } from 'pixi.js';
import { blankCanvas } from './canvases.js';

/** A turned copy is at most 3 degrees out. */
const TURNS = 64;
/** In device pixels. Copies of anything larger would take too much memory. */
const LARGEST_COPIED = 112;

interface Copies {
  zoom: number;
  byTurn: HTMLCanvasElement[];
}

/**
 * Draws particles for the canvas renderer, in place of Pixi's own way. A canvas copies pixels several times faster
 * than it resamples them, so a particle of natural size is drawn on whole pixels, from a copy that is already turned.
 */
export class Blitter {
  private readonly copies = new WeakMap<Texture, Copies>();

  constructor(private readonly renderer: CanvasRenderer) {}

  execute(_pipe: unknown, container: ParticleContainer): void {
    const { canvasContext } = this.renderer;
    const pen = canvasContext.activeContext as unknown as CanvasRenderingContext2D;
    pen.save();
    canvasContext.setContextTransform(container.worldTransform);
    const { a: zoom, e: left, f: top } = pen.getTransform();
    pen.resetTransform();
    pen.globalCompositeOperation = 'source-over';
    pen.imageSmoothingEnabled = container.texture.source.scaleMode !== 'nearest';
    let shownAlpha = -1;
    for (const particle of container.particleChildren) {
      const { texture, scaleX, scaleY, rotation } = particle;
      const alpha = ((particle.color >>> 24) / 255) * container.groupAlpha;
      const [x, y] = [left + particle.x * zoom, top + particle.y * zoom];
      const reach = (texture.frame.width * Math.abs(scaleX) + texture.frame.height * Math.abs(scaleY)) * zoom;
      if (alpha === 0 || x < -reach || y < -reach || x > pen.canvas.width + reach || y > pen.canvas.height + reach)
        continue;
      if (alpha !== shownAlpha) pen.globalAlpha = shownAlpha = alpha;
      if (scaleX === 1 && scaleY === 1 && (rotation === 0 || reach <= 2 * LARGEST_COPIED)) {
        const copy = this.copyOf(texture, zoom, rotation);
        pen.drawImage(copy, Math.round(x - copy.width / 2), Math.round(y - copy.height / 2));
      } else {
        paint(pen, particle, x, y, zoom);
        pen.resetTransform();
      }
    }
    pen.restore();
  }

  private copyOf(texture: Texture, zoom: number, rotation: number): HTMLCanvasElement {
    let copies = this.copies.get(texture);
    if (copies?.zoom !== zoom) {
      copies = { zoom, byTurn: [] };
      this.copies.set(texture, copies);
    }
    const turn = Math.round((rotation / (2 * Math.PI)) * TURNS) & (TURNS - 1);
    copies.byTurn[turn] ??= turnedCopy(texture, zoom, (turn / TURNS) * 2 * Math.PI);
    return copies.byTurn[turn];
  }
}

type Pose = Pick<IParticle, 'texture' | 'rotation' | 'scaleX' | 'scaleY'>;

function paint(pen: CanvasRenderingContext2D, pose: Pose, x: number, y: number, zoom: number): void {
  const { texture, rotation, scaleX, scaleY } = pose;
  const { resource, resolution } = texture.source;
  const { frame } = texture;
  const [cos, sin] = [Math.cos(rotation) * zoom, Math.sin(rotation) * zoom];
  const [left, top, width, height] = [frame.x, frame.y, frame.width, frame.height].map((size) => size * resolution);
  pen.setTransform(cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, x, y);
  pen.drawImage(resource, left, top, width, height, -frame.width / 2, -frame.height / 2, frame.width, frame.height);
}

function turnedCopy(texture: Texture, zoom: number, rotation: number): HTMLCanvasElement {
  const { width, height } = texture.frame;
  const [cos, sin] = [Math.abs(Math.cos(rotation)), Math.abs(Math.sin(rotation))];
  const sideOf = (size: number): number => Math.max(1, Math.round(size * zoom));
  const pen = blankCanvas(sideOf(width * cos + height * sin), sideOf(width * sin + height * cos));
  pen.imageSmoothingEnabled = texture.source.scaleMode !== 'nearest';
  paint(pen, { texture, rotation, scaleX: 1, scaleY: 1 }, pen.canvas.width / 2, pen.canvas.height / 2, zoom);
  return pen.canvas;
}
