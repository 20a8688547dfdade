import { GlProgram, Matrix, Shader, Texture } from 'pixi.js';

const vertex = `
  attribute vec2 aVertex;
  attribute vec2 aUV;
  attribute vec4 aColor;
  attribute vec2 aPosition;
  attribute float aRotation;
  uniform mat3 uTranslationMatrix;
  uniform vec4 uColor;
  varying vec2 vUV;
  varying vec4 vColor;

  void main() {
    float c = cos(aRotation);
    float s = sin(aRotation);
    vec2 corner = mat2(c, s, -s, c) * aVertex + aPosition;
    gl_Position = vec4((uTranslationMatrix * vec3(corner, 1.0)).xy, 0.0, 1.0);
    float hidden = mod(floor(aColor.b * 255.0 + 0.5), 4.0) / 3.0;
    vUV = aUV;
    vColor = vec4(aColor.rgb, hidden) * aColor.a * uColor;
  }`;

const fragment = `
  uniform sampler2D uTexture;
  varying vec2 vUV;
  varying vec4 vColor;

  void main() {
    gl_FragColor = texture2D(uTexture, vUV) * vColor;
  }`;

/** Draws particles of every blend in one batch. Pixi replaces its resources as it draws. */
export function blendingShader(): Shader {
  return new Shader({
    glProgram: GlProgram.from({ vertex, fragment, name: 'blended-particles' }),
    resources: {
      uTexture: Texture.WHITE.source,
      uniforms: { uTranslationMatrix: { value: new Matrix(), type: 'mat3x3<f32>' } },
    },
  });
}
