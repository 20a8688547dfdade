import { spriteListing } from '../asset-names.js';
import { type BundledFiles, within } from '../bundled-file.js';

/** All of assets/sprites. It is large, so only what draws or checks pictures imports it. */
export const spriteFiles: BundledFiles = {
  ...spriteListing,
  ...within('/sprites/', {
    ...import.meta.glob<string>(['../../../assets/sprites/*.[sS][vV][gG]', '!../../../assets/sprites/*[#?%]*'], {
      query: '?raw',
      import: 'default',
      eager: true,
    }),
    ...import.meta.glob<string>(['../../../assets/sprites/*.[pP][nN][gG]', '!../../../assets/sprites/*[#?%]*'], {
      query: '?url&inline',
      import: 'default',
      eager: true,
    }),
  }),
};
