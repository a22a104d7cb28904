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

/** Delphi compiles an operator to a method of such a name, and takes a method that is so named for the operator. */
const symbolsByMethod: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...symbolsByWord,
    explicit: 'explicit',
    in: 'in',
    equality: '=',
    inequality: '<>',
    addition: '+',
    unaryplus: '+',
    subtraction: '-',
    unarynegation: '-',
    division: '/',
  }).map(([word, symbol]) => [`&op_${word}`, symbol]),
);

/** The key of the operator that a method such as `&&op_Equality` is. */
export function operatorKeyOfMethod(key: string): string | undefined {
  const symbol = key.startsWith('&') ? symbolsByMethod.get(key) : undefined;
  return symbol && operatorKey(symbol);
}
