// Despite its name, this is the Pixi that needs no eval, which a Content-Security-Policy may forbid.
import 'pixi.js/unsafe-eval';
import { CanvasRenderer, type Renderer, WebGLRenderer } from 'pixi.js';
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

/** A transparent renderer: the backdrop is HTML beneath it, since filling pixels is what costs without a GPU. */
export async function createRenderer(wanted?: RendererName): Promise<Renderer> {
  const start = async (renderer: WebGLRenderer | CanvasRenderer): Promise<Renderer> => {
    await renderer.init({ backgroundAlpha: 0, antialias: false, skipExtensionImports: true, manageImports: false });
    return renderer;
  };
  try {
    if (wanted ? wanted === 'webgl' : hasGpu()) return await start(new WebGLRenderer());
  } catch {
    // WebGL was refused; the canvas draws the same game.
  }
  return start(new CanvasRenderer());
}

export function isContextLost(renderer: Renderer): boolean {
  if (renderer instanceof WebGLRenderer) return renderer.context.isLost;
  // A 2D canvas that the GPU draws can be lost too, in the browsers that can tell.
  return (renderer.canvas as HTMLCanvasElement).getContext('2d')?.isContextLost?.() ?? false;
}
