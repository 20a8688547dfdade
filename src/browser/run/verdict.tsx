import type { VNode } from 'preact';
import type { Run } from '../../game/modes/run.js';
import type { Results } from '../../game/results.js';
import { Bar } from '../ui/hud/meters.js';
import { clockTime, grouped, percent, questText } from '../ui/wording.js';
import { hasSecret, type ScoreRow, scoreRows } from './score-sheet.js';

/** A finished run's score and where it came from, and its grade, figures, quests and secret. */
export function Verdict({ run, results }: { run: Run; results: Results }): VNode {
  const { world } = run;
  const figures = {
    Time: clockTime(results.ticks),
    Accuracy: percent(results.accuracy),
    'Hits taken': results.hitsTaken,
    XP: results.xp,
  };
  return (
    <div class="debrief">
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
      <Breakdown rows={scoreRows(world, results)} />
      <dl class="figures">
        {Object.entries(figures).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <ul class="quests">
        {world.content.stage.quests.map((quest, i) => (
          <li key={quest.type} class={results.questsDone[i] ? 'met' : 'lost'}>
            {questText(quest)} <b>{results.questsDone[i] ? `+${quest.xp} XP` : 'Missed'}</b>
          </li>
        ))}
        {hasSecret(world) && (
          <li class={results.secrets > 0 ? 'met' : 'lost'}>
            The secret <b>{results.secrets > 0 ? 'Found' : 'Still hidden'}</b>
          </li>
        )}
      </ul>
    </div>
  );
}

function Breakdown({ rows }: { rows: ScoreRow[] }): VNode {
  const most = Math.max(1, ...rows.map(({ points }) => points));
  return (
    <dl class="breakdown">
      {rows.map(({ source, label, count, points }, i) => (
        <div key={source} data-source={source} style={{ '--row': i }}>
          <dt>
            {label} {count && <small>{count}</small>}
          </dt>
          <dd>
            <Bar kind="points" share={points / most} />
            <b translate={false}>{grouped(points)}</b>
          </dd>
        </div>
      ))}
    </dl>
  );
}
