import type { PreprocessProblem } from '../../preprocess/preprocessed';
import type { SyntaxProblem } from '../../syntax/syntax-document';
import type { Fix, UnitContext } from '../rule';

/** Reports what the preprocessor and the parser found under one rule's id. */
export function reportSourceProblems({ unit, report }: UnitContext, id: PreprocessProblem['rule']): void {
  for (const problem of unit.source.problems) {
    if (problem.rule === id) report({ at: () => problem, message: problem.message, severity: problem.severity });
  }
  // The parser's complaints about text that the compiler would not see are echoes. So are those about a lone include file.
  const isLoneInclude = unit.module.form === 'fragment' && /\.inc$/i.test(unit.path);
  if (unit.isSpoiled || isLoneInclude) return;
  for (const problem of unit.syntax.problems) {
    if (problem.rule === id) report({ at: () => problem, message: problem.message, fixes: () => fixesOf(problem) });
  }
}

function fixesOf({ fix }: SyntaxProblem): Fix[] {
  return fix ? [{ title: fix.title, isSafe: false, edits: [{ ...fix.span, newText: fix.newText }] }] : [];
}
