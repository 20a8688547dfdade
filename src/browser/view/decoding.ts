import { type Sprite, standIn } from '../../content/sprites/sprite-folder.js';

export interface Picture extends Sprite {
  element: HTMLImageElement;
}

export function decode(sprite: Sprite): Promise<Picture> {
  return new Promise((resolve, reject) => {
    const element = new Image();
    element.onload = () => resolve({ ...sprite, element });
    element.onerror = () => reject(new Error(`${sprite.image.name} could not be loaded`));
    element.src = sprite.image.address;
  });
}

/** `old` is the same sprite before its files changed. Its image serves again, if that is the same. */
export async function decodeOrStandIn(sprite: Sprite, old?: Picture): Promise<Picture> {
  if (old?.image.address === sprite.image.address) return { ...sprite, element: old.element };
  const cause = sprite.image.isVector ? 'its XML is not well formed' : 'it is damaged, or too large';
  const warning = `${sprite.image.name}: the browser cannot draw this image: ${cause}`;
  return decode(sprite).catch(() => decode(standIn([warning])));
}
