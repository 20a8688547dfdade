import type { Finding, Path } from '../errors.js';

export interface Warning extends Finding {
  /** It is of a field that does nothing, so it is no matter while the field has its default. */
  isIdle?: boolean;
}

/** A reason, where a condition holds. */
export type Reason = string | false | undefined;

/** Warns that fields do nothing. Each case is the fields, from `at` and with spaces between them, and why. */
export function idle(at: Path, ...cases: [fields: string, because: Reason][]): Warning[] {
  return cases.flatMap(([fields, because]) =>
    (because ? fields.split(' ') : []).map((field) => ({
      path: [...at, ...field.split('.')],
      reason: `this does nothing: ${because}`,
      isIdle: true,
    })),
  );
}

export function warn(path: Path, ...reasons: Reason[]): Warning[] {
  return reasons.flatMap((reason) => (reason ? [{ path, reason }] : []));
}
