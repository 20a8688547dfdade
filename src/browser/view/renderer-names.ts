// Apart from renderer.ts, which imports Pixi and so cannot load in Node.
export const RENDERERS = ['webgl', 'canvas'] as const;
export type RendererName = (typeof RENDERERS)[number];

/** Rich scenery is drawn in Pixi, and plain scenery is a few HTML layers. */
export const SCENERY_QUALITIES = ['rich', 'plain'] as const;
export type SceneryQuality = (typeof SCENERY_QUALITIES)[number];
