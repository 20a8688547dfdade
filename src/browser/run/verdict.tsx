import type { VNode } from 'preact';
import type { Run } from '../../game/modes/run.js';
import type { Results } from '../../game/results.js';
import { clockTime, grouped, percent, questText } from '../ui/wording.js';

/** A finished run's score, grade, figures and quests. */
export function Verdict({ run, results }: { run: Run; results: Results }): VNode {
  const { stage } = run.world.content;
  const figures = {
    Time: clockTime(results.ticks),
    Accuracy: percent(results.accuracy),
    'Best chain': results.bestChain,
    Grazes: results.grazes,
    'Hits taken': results.hitsTaken,
    XP: results.xp,
  };
  return (
    <>
      <div class="verdict">
        <p class="total">
          <small>Score{run.slowed && ' (slowed)'}</small>
          {grouped(results.score)}
        </p>
        <p class={`grade grade-${results.grade}`}>
          <small>Grade</small>
          <b translate={false}>{results.grade}</b>
        </p>
      </div>
      <dl class="figures">
        {Object.entries(figures).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <ul class="quests">
        {stage.quests.map((quest, i) => (
          <li key={quest.type} class={results.questsDone[i] ? 'met' : 'lost'}>
            {questText(quest)} <b>{results.questsDone[i] ? `+${quest.xp} XP` : 'Missed'}</b>
          </li>
        ))}
      </ul>
    </>
  );
}
