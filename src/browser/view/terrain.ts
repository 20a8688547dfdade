import type { Place } from '../../content/schema/place.js';
import type { TileMap } from '../../content/tile-map.js';
import type { Point } from '../../core/maths.js';
import type { Size } from './layout.js';
import type { Composition } from './scenery/compose.js';
import { type Flat, faded } from './scenery/flat.js';
import { TerrainChunks } from './terrain-chunks.js';

/** The most chunks in view that a new place's colours are painted on in one frame. */
const RECOLOURED_A_FRAME = 3;

const isSame = (a: Place['terrain'], b: Place['terrain']): boolean => a.hue === b.hue && a.crystal === b.crystal;

/** The map, in the colours of the place. New colours are painted a little at a time, and then fade in over the old. */
export class TerrainView {
  private shown: TerrainChunks | undefined;
  private coming: TerrainChunks | undefined;

  /** `scale` is CSS pixels to a map pixel. */
  constructor(
    private readonly map: TileMap,
    private readonly view: Size,
    private readonly scale: number,
  ) {}

  /** In CSS pixels from the map's corner. */
  flats(camera: Point, { from, to, share }: Composition['terrain']): Flat[] {
    const under = share < 1 ? from : to;
    this.shown ??= this.chunksIn(under);
    const flats = this.shown.follow(camera, Infinity);
    const [wanted, opacity] = isSame(this.shown.colours, under) ? [to, share] : [under, 1];
    if (isSame(this.shown.colours, wanted)) {
      this.coming = undefined;
      return flats;
    }
    if (!this.coming || !isSame(this.coming.colours, wanted)) this.coming = this.chunksIn(wanted);
    const over = this.coming.follow(camera, this.coming.wasWhole ? Infinity : RECOLOURED_A_FRAME);
    if (!this.coming.wasWhole || opacity === 0) return flats;
    if (opacity < 1) return [...flats, ...faded(over, opacity)];
    [this.shown, this.coming] = [this.coming, undefined];
    return over;
  }

  private chunksIn(colours: Place['terrain']): TerrainChunks {
    return new TerrainChunks(this.map, colours, this.view, this.scale);
  }
}
