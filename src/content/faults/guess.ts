import { distance } from 'fastest-levenshtein';

const MOST_EDITS = 3;
const LONGEST_NAME = 80;

/** What other engines and tools call the things that this one names. */
const OTHER_WORDS: Record<string, string> = {
  author: 'by creator maker credit credits designer',
  beam: 'laser ray',
  both: 'inout easeinout smooth',
  bottom: 'down south',
  briefing: 'description desc about intro story',
  bullet: 'projectile shot ammo',
  cooldown: 'reload rate firerate delay interval',
  count: 'amount number num n quantity qty',
  do: 'type action command cmd event kind step',
  drop: 'loot item reward powerup',
  enemies: 'enemy monsters mobs foes',
  enemy: 'enemies monster mob foe',
  every: 'interval period rate frequency',
  fan: 'spread arc cone',
  field: 'size screen view resolution',
  from: 'side edge',
  gap: 'interval spacing',
  gun: 'weapon pattern attack fire shoot shoots',
  hard: 'difficult',
  heal: 'health repair life',
  health: 'hp life lives hitpoints',
  in: 'easein',
  music: 'song track bgm soundtrack',
  name: 'title',
  normal: 'medium',
  notice: 'message text say',
  none: 'linear',
  opacity: 'alpha',
  pickup: 'item powerup',
  place: 'background backdrop scenery bg',
  points: 'score value',
  radius: 'size hitbox r',
  repeat: 'loop times',
  ring: 'circle radial spiral',
  script: 'steps waves events timeline',
  shape: 'type kind',
  speed: 'velocity vel',
  sprite: 'image img texture art graphic',
  text: 'message msg',
  ticks: 'duration frames time',
  timeLimit: 'duration time timeout',
  tint: 'color colour',
  title: 'name',
  top: 'up north',
  wait: 'delay after time sleep',
};

const plain = (name: string): string =>
  name
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s_-]/g, '');
const wordsOf = (name: string): string[] => name.split(/[\s_.-]+|(?<=[a-z])(?=[A-Z])/).map(plain);

/** The valid name that was surely meant: another spelling of it, another word for it, a slip, or a part of it. */
export function guessName(given: string, valid: readonly string[]): string | undefined {
  if (given.length > LONGEST_NAME) return undefined;
  const typed = plain(given);
  return (
    valid.find((name) => plain(name) === typed) ??
    valid.find((name) => Object.hasOwn(OTHER_WORDS, name) && OTHER_WORDS[name].split(' ').includes(typed)) ??
    nearestTypo(typed, valid) ??
    onlyOneSharingAWord(given, valid)
  );
}

/** One edit in three letters. A word with more than one edit is another word, unless it starts the same. */
function nearestTypo(typed: string, valid: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let fewest = Math.min(MOST_EDITS, Math.floor(typed.length / 3)) + 1;
  for (const name of valid) {
    const meant = plain(name);
    if (Math.abs(meant.length - typed.length) >= fewest) continue;
    const edits = editsBetween(typed, meant);
    if (edits < fewest && (edits === 1 || typed[0] === meant[0])) [nearest, fewest] = [name, edits];
  }
  return nearest;
}

/** Levenshtein's distance, in which one swap of neighbours counts as one edit. */
function editsBetween(typed: string, meant: string): number {
  let edits = distance(typed, meant);
  for (let i = 1; i < typed.length; i++) {
    const swapped = typed.slice(0, i - 1) + typed[i] + typed[i - 1] + typed.slice(i + 1);
    edits = Math.min(edits, 1 + distance(swapped, meant));
  }
  return edits;
}

function onlyOneSharingAWord(given: string, valid: readonly string[]): string | undefined {
  const words = wordsOf(given);
  const sharing = valid.filter(
    (name) => name.length > 2 && (words.includes(plain(name)) || wordsOf(name).includes(plain(given))),
  );
  return sharing.length === 1 ? sharing[0] : undefined;
}
