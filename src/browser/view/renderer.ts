// Despite its name, this is the Pixi that needs no eval, which a Content-Security-Policy may forbid.
import 'pixi.js/unsafe-eval';
import { CanvasRenderer, type Renderer, WebGLRenderer } from 'pixi.js';
import { Blitter } from './blitter.js';
import type { RendererName } from './renderer-names.js';

/** WebGL that is emulated on the CPU is several times slower than a plain canvas. */
function hasGpu(): boolean {
  const gl = document.createElement('canvas').getContext('webgl2', { failIfMajorPerformanceCaveat: true });
  if (!gl) return false;
  const plain = String(gl.getParameter(gl.RENDERER));
  const info = plain.includes('WebKit') && gl.getExtension('WEBGL_debug_renderer_info');
  const name = info ? String(gl.getParameter(info.UNMASKED_RENDERER_WEBGL)) : plain;
  gl.getExtension('WEBGL_lose_context')?.loseContext();
  return !/swiftshader|llvmpipe|software|basic render/i.test(name);
}

/** Pixi compiles a test shader until it succeeds, which on a lost context would hang the tab. So there, it succeeds. */
function webGlCanvas(): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  const gl = canvas.getContext('webgl2', { antialias: false, stencil: true });
  if (!gl) throw new Error('WebGL 2 was refused');
  const ask = gl.getShaderParameter.bind(gl);
  gl.getShaderParameter = (shader, name) => ask(shader, name) ?? gl.isContextLost();
  return canvas;
}

/** It is transparent: plain scenery is HTML beneath it, since filling pixels is what costs without a GPU. */
async function start(renderer: WebGLRenderer | CanvasRenderer, canvas?: HTMLCanvasElement): Promise<Renderer> {
  await renderer.init({
    canvas,
    backgroundAlpha: 0,
    antialias: false,
    skipExtensionImports: true,
    manageImports: false,
  });
  if (renderer instanceof CanvasRenderer)
    Object.assign(renderer.renderPipes.particle, { adaptor: new Blitter(renderer) });
  return renderer;
}

/** `canvas` is that of an earlier WebGL renderer, to take over. */
export async function createRenderer(wanted?: RendererName, canvas?: HTMLCanvasElement): Promise<Renderer> {
  try {
    if (wanted ? wanted === 'webgl' : hasGpu()) return await start(new WebGLRenderer(), canvas ?? webGlCanvas());
  } catch {
    // WebGL was refused; the canvas draws the same game.
  }
  return start(new CanvasRenderer());
}
