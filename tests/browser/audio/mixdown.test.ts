import { describe, expect, it } from 'vitest';
import { busiestOverdrive, recordCues } from '../../../scripts/audio/cue-sheet.js';
import { ALERTS, marginOf } from '../../../scripts/audio/margin.js';
import { mixDown } from '../../../scripts/audio/mixdown.js';
import { MAX_VOICES } from '../../../src/browser/audio/channels.js';
import { RECIPES } from '../../../src/browser/audio/library.js';
import { fromDecibels, peak, rms } from '../../../src/browser/audio/synth/signal.js';

describe('the mix of four experts in overdrive', () => {
  const loadout = { weapon: 'bomb', level: 3, wingmen: 4 };
  const cues = busiestOverdrive(recordCues({ stage: 'ascent-1', players: 4, loadout }, 45 * 60), 5);

  it('does not clip, even with every effect in the game set off on top of it', async () => {
    const everything = Object.keys(RECIPES).map((name) => [name]);
    const piled = cues.map((cue) => ({ ...cue, effects: [...cue.effects, ...(cue.tick % 20 ? [] : everything)] }));
    for (const { mix, solo, mostVoices } of [await mixDown(cues), await mixDown(piled)]) {
      expect(rms(mix)).toBeGreaterThan(rms(solo) * fromDecibels(1));
      expect(peak(mix)).toBeLessThan(1);
      expect(mostVoices).toBeLessThanOrEqual(MAX_VOICES);
    }
  });

  it.each(ALERTS)('lets %s stand 6 dB clear', async (alert) => {
    expect(await marginOf(alert, cues)).toBeGreaterThan(6);
  });

  it('buries an ordinary sound, so the margin tells them apart', async () => {
    expect(await marginOf('enemy-shot', cues)).toBeLessThan(0);
  });
});
