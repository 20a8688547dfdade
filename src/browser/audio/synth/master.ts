import { fromDecibels, peak, ramp, rms, type Stereo, slices, type Work } from './signal.js';

/** No track peaks above this; the rest of full scale belongs to the effects. */
export const MUSIC_PEAK = 0.36;
const MUSIC_RMS = fromDecibels(-22);
const BLOCK = 128;
const RELEASE_PER_BLOCK = 1.012;
const BLOCKS_PER_SLICE = 256;

/** Brings a loop to `loudness` dB from the common level, and holds its peaks down with a look-ahead limiter. */
export function* master(loop: Stereo, loudness: number): Work<void> {
  const { length } = loop.left;
  let energy = 0;
  for (const [from, to] of slices(length)) {
    energy += rms(loop, from, to) ** 2 * (to - from);
    yield;
  }
  const makeUp = (MUSIC_RMS * fromDecibels(loudness)) / Math.sqrt(energy / length);
  const blocks = Math.ceil(length / BLOCK);
  const endOf = (block: number): number => Math.min(length, (block + 1) * BLOCK);

  // The gain at the start of each block has to suit the blocks on both sides of it.
  const gains = new Float64Array(blocks).fill(makeUp);
  for (let block = 0; block < blocks; block++) {
    const allowed = MUSIC_PEAK / peak(loop, block * BLOCK, endOf(block));
    for (const edge of [block, (block + 1) % blocks]) gains[edge] = Math.min(gains[edge], allowed);
    if (block % BLOCKS_PER_SLICE === 0) yield;
  }
  // Twice round, so that the release carries over the loop point.
  for (let i = 1; i < 2 * blocks; i++) {
    gains[i % blocks] = Math.min(gains[i % blocks], gains[(i - 1) % blocks] * RELEASE_PER_BLOCK);
  }
  for (let block = 0; block < blocks; block++) {
    ramp(loop, gains[block], gains[(block + 1) % blocks], block * BLOCK, endOf(block));
    if (block % BLOCKS_PER_SLICE === 0) yield;
  }
}
