import type { VNode } from 'preact';
import { placeNamed } from '../../content/scenery.js';
import type { Stage } from '../../content/schema/stage.js';
import { questId } from '../../game/profile/profile.js';
import { usePictures, useProfiles } from '../ui/contexts.js';
import { byline, capitalised, questText } from '../ui/wording.js';
import { postcardOf } from '../view/scenery/scenery-pictures.js';

export function Briefing({ stage }: { stage: Stage }): VNode {
  const pictures = usePictures();
  const { profile } = useProfiles();
  const postcard = postcardOf(placeNamed(stage.place, stage), pictures);
  return (
    <div class="briefing" style={{ backgroundImage: postcard }}>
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
