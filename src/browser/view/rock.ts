import { TILES, type TileMap } from '../../content/tile-map.js';
import type { Point } from '../../core/maths.js';
import { random } from '../../core/random.js';
import type { Place } from './places.js';

type Pen = CanvasRenderingContext2D;

/** How far the drawn surface strays from the square tiles that really stop things, as a share of a tile. */
const ROUGHNESS = 0.07;
const BEVEL = 0.17;
const DEEPEST = 3;

/** Paints a map as faceted rock, lit at its surface and dark within. */
export class RockPainter {
  constructor(
    private readonly map: TileMap,
    private readonly look: Place['rock'],
  ) {}

  /** Paints a square of tiles and their neighbours' overhang, in map pixels. */
  paint(pen: Pen, firstColumn: number, firstRow: number, size: number): void {
    pen.lineJoin = pen.lineCap = 'round';
    for (const pass of [this.crystals, this.facets, this.rim, this.girder]) {
      for (let row = firstRow - 1; row <= firstRow + size; row++) {
        for (let column = firstColumn - 1; column <= firstColumn + size; column++) {
          const wanted = pass === this.girder ? this.map.at(column, row) === TILES.platform : this.isRock(column, row);
          if (wanted) pass.call(this, pen, column, row);
        }
      }
    }
  }

  isEmpty(firstColumn: number, firstRow: number, size: number): boolean {
    const span = Array.from({ length: size + 2 }, (_, i) => i - 1);
    return span.every((row) => span.every((column) => !this.map.isSolid(firstColumn + column, firstRow + row)));
  }

  private isRock(column: number, row: number): boolean {
    return this.map.isSolid(column, row) && this.map.at(column, row) !== TILES.platform;
  }

  /** From -1 to 1, and always the same for one tile. */
  private noise(column: number, row: number, salt: number): number {
    return random({ seed: (column * 7919 + row * 104_729 + salt * 611_953) >>> 0 }) * 2 - 1;
  }

  /** A tile's top left corner: rounded off at the surface, and loose inside the rock. */
  private corner(column: number, row: number): Point {
    const around = [
      [-1, -1],
      [0, -1],
      [-1, 0],
      [0, 0],
    ].filter(([dx, dy]) => this.isRock(column + dx, row + dy));
    const pull = (axis: number): number =>
      around.reduce((sum, offset) => sum + offset[axis] * 2 + 1, 0) * (2 - around.length) * BEVEL;
    const stray = around.length === 4 ? 0.3 : ROUGHNESS;
    const { tile } = this.map;
    return {
      x: (column + pull(0) + this.noise(column, row, 1) * stray) * tile,
      y: (row + pull(1) + this.noise(column, row, 2) * stray) * tile,
    };
  }

  /** Clockwise from the top left. */
  private outline(column: number, row: number): Point[] {
    return [
      this.corner(column, row),
      this.corner(column + 1, row),
      this.corner(column + 1, row + 1),
      this.corner(column, row + 1),
    ];
  }

  /** How far a point is from open air, in tiles. */
  private depth({ x, y }: Point): number {
    const [across, down] = [x / this.map.tile, y / this.map.tile];
    let least = DEEPEST;
    for (let row = Math.floor(down) - DEEPEST; row <= down + DEEPEST; row++) {
      for (let column = Math.floor(across) - DEEPEST; column <= across + DEEPEST; column++) {
        if (!this.isRock(column, row))
          least = Math.min(least, Math.hypot(column + 0.5 - across, row + 0.5 - down) - 0.5);
      }
    }
    return least;
  }

  private facets(pen: Pen, column: number, row: number): void {
    const [a, b, c, d] = this.outline(column, row);
    const triangles =
      this.noise(column, row, 3) > 0
        ? [
            [a, b, c],
            [a, c, d],
          ]
        : [
            [a, b, d],
            [b, c, d],
          ];
    triangles.forEach((points, i) => {
      const middle = {
        x: (points[0].x + points[1].x + points[2].x) / 3,
        y: (points[0].y + points[1].y + points[2].y) / 3,
      };
      const light = (1 - this.depth(middle) / DEEPEST) ** 2;
      const lightness = 7 + light * 27 + this.noise(column, row, 4 + i) * (1.6 + light * 6) + (i === 0 ? light * 3 : 0);
      fill(
        pen,
        points,
        `hsl(${this.look.hue + this.noise(column, row, 6 + i) * 9} ${24 + light * 6}% ${lightness}%)`,
        true,
      );
    });
  }

  private rim(pen: Pen, column: number, row: number): void {
    const corners = this.outline(column, row);
    [
      [0, -1, 78],
      [1, 0, 50],
      [0, 1, 44],
      [-1, 0, 62],
    ].forEach(([dx, dy, lightness], side) => {
      if (this.isRock(column + dx, row + dy)) return;
      const [from, to] = [corners[side], corners[(side + 1) % 4]];
      pen.strokeStyle = `hsl(${this.look.hue} 48% ${lightness}%)`;
      pen.lineWidth = side === 0 ? 3 : 2;
      pen.stroke(new Path2D(`M${from.x} ${from.y}L${to.x} ${to.y}`));
    });
  }

  /** Low tufts on floors and roofs, too small to be taken for anything solid. */
  private crystals(pen: Pen, column: number, row: number): void {
    for (const up of [-1, 1]) {
      if (this.map.isSolid(column, row + up) || this.noise(column, row, 9 + up) < 0.25) continue;
      const { tile } = this.map;
      const y = (row + (up < 0 ? 0.2 : 0.8)) * tile;
      for (const lean of [-1, 1, 0]) {
        const x = (column + 0.5 + this.noise(column, row, 12) * 0.15) * tile + lean * 5;
        const tip = {
          x: x + lean * 6,
          y: y + up * (tile * 0.2 + (lean === 0 ? 13 : 7) + this.noise(column, row, 14 + lean) * 3),
        };
        fill(pen, [{ x: x - 5, y }, tip, { x: x + 5, y }], this.look.crystal);
        fill(pen, [{ x, y }, tip, { x: x + 5, y }], 'rgb(10 12 40 / 45%)');
      }
    }
  }

  private girder(pen: Pen, column: number, row: number): void {
    const { tile } = this.map;
    pen.save();
    pen.translate(column * tile, row * tile);
    pen.scale(tile / 40, tile / 40);
    const shapes = [
      ['M0 0h40v40H0z', '#141a2c'],
      ['M0 36 18 10h4l18 26h-7L20 17 7 36z', '#47567a'],
      ['M0 0h40v11H0zM0 34h40v6H0z', '#5d6f96'],
      ['M0 0h40v2.5H0z', '#cfe0ff'],
      ['M0 9h40v2H0zM0 38.500h40V40H0zM39 2h1v8h-1z', '#232c47'],
      ['M8 4.500h7l-3 3H5zM22 4.500h7l-3 3h-7z', '#d9b64e'],
    ];
    for (const [path, colour] of shapes) {
      pen.fillStyle = colour;
      pen.fill(new Path2D(path));
    }
    pen.restore();
  }
}

/** `sealed` strokes the edge too, which closes the hairline between two neighbours. */
function fill(pen: Pen, points: Point[], colour: string, sealed = false): void {
  const path = new Path2D(`M${points.map(({ x, y }) => `${x} ${y}`).join('L')}z`);
  pen.fillStyle = pen.strokeStyle = colour;
  pen.lineWidth = 1;
  pen.fill(path);
  if (sealed) pen.stroke(path);
}
