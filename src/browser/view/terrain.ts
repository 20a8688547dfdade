import type { TileMap } from '../../content/tile-map.js';
import type { Point } from '../../core/maths.js';
import { blankCanvas } from './atlas.js';
import type { Place } from './places.js';
import { put } from './put.js';
import { RockPainter } from './rock.js';

const CHUNK_TILES = 4;
const KEPT_PIXELS = 16_000_000;

/** The map, as canvases that are painted as the camera nears them and moved by one transform. */
export class TerrainView {
  readonly element = Object.assign(document.createElement('div'), { className: 'terrain' });
  private readonly chunks = new Map<string, HTMLCanvasElement | undefined>();
  private readonly painter: RockPainter;
  private readonly size: number;

  /** `scale` is CSS pixels to a map pixel. */
  constructor(
    map: TileMap,
    place: Place,
    private readonly view: { width: number; height: number },
    private readonly scale: number,
  ) {
    this.painter = new RockPainter(map, place.rock);
    this.size = CHUNK_TILES * map.tile;
  }

  follow(camera: Point): void {
    put(this.element, -camera.x * this.scale, -camera.y * this.scale);
    const [left, right] = [camera.x, camera.x + this.view.width].map((x) => Math.floor(x / this.size));
    const [top, bottom] = [camera.y, camera.y + this.view.height].map((y) => Math.floor(y / this.size));
    const showing = new Set<HTMLCanvasElement>();
    let paintedAhead = false;
    for (let row = top - 1; row <= bottom + 1; row++) {
      for (let column = left - 1; column <= right + 1; column++) {
        const key = `${column},${row}`;
        const shows = column >= left && column <= right && row >= top && row <= bottom;
        const known = this.chunks.has(key);
        // What does not show yet is painted one chunk a frame.
        if (!known && !shows && paintedAhead) continue;
        paintedAhead ||= !known && !shows;
        const chunk = known ? this.chunks.get(key) : this.paint(column, row);
        // Set anew, so that the first in the map is the longest unused.
        this.chunks.delete(key);
        this.chunks.set(key, chunk);
        if (shows && chunk) showing.add(chunk);
      }
    }
    const kept = Math.max(
      (right - left + 3) * (bottom - top + 3),
      KEPT_PIXELS / (this.size * this.scale * devicePixelRatio) ** 2,
    );
    for (const key of this.chunks.keys()) if (this.chunks.size > kept) this.chunks.delete(key);
    for (const chunk of [...this.element.children]) if (!showing.delete(chunk as HTMLCanvasElement)) chunk.remove();
    this.element.append(...showing);
  }

  /** Open air needs no canvas. */
  private paint(column: number, row: number): HTMLCanvasElement | undefined {
    if (this.painter.isEmpty(column * CHUNK_TILES, row * CHUNK_TILES, CHUNK_TILES)) return undefined;
    const density = this.scale * devicePixelRatio;
    // Edges fall on whole device pixels, so that chunks meet with no seam.
    const edge = (chunk: number): number => Math.round(chunk * this.size * density);
    const [x, y, width, height] = [edge(column), edge(row), edge(column + 1) - edge(column), edge(row + 1) - edge(row)];
    const pen = blankCanvas(width, height);
    pen.setTransform(density, 0, 0, density, -x, -y);
    this.painter.paint(pen, column * CHUNK_TILES, row * CHUNK_TILES, CHUNK_TILES);
    const css = (pixels: number): string => `${pixels / devicePixelRatio}px`;
    Object.assign(pen.canvas.style, { left: css(x), top: css(y), width: css(width), height: css(height) });
    return pen.canvas;
  }
}
