import { describe, expect, it } from 'vitest';
import { PACKED_COMMANDS, packCommand, unpackCommand } from '../../src/core/commands.js';

const rounded = (given) => unpackCommand(packCommand(given));

describe('commands', () => {
  it('unpack and pack again to the same 16 bits', () => {
    const codes = Array.from({ length: PACKED_COMMANDS }, (_, code) => code);
    expect(codes.map((code) => packCommand(unpackCommand(code)))).toEqual(codes);
    expect(PACKED_COMMANDS).toBeLessThanOrEqual(65_536);
  });

  it('take a missing field or a NaN as nothing, and clamp the rest', () => {
    expect(rounded({ x: Number.NaN })).toEqual({ x: 0, y: 0, fire: false, focus: false, nova: false });
    expect(rounded({ x: 9, y: -Infinity, nova: true })).toMatchObject({ x: 1, y: -1, nova: true });
  });

  it('round left and right alike', () => {
    expect(rounded({ x: -1 / 32 }).x).toBe(-rounded({ x: 1 / 32 }).x);
  });
});
