import { assertScopes } from './scopes';

const cases = {
  'knows reserved words in any case':
    '«BEGIN|keyword.control» «If|keyword.control» A «And|keyword.operator» «Beginner|plain»',
  'keeps the three comment forms apart':
    '«{ (* }|comment» «A|plain» «(* } *)|comment» «B|plain» «// {|comment»\n«C|plain»',
  'carries a comment over lines': '{ one\n«begin }|comment» «end|keyword»',
  'nests comments in Free Pascal modes only':
    '{ { } «A|plain»\n{$mode objfpc}\n{ { } «B }|comment» (* (* *) «C *)|comment» «D|plain»\n{$mode delphi}\n{ { } «E|plain»',
  'tells a directive from a comment':
    '«{$IFDEF|keyword.control.directive» «X|meta.preprocessor»} «(*$R|keyword.control.directive»+*) «{ $X }|comment»',
  'reads a doubled quote as an escape': "«'it|string»«''|constant.character.escape»«s { // '|string» «A|plain»",
  'ends an unclosed string with its line': "S := «'open|string»\n«end|keyword»",
  'does not take a quoted quote for a multi-line string': "C := ''''\n«end|keyword»",
  'reads a multi-line string up to its own fence':
    "S := '''''\n«  it's ''' end|string»\n«  '''|string»\n  '''''«;|punctuation»",
  'reads character codes': "«#13#$0A|constant.character»'a'«^M|constant.character» P«^|keyword.operator»",
  'reads every kind of number':
    '«$FF_00|constant.numeric» «%1010|constant.numeric» «&17|constant.numeric» «1_000.5e-3|constant.numeric» «X1|plain»',
  'does not take a range for a fraction': '«1|constant.numeric»«..|keyword.operator»«High|entity.name.function»(A)',
  'reads a reserved word after a dot or an ampersand as a name': '«&begin|plain» := Token.«Type|plain»; «end|keyword».',
  'reads names in any script': 'procedure «Größe|entity.name.function»; «ifé|plain»',
  'names the unit': '«unit|keyword» «Acme.Money|entity.name.namespace»;',
  'names a method and its generic class':
    'function «Box|entity.name.type»<T>.«Get|entity.name.function»: «Integer|support.type»;',
  'names no routine in a procedural type':
    '«Event|entity.name.type» = procedure «of|keyword» object; P = procedure «stdcall|storage.modifier»;',
  'names declared types, and not constants':
    '«Shape|entity.name.type» = class «abstract|storage.modifier»\n«Max|plain» = 3;',
  'knows property specifiers inside a property only':
    'property «Items|variable.other.property»[«Index|plain»: Byte; B: Byte]: Byte «read|storage.modifier» Get; «default|storage.modifier»;\n«Read|entity.name.function»(«Index|plain»);',
  'recovers from an unfinished property': 'property Size: Integer\n«end|keyword»; «Write|plain» ;',
  'knows routine directives':
    "procedure A; «virtual|storage.modifier»; «message|storage.modifier» WM_X; «external|storage.modifier» 'a' «name|storage.modifier» 'b';",
  'leaves directive words alone as names':
    '«Message|plain» := «Name|plain»; «Static|plain» := 1; if «Index|plain» in S then X := «Platform|plain»; «Public|plain»: Byte;',
  'knows visibility and parameter modes':
    '«strict private|storage.modifier»\nprocedure A(«out|storage.modifier» B: Byte);',
  'knows an exception handler': 'except «on|keyword.control» E: «EAbort|entity.name.type» do «On|plain» := True;',
  'knows helpers, references and operators':
    'A = record «helper|storage.type» for B; C = «reference to|storage.type» procedure; class «operator|storage.type» «Add|entity.name.function»(A: B)',
  'leaves assembler alone up to its end':
    'asm «and|meta.assembler» eax, «0FFh|constant.numeric»; jmp «@@end|entity.name.label»\n«end|keyword» «and|keyword»',
};

describe('Pascal highlighting', () => {
  for (const [guarantee, source] of Object.entries(cases)) it(guarantee, () => assertScopes('source.pascal', source));
});
