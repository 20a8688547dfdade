import type { TileMap } from '../../content/tile-map.js';
import type { Point } from '../../core/maths.js';
import { blankCanvas } from './atlas.js';
import type { Place } from './places.js';
import { put } from './put.js';
import { RockPainter } from './rock.js';

const CHUNK_TILES = 6;

/** The map, as canvases that are painted as the camera nears them and moved by one transform. */
export class TerrainView {
  readonly element = Object.assign(document.createElement('div'), { className: 'terrain' });
  private readonly chunks = new Map<string, HTMLCanvasElement>();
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
    const wanted = new Set<string>();
    let paintedAhead = false;
    const [left, top] = [Math.floor(camera.x / this.size), Math.floor(camera.y / this.size)];
    const [right, bottom] = [
      Math.floor((camera.x + this.view.width) / this.size),
      Math.floor((camera.y + this.view.height) / this.size),
    ];
    for (let row = top - 1; row <= bottom + 1; row++) {
      for (let column = left - 1; column <= right + 1; column++) {
        const key = `${column},${row}`;
        wanted.add(key);
        const shows = column >= left && column <= right && row >= top && row <= bottom;
        // What does not show yet is painted one chunk a frame.
        if (this.chunks.has(key) || (!shows && paintedAhead)) continue;
        paintedAhead ||= !shows;
        this.chunks.set(key, this.element.appendChild(this.paint(column, row)));
      }
    }
    for (const [key, chunk] of this.chunks) {
      if (wanted.has(key)) continue;
      chunk.remove();
      this.chunks.delete(key);
    }
  }

  private paint(column: number, row: number): HTMLCanvasElement {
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
