import { parseNote, toHertz } from './pitch.js';
import type { Recipe } from './schema.js';
import { fromDecibels, peak, ramp, type Stereo, toSamples, type Work } from './signal.js';
import { applySpace, createReverb } from './space.js';
import { renderTones, saturate, type Tone } from './voice.js';

const ROOM_SECONDS = 1.1;
const TAIL_SECONDS = 0.6;
/** A pitch or a wobble of an even number of hertz comes round exactly. */
const LOOP_SECONDS = 0.5;
const SEAM_SECONDS = 0.05;
const INAUDIBLE = fromDecibels(-60);
const END_FADE = toSamples(0.005);

export function* renderEffect(recipe: Recipe): Work<Stereo> {
  const sound = yield* recipe.held ? renderLoop(recipe) : renderOnce(recipe);
  if (recipe.drive > 0) {
    const drive = recipe.drive / peak(sound);
    for (const samples of [sound.left, sound.right]) saturate(samples, drive);
  }
  const gain = fromDecibels(recipe.peak) / peak(sound);
  ramp(sound, gain, gain);
  return recipe.held ? sound : trim(sound);
}

function* renderOnce(recipe: Recipe): Work<Stereo> {
  const sound = yield* renderTones(recipe.layers.flatMap(toTones), recipe.reverb > 0 ? TAIL_SECONDS : 0);
  if (recipe.reverb > 0) {
    const send = sound.left.slice();
    for (let i = 0; i < send.length; i++) send[i] = ((send[i] + sound.right[i]) / 2) * recipe.reverb;
    yield* applySpace(createReverb(ROOM_SECONDS), send, sound);
  }
  return sound;
}

/** A stretch from after the attack, whose end fades into what came before its start. */
function* renderLoop({ layers }: Recipe): Work<Stereo> {
  const hold = SEAM_SECONDS + LOOP_SECONDS;
  const { left, right } = yield* renderTones(layers.flatMap((layer) => toTones({ ...layer, sustain: 1, hold })));
  const [seam, length] = [toSamples(SEAM_SECONDS), toSamples(LOOP_SECONDS)];
  for (const samples of [left, right]) {
    for (let i = 0; i < seam; i++) samples[length + i] += (samples[i] - samples[length + i]) * (i / seam);
  }
  return { left: left.slice(seam, seam + length), right: right.slice(seam, seam + length) };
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
