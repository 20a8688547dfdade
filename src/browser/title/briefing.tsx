import type { VNode } from 'preact';
import type { Stage } from '../../content/schema/stage.js';
import { questId } from '../../game/profile/profile.js';
import { usePictures, useProfiles } from '../ui/contexts.js';
import { byline, capitalised, questText } from '../ui/wording.js';

export function Briefing({ stage }: { stage: Stage }): VNode {
  const pictures = usePictures();
  const { profile } = useProfiles();
  const layers = ['near', 'far', 'sky'].map(
    (layer) => `url("${pictures.address(`backdrops/${stage.place}/${layer}.svg`)}")`,
  );
  return (
    <div class="briefing" style={{ backgroundImage: layers.join() }}>
      <div>
        <p class="kicker">{capitalised(stage.front)}</p>
        <h2>{stage.name}</h2>
        {stage.author && <p class="byline">{byline(stage.author)}</p>}
        {stage.briefing.map((line) => (
          <p key={line}>{line}</p>
        ))}
        <ul class="quests">
          {stage.quests.map((quest) => (
            <li key={quest.type} class={profile.quests.includes(questId(stage, quest)) ? 'met' : 'open'}>
              {questText(quest)} <b>{quest.xp} XP</b>
            </li>
          ))}
        </ul>
      </div>
    </div>
  );
}
