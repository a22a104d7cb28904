// One type of each kind, for the tests that try every pair.

export const declarations = `type
  TEnum = (e0, e1, e2); TOther = (o0, o1); TPart = e0..e1; TDigit = 0..9; TLetter = 'a'..'z'; TMetres = type LongInt;
  TEnums = set of TEnum; TChars = set of Char; TBytes = set of Byte;
  TInts = array of LongInt; TMoreInts = array of LongInt; TRow = array[0..1] of LongInt; TColumn = array[0..1] of LongInt;
  TText = array[0..7] of Char; TName = string[20];
  TPair = record A, B: LongInt; end; TTiny = record A: Byte; end; PPair = ^TPair;
  IFace = interface ['{6F1B1C0A-3F43-4D0B-9B55-0D5C1B7E2A11}'] end;
  TBase = class(TInterfacedObject) end; TChild = class(TBase, IFace) end; TBaseClass = class of TBase;
  TPlain = procedure(N: LongInt); TEvent = procedure(N: LongInt) of object;`;

export const numberTypes =
  'ShortInt Byte SmallInt Word LongInt LongWord Int64 QWord TDigit TMetres Single Double Extended Currency Comp'.split(
    ' ',
  );
export const textTypes =
  'Char WideChar TLetter ShortString TName AnsiString UTF8String RawByteString UnicodeString WideString PChar PWideChar TText'.split(
    ' ',
  );
export const otherTypes =
  `Boolean LongBool TEnum TOther TPart TEnums TChars TBytes TInts TMoreInts TRow TColumn TPair TTiny Pointer PPair
  PLongInt IUnknown IFace TObject TBase TChild TClass TBaseClass TPlain TEvent Variant`.split(/\s+/);
export const allTypes = [...numberTypes, ...textTypes, ...otherTypes];

export const variables = `var ${allTypes.map((type) => `v${type}: ${type};`).join(' ')}`;
export const literals = [
  '1',
  '-1',
  '200',
  '70000',
  '1.5',
  '0.1',
  "'a'",
  "'text'",
  "''",
  'True',
  'nil',
  '[]',
  '[1]',
  '[e0]',
  "['a']",
  'TChild',
  '@vLongInt',
];
export const values = [...allTypes.map((type) => `v${type}`), ...literals];
