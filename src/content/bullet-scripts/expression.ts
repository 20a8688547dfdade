import { InputError, quote, unknownName } from '../errors.js';
import { SCRIPT_LIMITS } from './limits.js';

const VARIABLES = ['$rank', '$rand', '$i', '$n'] as const;
const FUNCTIONS = ['sin', 'cos', 'abs', 'floor'] as const;
const PRECEDENCE = [
  ['+', '-'],
  ['*', '/', '%'],
] as const;
const TOKEN = /(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|\$?[a-z_]\w*|\$\d+|\S/giu;

export type Variable = (typeof VARIABLES)[number];
export type FunctionName = (typeof FUNCTIONS)[number];
export type Operator = (typeof PRECEDENCE)[number][number];

export type Expression =
  | number
  | { type: 'variable'; name: Variable }
  | { type: 'parameter'; index: number }
  | { type: 'function'; name: FunctionName; of: Expression }
  | { type: 'operation'; operator: Operator; left: Expression; right: Expression };

/** Every value is held within this, so none is ever infinite. */
export const LARGEST_VALUE = 1e9;

/** Reads arithmetic into a tree, or throws an error that names the cause. */
export function parseExpression(source: number | string): Expression {
  if (typeof source === 'number') return source;
  const tokens = source.match(TOKEN) ?? [];
  let at = 0;
  let depth = 0;

  const fail = (cause: string): never => {
    throw new InputError(`in ${quote(source.trim().replace(/\s+/g, ' '))}: ${cause}`);
  };
  const expected = (what: string): never =>
    fail(`expected ${what}, not ${at < tokens.length ? quote(tokens[at]) : 'the end'}`);
  const take = <Token extends string>(...choices: readonly Token[]): Token | undefined => {
    const taken = choices.find((choice) => choice === tokens[at]);
    if (taken) at++;
    return taken;
  };

  function operations(level = 0): Expression {
    if (level === PRECEDENCE.length) return signed();
    let left = operations(level + 1);
    for (let operator = take(...PRECEDENCE[level]); operator; operator = take(...PRECEDENCE[level])) {
      left = { type: 'operation', operator, left, right: operations(level + 1) };
    }
    return left;
  }

  function signed(): Expression {
    let isNegative = false;
    for (let sign = take('+', '-'); sign; sign = take('+', '-')) isNegative = isNegative !== (sign === '-');
    const right = operand();
    if (!isNegative) return right;
    return typeof right === 'number' ? -right : { type: 'operation', operator: '-', left: 0, right };
  }

  function operand(): Expression {
    const token = tokens[at] ?? '';
    if (token === '(') return bracketed();
    if (/^\.?\d/.test(token)) return Math.min(Number(tokens[at++]), LARGEST_VALUE);
    if (/^\$[1-9]$/.test(token)) return { type: 'parameter', index: Number(tokens[at++][1]) - 1 };
    const variable = take(...VARIABLES);
    if (variable) return { type: 'variable', name: variable };
    const name = take(...FUNCTIONS);
    if (name) return { type: 'function', name, of: bracketed() };
    if (/^\$\d/.test(token)) return fail(`parameters are $1 to $9, not ${quote(token)}`);
    return /^\$?[a-z_]/i.test(token)
      ? fail(unknownName('name', token, [...VARIABLES, ...FUNCTIONS]))
      : expected('a number');
  }

  function bracketed(): Expression {
    if (!take('(')) expected('"("');
    if (++depth > SCRIPT_LIMITS.brackets) fail(`more than the limit of ${SCRIPT_LIMITS.brackets} open brackets`);
    const inside = operations();
    if (!take(')')) expected('")"');
    depth--;
    return inside;
  }

  const expression = operations();
  return at === tokens.length ? expression : expected('one of + - * / %');
}

/** Why an expression cannot be read, if it cannot. */
export function syntaxFault(source: number | string): string | undefined {
  try {
    parseExpression(source);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.reason;
  }
}

export function operate(left: number, operator: Operator, right: number): number {
  switch (operator) {
    case '+':
      return left + right;
    case '-':
      return left - right;
    case '*':
      return left * right;
    case '/':
      return right === 0 ? 0 : left / right;
    case '%':
      return right === 0 ? 0 : left % right;
  }
}
