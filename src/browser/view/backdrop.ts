import type { Box, Layout } from './layout.js';
import type { Pictures } from './pictures.js';
import { type Place, placeNamed } from './places.js';
import { put } from './put.js';

const ART = { width: 1600, height: 900 };
/** How fast each layer passes, as a share of the nearest. */
const DEPTHS = { far: 0.3, pieces: 0.55, near: 1 };
const CAMERA_PARALLAX = 0.45;
/** Set pieces, the distance between them in window lengths, and where each crosses. */
const PIECES = ['piece-1', 'piece-2'];
const PIECE_SPACING = 1.8;
const PIECE_SIZE = 520;
const LANES = [0.2, 0.74, 0.36, 0.86, 0.1, 0.6];

/** A place in parallax. It is HTML moved by transforms, which the browser composites far more cheaply than a canvas. */
export class Backdrop {
  private name = '';
  private place: Place = placeNamed('');
  private tiles: { image: HTMLImageElement; depth: number; copy: number }[] = [];
  private pieces: HTMLImageElement[] = [];
  private band: Box = { x: 0, y: 0, width: 1, height: 1 };
  private scale = 1;
  private pieceSize = 1;
  private travelled = 0;

  constructor(
    private readonly element: HTMLElement,
    private readonly pictures: Pictures,
  ) {}

  show(name: string): void {
    if (name === this.name) return;
    this.name = name;
    this.place = placeNamed(name);
    this.travelled = 0;
    const image = (layer: string): HTMLImageElement =>
      Object.assign(new Image(), {
        src: this.pictures.address(`backdrops/${name}/${layer}.svg`),
        alt: '',
        className: layer.split('-')[0],
      });
    this.tiles = (['far', 'near'] as const).flatMap((layer) =>
      [0, 1].map((copy) => ({ image: image(layer), depth: DEPTHS[layer], copy })),
    );
    this.pieces = PIECES.map(image);
    const [far1, far2, ...near] = this.tiles.map((tile) => tile.image);
    this.element.replaceChildren(image('sky'), far1, far2, ...this.pieces, ...near);
    document.documentElement.style.setProperty('--place', this.place.accent);
    this.resize();
    this.move(0, 0);
  }

  /** The sky always fills the window. On an upright screen a skyline keeps to the field, or it would never be seen. */
  resize(layout?: Layout): void {
    const whole = { x: 0, y: 0, width: innerWidth, height: innerHeight };
    this.band = layout?.mode === 'stack' && this.place.axis === 'x' ? layout.field : whole;
    this.scale = coverScale(this.band);
    this.pieceSize = PIECE_SIZE * Math.min(this.scale, innerWidth / 700);
    const sizes = { 'sky-zoom': coverScale(whole), zoom: this.scale, piece: `${this.pieceSize}px` };
    for (const [name, value] of Object.entries(sizes)) this.element.style.setProperty(`--${name}`, String(value));
  }

  /** `camera` is the view's place on the map, in CSS pixels. */
  move(seconds: number, camera: number): void {
    const { band, pieceSize } = this;
    const { axis, drift } = this.place;
    this.travelled += seconds * drift * band.height;
    const distance = this.travelled + camera * CAMERA_PARALLAX;
    const vertical = axis === 'y';
    const [width, height] = [ART.width * this.scale, ART.height * this.scale];
    const tile = vertical ? height : width;
    for (const { image, depth, copy } of this.tiles) {
      const along = copy * tile - ((distance * depth) % tile);
      if (vertical) put(image, (band.width - width) / 2, -along);
      else put(image, along, band.y + band.height - height);
    }
    const [span, breadth] = vertical ? [band.height, band.width] : [band.width, band.height * 0.6];
    const lap = Math.max(span, tile) * PIECE_SPACING;
    const progress = distance * DEPTHS.pieces + lap * 0.3;
    const turn = Math.floor(progress / lap);
    this.pieces.forEach((piece, i) => {
      piece.hidden = turn % PIECES.length !== i;
      const across = LANES[turn % LANES.length] * breadth - pieceSize * 0.3;
      if (vertical) put(piece, across, (progress % lap) - pieceSize * 1.3);
      else put(piece, span - (progress % lap), band.y + across);
    });
  }
}

/** In hundredths, which makes a layer whole pixels, so that two copies meet with no seam. */
function coverScale({ width, height }: Box): number {
  return Math.ceil(Math.max(width / ART.width, height / ART.height) * 100) / 100;
}
