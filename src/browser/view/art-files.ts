// Every picture, in one chunk that loads beside the game's code.

function byPath(files: Record<string, string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).map(([path, content]) => [path.replace(/^.*?\/assets\//, ''), content]),
  );
}

/** By path inside assets/: the text of an SVG or JSON file, or the address of a PNG. */
export const artFiles: Record<string, string> = byPath({
  ...import.meta.glob<string>(
    ['../../../assets/sprites/*.{svg,json}', '../../../assets/backdrops/*/*.svg', '../../../assets/logo.svg'],
    {
      query: '?raw',
      import: 'default',
      eager: true,
    },
  ),
  ...import.meta.glob<string>('../../../assets/sprites/*.png', { query: '?url', import: 'default', eager: true }),
});
