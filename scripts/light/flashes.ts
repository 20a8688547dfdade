import { LINEAR, luminanceOf, meanLight, type Picture } from './pixels.js';

export const MOST_FLASHES = 3;
const FRAMES_A_SECOND = 60;
/** A pixel is still changing in a frame that moves it by this share of a whole change. */
const MOVING = 0.1;
/** WCAG's ten degrees of view are a third of the height of its screen, and 4:3. A large area is a quarter of them. */
const VIEW = { height: 1 / 3, width: 4 / 9, large: 0.25 };

interface Level {
  value: number;
  /** A change counts only if one of its two ends is like this. */
  qualifies: boolean;
}

interface Definition {
  /** The least change that counts. */
  step: number;
  levelOf(red: number, green: number, blue: number): Level;
}

/** WCAG 2.0's two kinds of flash. */
export const DEFINITIONS = {
  general: {
    step: 0.1,
    levelOf(red, green, blue) {
      const value = luminanceOf(red, green, blue);
      return { value, qualifies: value < 0.8 };
    },
  },
  red: {
    step: 20,
    levelOf: (red, green, blue) => ({
      value: Math.max(0, red - green - blue) * 320,
      qualifies: red > 0 && red / (red + green + blue) >= 0.8,
    }),
  },
} satisfies Record<string, Definition>;

/** One half of a flash. `way` is 1 for a rise and -1 for a fall, and `from` is the frame that it starts from. */
interface Change {
  way: number;
  from: number;
  /** The frame by which it is large enough to count. */
  at: number;
}

function changesOf(levels: readonly Level[], step: number): Change[] {
  const changes: Change[] = [];
  let [low, high] = [0, 0];
  levels.forEach((now, at) => {
    const last = changes.at(-1)?.way ?? 0;
    const counts = (from: number, way: number): boolean =>
      last !== way && (now.value - levels[from].value) * way >= step && (now.qualifies || levels[from].qualifies);
    const change = counts(low, 1) ? { way: 1, from: low, at } : counts(high, -1) && { way: -1, from: high, at };
    if (change) changes.push(change);
    if (change || now.value <= levels[low].value) low = at;
    if (change || now.value >= levels[high].value) high = at;
  });
  return changes;
}

/** For each change, how many there have been in the second up to it. */
const countsOf = (changes: readonly Change[]): number[] =>
  changes.map(({ at }, i) => i + 1 - changes.findIndex((earlier) => at - earlier.at < FRAMES_A_SECOND));

/** Flashes in the worst second, of the mean light of any large area. A flash is two changes, so it may end in a half. */
export function areaRate(frames: readonly Picture[], { step, levelOf }: Definition): number {
  const { width, height } = frames[0];
  const [across, down] = [VIEW.width, VIEW.height].map((share) => Math.round(height * share * Math.sqrt(VIEW.large)));
  let most = 0;
  for (let top = 0; top + down <= height; top += Math.ceil(down / 4)) {
    for (let left = 0; left + across <= width; left += Math.ceil(across / 4)) {
      const levels = frames.map((frame) => levelOf(...meanLight(frame, left, top, across, down)));
      most = Math.max(most, ...countsOf(changesOf(levels, step)));
    }
  }
  return most / 2;
}

/** As `areaRate`, of pixels that change the same way in the same frame and add up to a large area. Motion counts too. */
export function pixelRate(frames: readonly Picture[], { step, levelOf }: Definition): number {
  const { width, height } = frames[0];
  // By frame: for each pixel that is changing that way, its changes in the second up to then.
  const [rising, falling] = [0, 1].map(() => frames.map(() => new Uint8Array(width * height)));
  for (let pixel = 0; pixel < width * height; pixel++) {
    const byte = pixel * 4;
    const levels = frames.map(({ data }) =>
      levelOf(LINEAR[data[byte]], LINEAR[data[byte + 1]], LINEAR[data[byte + 2]]),
    );
    const changes = changesOf(levels, step);
    const counts = countsOf(changes);
    changes.forEach(({ way, from }, i) => {
      for (let frame = from + 1; frame <= (changes[i + 1]?.from ?? frames.length - 1); frame++) {
        const isMoving = (levels[frame].value - levels[frame - 1].value) * way >= step * MOVING;
        if (isMoving) (way > 0 ? rising : falling)[frame][pixel] = counts[i];
      }
    });
  }
  let most = 0;
  for (const counts of [...rising, ...falling]) while (coversLargeArea(counts, most + 1, width, height)) most++;
  return most / 2;
}

/** Whether the pixels with at least this count fill a large area, wherever the eye may rest. */
function coversLargeArea(counts: Uint8Array, least: number, width: number, height: number): boolean {
  const [across, down] = [Math.min(width, Math.round(height * VIEW.width)), Math.round(height * VIEW.height)];
  const stride = width + 1;
  // A summed-area table.
  const sums = new Int32Array(stride * (height + 1));
  for (let y = 1; y <= height; y++) {
    for (let x = 1; x <= width; x++) {
      const i = y * stride + x;
      sums[i] =
        Number(counts[(y - 1) * width + x - 1] >= least) + sums[i - 1] + sums[i - stride] - sums[i - stride - 1];
      if (x < across || y < down) continue;
      const area = sums[i] - sums[i - across] - sums[i - down * stride] + sums[i - down * stride - across];
      if (area > across * down * VIEW.large) return true;
    }
  }
  return false;
}
