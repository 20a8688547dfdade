import type { VNode } from 'preact';
import { table } from '../../game/profile/scores.js';
import { OLD_SCORING } from '../../game/profile/scoring.js';
import { useProfiles, useScreens } from './contexts.js';
import { nameScreen } from './screens/name-entry.js';
import { Button } from './widgets.js';

/** A score's place in its table, and the way to put a name to it. */
export function Placing({ scoreId }: { scoreId?: string }): VNode | null {
  const screens = useScreens();
  const { scores, name } = useProfiles().profile;
  const entry = scores.find(({ id }) => id === scoreId);
  if (!entry) return null;
  const place = table(scores, entry).indexOf(entry) + 1;
  const standing = place === 1 ? 'A new top score!' : `Number ${place} in its table`;
  const detail = entry.scoring === OLD_SCORING ? `${standing} (Version 1.0)` : standing;
  return (
    <Button
      label="Enter your name"
      detail={detail}
      value={
        <bdi class="name" translate={false}>
          {entry.name}
        </bdi>
      }
      onPress={() => screens.open(nameScreen(entry.id, name))}
    />
  );
}
