const lastFolder = (path: string): string => path.split('/').at(-2) ?? '';
const stem = (path: string): string => path.replace(/^.*\/|\.\w+$/g, '');

// Only the keys are read, so the bundler leaves the files themselves out.
export const SPRITES: string[] = Object.keys(import.meta.glob('../../assets/sprites/*.{svg,png}')).map(stem);
export const PLACES: string[] = Object.keys(import.meta.glob('../../assets/backdrops/*/sky.svg')).map(lastFolder);
export const TRACKS: string[] = Object.keys(import.meta.glob('../../assets/audio/music/*.json')).map(stem);

const sheets = import.meta.glob<{ meta?: { frameTags?: { name: string }[] } }>('../../assets/sprites/*.json', {
  eager: true,
  import: 'default',
});

export function tagsOf(sprite: string): string[] {
  return sheets[`../../assets/sprites/${sprite}.json`]?.meta?.frameTags?.map((tag) => tag.name) ?? [];
}
