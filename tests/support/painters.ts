// Bundled into a blank page, where tests read the pixels that the game's painters make.
import { Container } from 'pixi.js';
import { artFiles } from '../../src/browser/view/art-files.js';
import { Atlas } from '../../src/browser/view/atlas.js';
import { blankCanvas } from '../../src/browser/view/canvases.js';
import { TerrainPainter } from '../../src/browser/view/materials/terrain-painter.js';
import { Pictures } from '../../src/browser/view/pictures.js';
import { PixiScene } from '../../src/browser/view/pixi-scene.js';
import { createRenderer } from '../../src/browser/view/renderer.js';
import { Side } from '../../src/components/values.js';
import { TileMap } from '../../src/content/tile-map.js';

const SIDE = 400;
const pictures = new Pictures(artFiles);
const renderers = {};

const readable = (width, height) => blankCanvas(width, height, { willReadFrequently: true });
const colourAt = (pen, [x, y]) => [...pen.getImageData(x, y, 1, 1).data];

/** A map that is painted in chunks of so many tiles, each on a canvas of its own. */
function paintMap(data, chunk) {
  const map = new TileMap({ tile: 40, ...data }, { width: 1, height: 1 }, true);
  const painter = new TerrainPainter(map, { hue: 252, crystal: '#6fb6ff' });
  const whole = readable(map.width, map.height);
  for (let row = 0; row < map.rows; row += chunk) {
    for (let column = 0; column < map.columns; column += chunk) {
      if (painter.isEmpty(column, row, chunk)) continue;
      const pen = readable(chunk * map.tile, chunk * map.tile);
      pen.translate(-column * map.tile, -row * map.tile);
      painter.paint(pen, column, row, chunk);
      whole.drawImage(pen.canvas, column * map.tile, row * map.tile);
    }
  }
  return whole;
}

export function terrainAt(data, points) {
  const pen = paintMap(data, 4);
  return points.map((point) => colourAt(pen, point));
}

/** The share of the channels that plainly differ between two paintings, each given as its map and chunk size. */
export function terrainDifference(...paintings) {
  const [one, other] = paintings
    .map(([data, chunk]) => paintMap(data, chunk))
    .map((pen) => pen.getImageData(0, 0, pen.canvas.width, pen.canvas.height).data);
  return one.filter((value, i) => Math.abs(value - other[i]) > 48).length / one.length;
}

/** Draws enemy bullets on top of one another, and gives the colours at offsets from their centre. */
export async function bulletsAt({ renderer: name, style, kinds, points }) {
  renderers[name] ??= await createRenderer(name);
  const renderer = renderers[name];
  renderer.resize(SIDE, SIDE);
  const spriteOf = ({ sprite }) => (pictures.names.includes(`${sprite}-${style}`) ? `${sprite}-${style}` : sprite);
  await pictures.load(kinds.map(spriteOf));
  const scene = new PixiScene(new Atlas(pictures, kinds.map(spriteOf), 1), spriteOf, style);
  for (const kind of kinds)
    Object.assign(scene.batch({ size: 1, ...kind }, Side.enemies).show(1)[0], { x: SIDE / 2, y: SIDE / 2 });
  renderer.render(new Container({ children: [scene.root] }));
  const pen = readable(SIDE, SIDE);
  pen.drawImage(renderer.canvas, 0, 0);
  return points.map((point) =>
    colourAt(
      pen,
      point.map((offset) => Math.floor(SIDE / 2 + offset)),
    ),
  );
}

/** The sprites, of some kinds of enemy bullet, that have to be baked. */
export async function bakedOf(kinds, style) {
  await pictures.load(kinds.map(({ sprite }) => sprite));
  const { bullets } = new Atlas(pictures, [], 1);
  return kinds
    .filter((kind) => bullets.textureFor({ size: 1, ...kind, style, isHostile: true }))
    .map(({ sprite }) => sprite);
}
