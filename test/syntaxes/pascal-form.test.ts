import { assertScopes } from './scopes';

const cases = {
  'names components and their classes':
    '«object|storage.type» «Save|variable.other.component»: «TButton|entity.name.type» [«0|constant.numeric»]\n«inherited|storage.type» «TMenu|entity.name.type»\n«end|storage.type»',
  'names properties and their values':
    '«Font.Height|variable.other.property» = «-11|constant.numeric»\nAlign = «alTop|variable.other.constant»\nVisible = «False|constant.language»',
  'names event handlers': 'OnClick = «SaveClick|entity.name.function»\nOnlyText = «True|constant.language»',
  'reads strings with character codes':
    "Caption = «'end'|string»«#233|constant.character»'«''|constant.character.escape»'",
  'reads braces as data, not as a comment': 'Data = {\n«  0A54FF}|constant.numeric.binary-data»\n«end|storage.type»',
  'reads collections': 'Columns = <\n«item|storage.type»\n«End|variable.other.property» = 1\n«end|storage.type»>',
};

describe('form highlighting', () => {
  for (const [guarantee, source] of Object.entries(cases)) {
    it(guarantee, () => assertScopes('source.pascal-form', source));
  }
});
