import type { Place } from '../../content/schema/place.js';
import type { TileMap } from '../../content/tile-map.js';
import type { Point } from '../../core/maths.js';
import { blankCanvas } from './canvases.js';
import type { Size } from './layout.js';
import { TerrainPainter } from './materials/terrain-painter.js';
import type { Flat } from './scenery/flat.js';

const CHUNK_TILES = 4;
const KEPT_PIXELS = 16_000_000;

/** The map in one set of colours, as canvases that are painted as the camera nears them. */
export class TerrainChunks {
  /** Whether all that is in view has ever been painted. */
  wasWhole = false;
  /** The first is the longest unused. Open air has no flat. */
  private readonly chunks = new Map<string, Flat | undefined>();
  private readonly painter: TerrainPainter;
  private readonly size: number;
  private camera: Point | undefined;

  constructor(
    map: TileMap,
    readonly colours: Place['terrain'],
    private readonly view: Size,
    private readonly scale: number,
  ) {
    this.painter = new TerrainPainter(map, colours);
    this.size = CHUNK_TILES * map.tile;
  }

  /** The chunks in view, of which it paints at most `most`. It paints those around them as fast as the camera needs. */
  follow(camera: Point, most: number): Flat[] {
    const { size, view, chunks } = this;
    const step = { x: camera.x - (this.camera ?? camera).x, y: camera.y - (this.camera ?? camera).y };
    this.camera = camera;
    const [left, right] = [camera.x, camera.x + view.width].map((x) => Math.floor(x / size));
    const [top, bottom] = [camera.y, camera.y + view.height].map((y) => Math.floor(y / size));
    const [columns, rows] = [right - left + 3, bottom - top + 3];
    const cells = Array.from({ length: columns * rows }, (_, i) => {
      const [column, row] = [left - 1 + (i % columns), top - 1 + Math.floor(i / columns)];
      const inView = column >= left && column <= right && row >= top && row <= bottom;
      return { column, row, inView, key: `${column},${row}` };
    });
    const unpainted = cells.filter(({ key }) => !chunks.has(key));
    const due = unpainted.filter(({ inView }) => inView);
    const early = unpainted
      .filter(({ inView }) => !inView)
      .sort((a, b) => (b.column - a.column) * step.x + (b.row - a.row) * step.y);
    const entering = (Math.abs(step.x) * rows + Math.abs(step.y) * columns) / size;
    // After a seek, what is in view is work enough.
    const ahead = due.length > 0 ? 1 : Math.ceil(entering + 0.5);
    for (const { key, column, row } of [...due.slice(0, most), ...early.slice(0, ahead)]) {
      chunks.set(key, this.paint(column, row));
    }
    this.wasWhole ||= due.length <= most;
    for (const { key } of cells) {
      const chunk = chunks.get(key);
      if (chunks.delete(key)) chunks.set(key, chunk);
    }
    const kept = Math.max(cells.length, KEPT_PIXELS / (size * this.scale * devicePixelRatio) ** 2);
    for (const key of chunks.keys()) if (chunks.size > kept) chunks.delete(key);
    return cells.flatMap(({ key, inView }) => (inView && chunks.get(key)) || []);
  }

  private paint(column: number, row: number): Flat | undefined {
    if (this.painter.isEmpty(column * CHUNK_TILES, row * CHUNK_TILES, CHUNK_TILES)) return undefined;
    const density = this.scale * devicePixelRatio;
    // Edges fall on whole device pixels, so that chunks meet with no seam.
    const edge = (chunk: number): number => Math.round(chunk * this.size * density);
    const pixels = [edge(column), edge(row), edge(column + 1) - edge(column), edge(row + 1) - edge(row)];
    const pen = blankCanvas(pixels[2], pixels[3]);
    pen.setTransform(density, 0, 0, density, -pixels[0], -pixels[1]);
    this.painter.paint(pen, column * CHUNK_TILES, row * CHUNK_TILES, CHUNK_TILES);
    const [x, y, width, height] = pixels.map((length) => length / devicePixelRatio);
    const key = [column, row, this.colours.hue, this.colours.crystal].join();
    return { key, x, y, width, height, canvas: pen.canvas, opacity: 1 };
  }
}
