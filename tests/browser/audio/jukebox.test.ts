import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { OfflineOutput } from '../../../scripts/audio/offline-output.js';
import { FADE_SECONDS, Jukebox, LEAD_SECONDS } from '../../../src/browser/audio/jukebox.js';
import { SEEDED } from '../../support/world.js';
import { flat } from './flat.js';

const [BEAT, BAR] = [0.5, 2];
const SAMPLES = flat(1);

/** "a" is track a in full, and "a hushed" another arrangement of it. */
function piece(name) {
  const [track, arrangement = 'full'] = name.split(' ');
  return { track, arrangement };
}

function setUp() {
  const output = new OfflineOutput();
  const rendered: string[] = [];
  const render = async ({ track, arrangement }) => {
    rendered.push(arrangement === 'full' ? track : `${track} ${arrangement}`);
    return track === 'broken' ? undefined : output.load(SAMPLES);
  };
  const jukebox = new Jukebox(output, render, () => ({ beat: BEAT, bar: BAR }));
  let wanted = null;
  const play = async (name, next = undefined) => {
    wanted = name && { ...piece(name), next: next && piece(next) };
    jukebox.play(wanted);
    for (let turn = 0; turn < 12; turn++) await Promise.resolve();
  };
  /** The next frame comes at this time on the audio clock. */
  const frameAt = (time) => {
    output.now = time;
    jukebox.play(wanted);
  };
  const wait = (fades) => frameAt(output.now + LEAD_SECONDS + fades * FADE_SECONDS + 1e-9);
  const gains = () => output.playing.map((voice) => Number(voice.gain.toFixed(3)));
  return { output, jukebox, rendered, play, frameAt, wait, gains };
}

describe('a change of track', () => {
  it('does not happen when the current track is asked for', async () => {
    const { output, play } = setUp();
    await Promise.all([play('a'), play('a')]);
    await play('a');
    expect(output.started).toHaveLength(1);
  });

  it('cross-fades, then stops the old track', async () => {
    const { jukebox, play, wait, gains } = setUp();
    await play('a');
    wait(1);
    await play('b');
    wait(0.25);
    expect(gains()).toEqual([0.75, 0.25]);
    wait(0.75);
    expect([jukebox.piece.track, gains()]).toEqual(['b', [1]]);
  });

  it('carries on from where it was when a fade is interrupted', async () => {
    const { play, wait, gains } = setUp();
    await play('a');
    wait(1);
    await play('b');
    wait(0.25);
    await play('c');
    expect(gains()).toEqual([0.75, 0.25, 0]);
    wait(0.5);
    expect(gains()).toEqual([0.375, 0.125, 0.5]);
  });

  it('renders and starts only the last of several tracks asked for while loading', async () => {
    const { output, jukebox, rendered, play } = setUp();
    await Promise.all(['a', 'b', 'c', 'd'].map((name) => play(name)));
    expect([jukebox.piece.track, output.started.length, rendered]).toEqual(['d', 1, ['a', 'd']]);
  });

  it('fades out to silence', async () => {
    const { jukebox, play, wait, gains } = setUp();
    await play('a');
    wait(1);
    await play(null);
    wait(0.5);
    expect(gains()).toEqual([0.5]);
    wait(0.5);
    expect([jukebox.piece, gains()]).toEqual([null, []]);
  });

  it('leaves the old track playing if the new one cannot be rendered, and tries only once', async () => {
    const { jukebox, rendered, play } = setUp();
    for (const name of ['a', 'broken', 'broken']) await play(name);
    expect([jukebox.piece.track, rendered]).toEqual(['a', ['a', 'broken']]);
  });
});

describe('a change of arrangement', () => {
  it.each([
    [2.2, 2],
    [3.4, 2],
    [3.6, 3],
  ])('asked for %f s in, keeps its place and fades over the beat before bar line %i', async (asked, bar) => {
    const { output, play, frameAt, gains } = setUp();
    await play('a');
    const [{ origin }] = output.started;
    frameAt(origin + asked);
    await play('a hushed');
    expect(output.started[1].origin).toBeCloseTo(origin, 9);
    const heard = [-BEAT, -BEAT / 2, 0.001].map((offset) => [frameAt(origin + bar * BAR + offset), gains()][1]);
    expect(heard).toEqual([[1, 0], [0.5, 0.5], [1]]);
  });

  it('waits for the fade before it, and then goes to what is wanted by then', async () => {
    const { output, jukebox, play, frameAt, gains } = setUp();
    await play('a');
    frameAt(2);
    for (const name of ['a hushed', 'a tense', 'a']) await play(name);
    expect(output.started).toHaveLength(2);
    for (const time of [4.1, 6.1]) frameAt(time);
    expect([jukebox.piece.arrangement, output.started.length, gains()]).toEqual(['full', 3, [1]]);
  });

  it('keeps the music at one level, with no jump, whatever is asked for and whenever', async () => {
    const request = fc.tuple(fc.constantFrom('a', 'a hushed', 'a tense', 'b', 'b tense'), fc.nat(40));
    const holds = async (requests) => {
      const { output, play, frameAt, wait } = setUp();
      await play('a');
      wait(1);
      const gains = () => output.started.map((voice) => (voice.playing ? voice.gain : 0));
      for (const [name, frames] of requests) {
        const before = gains();
        await play(name);
        expect(Math.max(...gains().map((gain, i) => Math.abs(gain - (before[i] ?? 0))))).toBeLessThan(1e-9);
        for (let frame = 0; frame < frames; frame++) frameAt(output.now + 0.07);
        expect(gains().reduce((sum, gain) => sum + gain)).toBeCloseTo(1, 9);
      }
    };
    await fc.assert(fc.asyncProperty(fc.array(request), holds), SEEDED);
  });
});

describe('the recordings', () => {
  it('are the three pieces used last, be they tracks or arrangements', async () => {
    const { rendered, play } = setUp();
    for (const name of ['a', 'b', 'a tense', 'a', 'd', 'a', 'b']) await play(name);
    expect(rendered).toEqual(['a', 'b', 'a tense', 'd', 'b']);
  });

  it('may take their time only over a piece that is not yet wanted', async () => {
    const asked = [];
    const output = new OfflineOutput();
    const render = ({ arrangement }, canWait) => asked.push([arrangement, canWait]) && output.load(SAMPLES);
    const jukebox = new Jukebox(output, render, () => ({ beat: BEAT, bar: BAR }));
    for (let frame = 0; frame < 24; frame++) await jukebox.play({ ...piece('a'), next: piece('a hushed') });
    expect(asked).toEqual([
      ['full', false],
      ['hushed', true],
    ]);
  });

  it('gain the next piece once the wanted one plays', async () => {
    const { output, rendered, play } = setUp();
    await play('a', 'a tense');
    expect(rendered).toEqual(['a']);
    await play('a', 'a tense');
    expect([rendered, output.started.length]).toEqual([['a', 'a tense'], 1]);
  });
});
