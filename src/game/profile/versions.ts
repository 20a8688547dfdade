import * as v from 'valibot';
import { whole } from '../../content/schema/fields.js';

/** The version field of a format whose older shapes are all valid in the current one. Each reads as the current. */
export function upgradedVersion(current: number): v.GenericSchema<number, number> {
  return v.pipe(
    whole(1, current),
    v.transform(() => current),
  );
}
