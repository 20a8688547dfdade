import type { Instruments } from './schema.js';
import type { ArrangementPlan, Groove, Score, Section } from './score-schema.js';

/** The score as an arrangement plays it. Tempo, chords and length stay, so any two arrangements line up bar for bar. */
export function rearrange(score: Score, plan: ArrangementPlan, instruments: Instruments): Score {
  const { stepsPerBar } = score;
  const { room = score.room, add = {}, drums, fill = drums, crash = true } = plan;
  const [patterns, grooves] = [{ ...score.patterns }, { ...score.grooves }];
  if (drums) grooves['new drums'] = fitGroove(drums, stepsPerBar);
  if (fill) grooves['new fill'] = fitGroove(fill, stepsPerBar);

  const sections = Object.entries(score.sections).map(([name, section]): [string, Section] => {
    const play = keptParts(section, plan, instruments);
    for (const [instrument, { figure, ...part }] of Object.entries(add)) {
      const pattern = `new ${instrument} in ${name}`;
      patterns[pattern] = section.chords.split(' ').map((bar) => fitFigure(figure, bar.split(',').length, stepsPerBar));
      play[instrument] = { ...part, pattern };
    }
    const beat = { drums: drums ? 'new drums' : section.drums, fill: fill ? 'new fill' : section.fill };
    return [name, { ...section, ...beat, play, crash: crash && section.crash }];
  });
  return { ...score, room, patterns, grooves, sections: Object.fromEntries(sections) };
}

function keptParts({ play }: Section, { keep }: ArrangementPlan, instruments: Instruments): Section['play'] {
  if (!keep) return { ...play };
  const kept: Section['play'] = {};
  for (const [written, { pattern, transpose, level }] of Object.entries(play)) {
    const change = keep[instruments[written].role];
    if (!change) continue;
    // Of two parts that are handed to one instrument, it plays the first.
    kept[change.instrument ?? written] ??= {
      pattern,
      transpose: transpose + change.transpose,
      level: level + change.level,
    };
  }
  return kept;
}

/** One bar of a figure. It starts again with each chord, and is cut off at the next, so it suits any metre. */
function fitFigure(figure: string, chords: number, stepsPerBar: number): string {
  const tokens = figure.split(' ').map((token) => token.split(':'));
  const bar: string[] = [];
  let position = 0;
  for (let chord = 1; chord <= chords; chord++) {
    const end = Math.ceil((chord * stepsPerBar) / chords);
    for (let i = 0; position < end; i++) {
      const [symbol, length = '1'] = tokens[i % tokens.length];
      const steps = Math.min(Number(length), end - position);
      bar.push(`${symbol}:${steps}`);
      position += steps;
    }
  }
  return bar.join(' ');
}

function fitGroove(groove: Groove, stepsPerBar: number): Groove {
  const fit = (grid: string): string => grid.repeat(stepsPerBar).slice(0, stepsPerBar);
  return Object.fromEntries(Object.entries(groove).map(([drum, line]) => [drum, line.split('|').map(fit).join('|')]));
}
