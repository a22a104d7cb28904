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

export function operatorKey(wordOrSymbol: string): string {
  return `operator ${Object.hasOwn(symbolsByWord, wordOrSymbol) ? symbolsByWord[wordOrSymbol] : wordOrSymbol}`;
}
