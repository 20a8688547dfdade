import { type Container, type IParticle, ParticleContainer } from 'pixi.js';

/** Fewer particles than this are quick to draw, hidden or not. */
const CROWD = 1000;

/** Renders with only one particle of each crowded batch in a `cell`, if that is over a pixel wide: it hides the rest. */
export function renderThinned(root: Container, cell: number, render: () => void): void {
  const batches = (cell > 1 ? crowdedBatches(root) : []).map((batch) => ({ batch, all: batch.particleChildren }));
  for (const { batch, all } of batches) batch.particleChildren = oneToACell(all, cell);
  try {
    render();
  } finally {
    for (const { batch, all } of batches) batch.particleChildren = all;
  }
}

function crowdedBatches(container: Container): ParticleContainer[] {
  if (container instanceof ParticleContainer) return container.particleChildren.length > CROWD ? [container] : [];
  return container.children.flatMap(crowdedBatches);
}

function oneToACell(particles: IParticle[], cell: number): IParticle[] {
  const taken = new Set<number>();
  return particles.filter(({ x, y }) => {
    const key = Math.floor(y / cell) * 0x8000 + Math.floor(x / cell);
    return !taken.has(key) && taken.add(key);
  });
}
