// Apart from renderer.ts, which imports Pixi and so cannot load in Node.
export const RENDERERS = ['webgl', 'canvas'] as const;
export type RendererName = (typeof RENDERERS)[number];
