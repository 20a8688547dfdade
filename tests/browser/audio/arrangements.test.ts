import { describe, expect, it } from 'vitest';
import { INSTRUMENTS, metreOf, planOf, SCORES } from '../../../src/browser/audio/library.js';
import { runAtOnce } from '../../../src/browser/audio/slices.js';
import { arrange } from '../../../src/browser/audio/synth/arrange.js';
import { MUSIC_PEAK } from '../../../src/browser/audio/synth/master.js';
import { rearrange } from '../../../src/browser/audio/synth/rearrange.js';
import { peak, rms, SAMPLE_RATE } from '../../../src/browser/audio/synth/signal.js';
import { renderTrack } from '../../../src/browser/audio/synth/track.js';
import { ARRANGEMENTS } from '../../../src/content/schema/music.js';

const written = (score, plan) => arrange(rearrange(score, plan, INSTRUMENTS), INSTRUMENTS);
const rolesIn = ({ notes }) => [...new Set(notes.map(({ instrument }) => INSTRUMENTS[instrument].role))].sort();

describe.each(Object.keys(SCORES))('%s', (track) => {
  const [full, ...others] = ARRANGEMENTS.map((name) => written(SCORES[track], planOf(track, name)));

  it('is, in full, the score as it is written', () => {
    expect(JSON.stringify(full)).toBe(JSON.stringify(arrange(SCORES[track], INSTRUMENTS)));
    expect(planOf(track, 'full')).toEqual({});
  });

  it('has other arrangements that all differ, and are all as long', () => {
    expect(new Set([full, ...others].map((each) => JSON.stringify(each))).size).toBe(ARRANGEMENTS.length);
    expect(others.map(({ steps }) => steps)).toEqual(others.map(() => full.steps));
  });

  it('has no drums when hushed, and no lead instrument when tense', () => {
    const roles = (name) => rolesIn(written(SCORES[track], planOf(track, name)));
    expect(roles('hushed')).toEqual(['arpeggio', 'bass', 'chords']);
    expect(roles('tense').filter((role) => role !== 'counter')).toEqual(['arpeggio', 'bass', 'chords', 'drum']);
  });
});

describe('an arrangement', () => {
  const inSeven = {
    ...SCORES.boss,
    order: ['a'],
    sections: { a: { chords: 'C,G', crash: true, play: { flute: { pattern: 'tune', transpose: 0, level: 0 } } } },
    patterns: { tune: ['E5:14'] },
  };
  const notes = (plan) => written(inSeven, plan).notes.map((note) => `${note.instrument} ${note.pitch}@${note.start}`);

  it('hands a role to another instrument, and drops the roles that it does not keep', () => {
    const melody = { instrument: 'bell', transpose: -12, level: 0 };
    expect(notes({ keep: { melody } })).toEqual(['bell 64@0', 'crash 60@0']);
    expect(notes({ keep: {}, crash: false })).toEqual([]);
  });

  it('starts a figure again with each chord, and cuts it and its drums to the metre', () => {
    const add = { bell: { figure: '1:4 5:2', transpose: 0, level: 0 } };
    expect(notes({ keep: {}, add, drums: { kick: 'X.....' }, crash: false }).join()).toBe(
      'bell 60@0,bell 67@4,bell 60@6,bell 67@7,bell 74@11,bell 67@13,kick 60@0,kick 60@6,kick 60@12',
    );
  });

  it('takes the fields that a track has of its own, and the rest from the common plan', () => {
    const [own, common] = [planOf('boss', 'driving'), planOf('ascent', 'driving')];
    expect(own.drums).toEqual(SCORES.boss.arrangements.driving.drums);
    expect(own.drums).not.toEqual(common.drums);
    expect(own.add).toEqual(common.add);
  });

  it.each(['hushed', 'tense'])('%s is rendered at its own loudness, in whole bars', (name) => {
    const plan = planOf('boss', name);
    const score = rearrange({ ...SCORES.boss, order: ['alarm'] }, plan, INSTRUMENTS);
    const sound = runAtOnce(renderTrack(score, INSTRUMENTS, plan.loudness));
    expect(20 * Math.log10(rms(sound))).toBeCloseTo(-22 + plan.loudness, 0);
    expect(peak(sound)).toBeLessThan(MUSIC_PEAK + 1e-6);
    expect(sound.left.length / SAMPLE_RATE).toBeCloseTo(4 * metreOf('boss').bar, 4);
  });
});
