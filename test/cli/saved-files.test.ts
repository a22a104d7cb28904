// However an editor saved a file, the same findings stand at the same places.
import assert from 'node:assert/strict';
import { encode } from 'iconv-lite';
import { folderWith, statements, unit } from './bin';

/** In Shift-JIS the second byte of 表 is that of a backslash, and the second of 本 that of a brace. */
const japanese = '表本';

const forms: Record<string, { encoding: string; word?: string; change?: (text: string) => string }> = {
  'UTF-8': { encoding: 'utf-8' },
  'UTF-8 with a mark': { encoding: 'utf-8', change: (text) => `\uFEFF${text}` },
  'UTF-16 LE with a mark': { encoding: 'utf-16le', change: (text) => `\uFEFF${text}` },
  'UTF-16 BE': { encoding: 'utf-16be' },
  'Windows-1252': { encoding: 'windows-1252', word: 'é€' },
  'Windows-1251': { encoding: 'windows-1251', word: 'Мы' },
  'Shift-JIS': { encoding: 'shift_jis' },
  CRLF: { encoding: 'utf-8', change: (text) => text.replaceAll('\n', '\r\n') },
  CR: { encoding: 'utf-8', change: (text) => text.replaceAll('\n', '\r') },
  tabs: { encoding: 'utf-8', change: (text) => text.replaceAll('  ', '\t\t') },
  'a final Ctrl-Z': { encoding: 'utf-8', change: (text) => `${text}\x1a` },
};

/** Each defines MINE, and names the only folder in which the right body.inc is found. */
function projectsWith(folder: string): Record<string, Record<string, string>> {
  const program = 'program App;\nuses Own;\nbegin\nend.\n';
  const lazarusOptions = `<CompilerOptions>
  <SearchPaths><IncludeFiles Value="${folder}"/></SearchPaths>
  <Conditionals Value="// ${folder}\nCustomOptions := '-dMINE';"/>\n</CompilerOptions>`;
  const dproj = `<Project>\n<PropertyGroup>
  <DCC_Define>MINE</DCC_Define><DCC_IncludePath>${folder}</DCC_IncludePath>\n</PropertyGroup>\n</Project>`;
  return {
    dproj: { 'App.dpr': program, 'App.dproj': dproj },
    dof: { 'App.dpr': program, 'App.dof': `[Directories]\nSearchPath=${folder}\nConditionals=MINE` },
    cfg: { 'App.dpr': program, 'App.cfg': `-I"${folder}"\n-DMINE` },
    bdsproj: {
      'App.dpr': program,
      'App.bdsproj': `<BorlandProject><Delphi.Personality><Directories>
  <Directories Name="Conditionals">MINE</Directories><Directories Name="SearchPath">${folder}</Directories>
</Directories></Delphi.Personality></BorlandProject>`,
    },
    lpi: { 'App.lpr': program, 'App.lpi': `<CONFIG>\n${lazarusOptions}\n</CONFIG>` },
    lpk: { 'App.lpk': `<CONFIG><Package>\n${lazarusOptions}\n</Package></CONFIG>` },
    fpc: { 'App.lpr': program, 'fpc.cfg': `# ${folder}\n-Fi${folder}\n-dMINE` },
    json: { 'pascal-lens.json': '// Ours.\n{\n  "defines": ["MINE"],\n  "includePaths": ["*/deep"],\n}' },
  };
}

describe('files as people save them', () => {
  for (const [title, { encoding, word = japanese, change = (text: string) => text }] of Object.entries(forms)) {
    it(`give the same findings in ${title}, under each kind of project`, () => {
      const includes = `my ${word}/deep`;
      const projects = Object.entries(projectsWith(includes));
      const sources = {
        'Own.pas': unit('Own', `{ ${word} }${statements.warning}`, '{$IFDEF MINE} {$I body.inc} {$ENDIF}'),
        [`${includes}/body.inc`]: `// ${word}\n{ ${word} }${statements.error}`,
        'nearer/body.inc': '// Not this one.',
      };
      const files = projects.flatMap(([kind, project]) =>
        Object.entries({ ...sources, ...project }).map(([name, text]) => [
          `${kind}/${name}`,
          encode(change(text), encoding),
        ]),
      );
      const flags = encoding.startsWith('utf') || encoding === 'windows-1252' ? [] : ['--encoding', encoding];
      const { diagnostics } = folderWith(Object.fromEntries(files)).json('--min-severity', 'warning', ...flags);
      const expected = projects.flatMap(([kind]) => [
        `${kind}/Own.pas:7:12 not-precedence`,
        `${kind}/${includes}/body.inc:2:14 incompatible-types`,
      ]);
      assert.deepEqual(
        diagnostics.map(({ file, line, column, rule }) => `${file}:${line}:${column} ${rule}`),
        expected.sort(),
      );
    });
  }
});
