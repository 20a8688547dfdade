import { describe, expect, it } from 'vitest';
import { readSpriteSheet } from '../../../src/content/sprite-sheet.js';
import { Animator } from '../../../src/systems/drawing/animator.js';

const frames = [100, 100, 100, 100, 100, 100, 300].map((duration) => ({ frame: { x: 0, y: 0, w: 1, h: 1 }, duration }));
const frameTags = [
  { name: 'idle', from: 0, to: 1 },
  { name: 'walk', from: 2, to: 4 },
  { name: 'back', from: 2, to: 4, direction: 'reverse', repeat: '1' },
  { name: 'still', from: 5, to: 5 },
  { name: 'uneven', from: 5, to: 6 },
];
const sheet = readSpriteSheet({ frames, meta: { frameTags } }, 1, 1);

function playing(tag, options) {
  const animator = new Animator(sheet);
  animator.play(tag, options);
  return animator;
}

/** The frame shown at each tenth of a second. */
function watch(animator, count) {
  let seen = '';
  for (let i = 0; i < count; i++) {
    seen += animator.frame;
    animator.update(100);
  }
  return seen;
}

describe('Animator', () => {
  it.each([
    ['walk', {}, '23423423'],
    ['walk', { direction: 'reverse' }, '43243243'],
    ['walk', { direction: 'pingpong' }, '23432343'],
    ['walk', { direction: 'pingpong_reverse' }, '43234323'],
    ['walk', { repeat: 2 }, '23423401'],
    ['walk', { repeat: 2, direction: 'pingpong' }, '23432010'],
    ['walk', { repeat: 1, hold: true }, '23444444'],
    ['walk', { speed: 2 }, '24324324'],
    ['walk', { speed: 0.5 }, '22334422'],
    ['walk', { delay: 200 }, '22234234'],
    ['walk', { delay: 200, speed: 2 }, '22243243'],
    ['back', {}, '43201010'],
    ['back', { repeat: 0 }, '43243243'],
    ['still', { direction: 'pingpong' }, '55555555'],
    ['uneven', {}, '56665666'],
  ])('plays %s with %j as %s', (tag, options, seen) => {
    expect(watch(playing(tag, options), 8)).toBe(seen);
  });

  it('starts on the first clip, or on the default that it is given', () => {
    expect(watch(new Animator(sheet), 3)).toBe('010');
    expect(watch(new Animator(sheet, 'walk'), 4)).toBe('2342');
  });

  it('pauses, resumes and restarts', () => {
    const animator = playing('walk', { repeat: 1, hold: true });
    animator.update(100);
    animator.paused = true;
    expect(watch(animator, 3)).toBe('333');
    animator.paused = false;
    expect(watch(animator, 3)).toBe('344');
    expect(animator.finished).toBe(true);
    animator.restart();
    expect(watch(animator, 3)).toBe('234');
  });

  it('falls back at the same moment whatever the frame rate', () => {
    const [coarse, fine] = [playing('back'), playing('back')];
    coarse.update(450);
    for (let i = 0; i < 45; i++) fine.update(10);
    expect([coarse.frame, fine.frame, coarse.isOnDefault]).toEqual([1, 1, true]);
  });

  it('starts on idle wherever it is among the tags, and finds a tag in any letter case', () => {
    const tags = frameTags.map((tag) => ({ ...tag, name: tag.name.toUpperCase() })).reverse();
    const animator = new Animator(readSpriteSheet({ frames, meta: { frameTags: tags } }, 1, 1));
    expect(animator.clip.name).toBe('IDLE');
    animator.play('walk');
    expect([animator.frame, animator.isOn('Walk'), animator.has('still')]).toEqual([2, true, true]);
  });

  it('names the nearest tag to a misspelt one', () => {
    expect(() => playing('wlak')).toThrow('Did you mean "walk"');
  });
});
