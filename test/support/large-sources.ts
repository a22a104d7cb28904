// Valid programs that grow in one way each, for tests and benchmarks of scale.
const times = (count: number, item: (index: number) => string) =>
  Array.from({ length: count }, (_, index) => item(index));

const program = (declarations: string, statements: string) => ({
  'Main.dpr': `program Main;\n${declarations}\nbegin\n${statements}\nend.\n`,
});

const routine = (index: number) => `function Step${index}(Value: Integer): Integer;
var
  Index: Integer;
begin
  Result := ${index === 0 ? 'Value' : `Step${index - 1}(Value)`};
  for Index := 1 to Value do
    if Odd(Index) then
      Inc(Result, Index);
end;
`;

/** Each unit uses the one before it in its interface, and derives a class from it. */
const unit = (index: number) => `unit Unit${index};
interface
${index === 0 ? '' : `uses Unit${index - 1};`}
type
  TItem${index} = class
    Inner: ${index === 0 ? 'TObject' : `TItem${index - 1}`};
    function Sum(Value: Integer): Integer;
  end;
implementation
function TItem${index}.Sum(Value: Integer): Integer;
begin
  Result := Value + Inner.${index === 0 ? 'InstanceSize' : 'Sum(Value)'};
end;
end.
`;

/** Files by name, with the program last. */
export const largeSources = {
  lines: (count: number) => program(times(count / 10, routine).join('\n'), `WriteLn(Step${count / 10 - 1}(1));`),
  units: (count: number): Record<string, string> => ({
    ...Object.fromEntries(times(count, unit).map((text, index) => [`Unit${index}.pas`, text])),
    ...program(`uses Unit${count - 1};`, `TItem${count - 1}.Create.Free;`),
  }),
  /** Levels of `if`, in each of some routines. */
  nesting: (depth: number, routines = 1) =>
    program(
      times(
        routines,
        (index) =>
          `procedure Run${index}(A, B: Integer);\nbegin\n${times(depth, (level) => `if A <> ${level} then\n`).join('')}WriteLn(B);\nend;`,
      ).join('\n'),
      times(routines, (index) => `Run${index}(1, 2);`).join('\n'),
    ),
  enumeration: (count: number) =>
    program(
      `type TLarge = (\n${times(count, (index) => `Member${index}`)
        .join(',\n')
        .replace(',', ' = 1,')});\nvar Value: TLarge;`,
      `Value := Member${count - 1};\nWriteLn(Ord(Value));`,
    ),
  record: (count: number) =>
    program(
      `type TWide = record\n${times(count, (index) => `Field${index}: Integer;`).join('\n')}\nend;\nvar Wide: TWide;`,
      `${times(count, (index) => `Wide.Field${index} := ${index};`).join('\n')}\nWriteLn(SizeOf(Wide), Wide.Field0);`,
    ),
  expression: (terms: number) =>
    program(
      `const Total = ${times(terms, () => '1').join(' +\n')};\nvar A: Integer; S: string; B: Boolean;`,
      [
        'ReadLn(A, S);',
        `A := ${times(terms, () => 'A').join(' +\n')};`,
        `S := ${times(terms, () => "S + 'x'").join(' +\n')};`,
        `B := ${times(terms, (index) => `(A = ${index})`).join(' or\n')};`,
        `if ${times(terms, (index) => `(A <> ${index})`).join(' and\n')} then WriteLn(Total, A, S, B);`,
      ].join('\n'),
    ),
};
