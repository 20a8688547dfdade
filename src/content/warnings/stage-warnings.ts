import { builtIn } from '../built-in.js';
import type { Finding, Path } from '../errors.js';
import { isSetAt } from '../faults/schema-walk.js';
import { linkContent } from '../linking.js';
import { type Stage, stageSchema } from '../schema/stage.js';
import { mapOf } from '../script-facts.js';
import { awaitWarnings } from './awaits.js';
import { Cast } from './cast.js';
import { enemyWarnings } from './enemies.js';
import { flightWarnings } from './flight.js';
import { flowWarnings } from './flow.js';
import { journeyWarnings } from './journey.js';
import { loadWarnings } from './load.js';
import { pathWarnings } from './paths.js';
import { bulletWarnings, patternWarnings } from './patterns.js';
import { questWarnings } from './quests.js';
import { OWN_TABLES, settingWarnings, unusedWarnings } from './settings.js';
import { stationWarnings } from './stations.js';
import { waveWarnings } from './waves.js';

/** What is legal in a valid stage, but surely unmeant. The game's own definitions are never warned of. */
export function stageWarnings(stage: Stage): Finding[] {
  const content = linkContent(stage, builtIn.library);
  const [cast, map] = [new Cast(content), mapOf(content)];
  const isOwn = ([field, name]: Path): boolean =>
    OWN_TABLES.every((table) => table !== field || Object.hasOwn(stage[table], name));
  const idleFields = new Set<string>();
  return [
    ...loadWarnings(content, map),
    ...flowWarnings(content, cast),
    ...awaitWarnings(content, map),
    ...unusedWarnings(stage, content, cast),
    ...settingWarnings(content, cast),
    ...flightWarnings(content),
    ...questWarnings(content, cast, map),
    ...waveWarnings(content),
    ...journeyWarnings(content, map),
    ...(map ? stationWarnings(content, map) : []),
    ...enemyWarnings(content, cast),
    ...patternWarnings(content, cast),
    ...bulletWarnings(cast),
    ...pathWarnings(content, cast),
  ].flatMap(({ path, reason, isIdle }) => {
    // Once a field is known to do nothing, no more need be said of it or of what is in it.
    if (!isOwn(path) || path.some((_, depth) => idleFields.has(String(path.slice(0, depth + 1))))) return [];
    if (isIdle && !isSetAt(stageSchema, stage, path)) return [];
    if (isIdle) idleFields.add(String(path));
    return [{ path, reason }];
  });
}
