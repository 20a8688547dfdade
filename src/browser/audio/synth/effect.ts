import { parseNote, toHertz } from './pitch.js';
import type { Recipe } from './schema.js';
import { fromDecibels, peak, ramp, type Stereo, toSamples, type Work } from './signal.js';
import { applySpace, createReverb } from './space.js';
import { renderTones, type Tone } from './voice.js';

const ROOM_SECONDS = 1.1;
const TAIL_SECONDS = 0.6;
const INAUDIBLE = fromDecibels(-60);
const END_FADE = toSamples(0.005);

export function* renderEffect(recipe: Recipe): Work<Stereo> {
  const sound = yield* renderTones(recipe.layers.flatMap(toTones), recipe.reverb > 0 ? TAIL_SECONDS : 0);
  if (recipe.reverb > 0) {
    const send = sound.left.map((left, i) => ((left + sound.right[i]) / 2) * recipe.reverb);
    yield* applySpace(createReverb(ROOM_SECONDS), send, sound);
  }
  const gain = fromDecibels(recipe.peak) / peak(sound);
  ramp(sound, gain, gain);
  return trim(sound);
}

function toTones({ notes, step, ...layer }: Recipe['layers'][number]): Tone[] {
  return notes.split(' ').map((note, index) => ({
    layer: { ...layer, at: layer.at + index * step },
    hz: toHertz(parseNote(note)),
    hold: layer.hold ?? layer.attack + layer.decay,
  }));
}

/** A tail that nobody can hear would still hold a channel. */
function trim(sound: Stereo): Stereo {
  let end = sound.left.length;
  while (end > END_FADE && peak(sound, end - END_FADE, end) < INAUDIBLE) end -= END_FADE;
  ramp(sound, 1, 0, Math.max(0, end - END_FADE), end);
  return { left: sound.left.slice(0, end), right: sound.right.slice(0, end) };
}
