import type { InputError } from '../errors.js';

/** Makes the error for a fault at a place in some XML, which may be a file or a field of one. */
export type FaultAt = (reason: string, line: number, column: number) => InputError;
