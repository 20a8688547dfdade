import 'pixi.js/filters';
import { type Container, defaultFilterVert, Filter, GlProgram, type Rectangle, type Texture } from 'pixi.js';
import type { Point } from '../../../core/maths.js';
import type { Stamp } from '../particles.js';

const MOST_RIPPLES = 3;
/** In field pixels: half the width of a wave, and the furthest that it moves the scenery. */
const WAVE = { width: 70, push: 30 };

const fragment = `
  precision highp float;
  in vec2 vTextureCoord;
  out vec4 finalColor;
  uniform sampler2D uTexture;
  uniform vec4 uInputSize;
  uniform vec4 uInputClamp;
  uniform float uScale;
  // Each is a centre, a radius and a strength.
  uniform vec4 uRipples[${MOST_RIPPLES}];

  vec4 sceneryAt(vec2 point) {
    return texture(uTexture, clamp(point * uScale * uInputSize.zw, uInputClamp.xy, uInputClamp.zw));
  }

  void main() {
    vec2 point = vTextureCoord * uInputSize.xy / uScale;
    vec2 push = vec2(0.0);
    float slope = 0.0;
    for (int i = 0; i < ${MOST_RIPPLES}; i++) {
      vec2 away = point - uRipples[i].xy;
      float reach = length(away) + 0.001;
      float across = clamp((reach - uRipples[i].z) / ${WAVE.width}.0, -1.0, 1.0);
      float wave = sin(across * 3.14159) * (1.0 - across * across) * uRipples[i].w;
      push += away / reach * wave * ${WAVE.push}.0;
      slope += wave;
    }
    // Red bends less than blue, as in a lens.
    vec4 middle = sceneryAt(point - push);
    vec3 split = vec3(sceneryAt(point - push * 0.85).r, middle.g, sceneryAt(point - push * 1.15).b);
    finalColor = vec4(split * (1.0 + 0.22 * slope), middle.a);
  }`;

/** Bends the scenery, and nothing that can hurt. A stamp's scale is a ripple's radius, and its alpha the strength. */
export class Ripples {
  private stamps: Stamp[] = [];
  private filter: Filter | undefined;

  constructor(private readonly scenery: Container) {}

  clear(): void {
    this.stamps = [];
  }

  stamp(_texture: Texture, stamp: Stamp): void {
    this.stamps.push(stamp);
  }

  /** `corner` is the view's place on the map. While nothing ripples there is no filter, and so no cost. */
  apply(screen: Rectangle, corner: Point, scale: number): void {
    const { scenery, stamps } = this;
    const isOn = stamps.length > 0;
    if (isOn) this.filter ??= rippleFilter();
    if (!this.filter) return;
    if (isOn !== Boolean(scenery.filters?.length)) scenery.filters = isOn ? [this.filter] : null;
    scenery.filterArea = screen;
    const { uniforms } = this.filter.resources.ripples;
    const newest = stamps.slice(-MOST_RIPPLES);
    uniforms.uScale = scale;
    uniforms.uRipples.fill(0).set(newest.flatMap((one) => [one.x - corner.x, one.y - corner.y, one.scale, one.alpha]));
  }
}

function rippleFilter(): Filter {
  return new Filter({
    glProgram: GlProgram.from({ vertex: defaultFilterVert, fragment, name: 'ripples' }),
    resolution: 'inherit',
    resources: {
      ripples: {
        uScale: { value: 1, type: 'f32' },
        uRipples: { value: new Float32Array(4 * MOST_RIPPLES), type: 'vec4<f32>', size: MOST_RIPPLES },
      },
    },
  });
}
