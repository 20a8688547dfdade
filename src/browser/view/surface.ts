import { signal } from '@preact/signals';
import { type Container, type Renderer, WebGLRenderer } from 'pixi.js';
import { createRenderer } from './renderer.js';
import type { RendererName } from './renderer-names.js';

/** The renderer and its canvas, kept working through a lost graphics context. */
export class Surface {
  /** Called when the context is lost, and when it is back. */
  onChange: () => void = () => undefined;
  /** `isLost` as it was last seen, for the menus. */
  readonly wasLost = signal(false);
  private isChanging = false;

  constructor(public renderer: Renderer) {
    this.watch(this.canvas);
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas as HTMLCanvasElement;
  }

  get isLost(): boolean {
    if (this.isChanging) return true;
    if (this.renderer instanceof WebGLRenderer) return this.renderer.context.isLost;
    // A 2D canvas that the GPU draws can be lost too, in the browsers that can tell.
    return this.canvas.getContext('2d')?.isContextLost?.() ?? false;
  }

  render(stage: Container): void {
    try {
      if (!this.isLost) this.renderer.render(stage);
    } catch (error) {
      // Unless the loss came in mid-frame.
      if (!this.isLost) throw error;
    }
    this.wasLost.value = this.isLost;
  }

  /** For when a lost context does not come back. */
  useCanvas(): Promise<void> {
    return this.change('canvas');
  }

  private report(): void {
    this.wasLost.value = this.isLost;
    this.onChange();
  }

  private watch(canvas: HTMLCanvasElement): void {
    const on = (type: string, act: () => unknown): void =>
      canvas.addEventListener(type, () => canvas === this.canvas && act());
    on('webglcontextlost', () => this.report());
    on('contextlost', () => this.report());
    // Pixi keeps what it made of a context that was lost while a shader compiled, and would draw nothing ever after.
    on('webglcontextrestored', () => this.change('webgl'));
    on('contextrestored', () => this.change('canvas'));
  }

  private async change(name: RendererName): Promise<void> {
    if (this.isChanging) return;
    const { renderer: old, canvas } = this;
    this.isChanging = true;
    // Destroying a renderer would lose its context once more.
    if (old instanceof WebGLRenderer) old.context.extensions.loseContext = undefined;
    this.renderer = await createRenderer(name, canvas);
    old.destroy();
    if (this.canvas !== canvas) {
      canvas.replaceWith(this.canvas);
      this.watch(this.canvas);
    }
    this.isChanging = false;
    this.report();
  }
}
