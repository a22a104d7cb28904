// Operators are declared as routines, under a key that both Delphi's words and Free Pascal's symbols lead to.

const symbolsByWord: Readonly<Record<string, string>> = {
  implicit: ':=',
  add: '+',
  positive: '+',
  subtract: '-',
  negative: '-',
  multiply: '*',
  divide: '/',
  intdivide: 'div',
  modulus: 'mod',
  leftshift: 'shl',
  '<<': 'shl',
  rightshift: 'shr',
  '>>': 'shr',
  equal: '=',
  notequal: '<>',
  lessthan: '<',
  lessthanorequal: '<=',
  greaterthan: '>',
  greaterthanorequal: '>=',
  logicalnot: 'not',
  logicaland: 'and',
  bitwiseand: 'and',
  logicalor: 'or',
  bitwiseor: 'or',
  logicalxor: 'xor',
  bitwisexor: 'xor',
};

/** Made once, since a table is slow to search by a string that was just joined. */
const keys = new Map([
  ...Object.entries(symbolsByWord).flatMap(([word, symbol]) =>
    [word, symbol].map((each) => [each, `operator ${symbol}`] as const),
  ),
  ['explicit', 'operator explicit'],
]);

export function operatorKey(wordOrSymbol: string): string {
  return keys.get(wordOrSymbol) ?? `operator ${wordOrSymbol}`;
}
