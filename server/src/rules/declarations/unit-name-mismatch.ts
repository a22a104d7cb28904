import { basename, dirname, extname } from 'node:path';
import { replace } from '../fixes/edits';
import type { Rule } from '../rule';

/** The compilers also look for a unit in a file whose name was cut for DOS. */
const shortNameLength = 8;

export const unitNameMismatch: Rule = {
  id: 'unit-name-mismatch',
  severity: 'error',
  summary: 'A unit whose name is not that of its file.',
  explanation: `The compiler finds a unit by its file's name, and refuses one that calls itself otherwise. Case does not matter.
Where the same folder also has a file of the unit's name, this one may be a spare copy that nothing compiles, and gets a
warning.`,
  unit({ unit, report }) {
    const { form, name } = unit.module;
    const extension = extname(unit.path);
    if (form !== 'unit' || !name || name.key === '' || !/^\.(pas|pp|p)$/i.test(extension) || unit.isSpoiled) return;
    const wanted = basename(unit.path, extension);
    const key = wanted.toLowerCase();
    if (key === name.key || key === name.key.slice(0, shortNameLength)) return;
    if (unit.syntax.problems.some((problem) => problem.start <= name.end + 1)) return;
    const isName = /^[\p{L}_][\p{L}\d_]*(\.[\p{L}_][\p{L}\d_]*)*$/u.test(wanted);
    const proper = unit.program.project.findUnit(name.name, unit.path);
    const isSpareCopy = proper !== undefined && proper !== unit.path && dirname(proper) === dirname(unit.path);
    report({
      at: name,
      severity: isSpareCopy ? 'warning' : 'error',
      message: `Unit \`${name.name}\` is in \`${basename(unit.path)}\`. Rename the unit or the file.`,
      fixes: () =>
        isName ? [{ title: `Change to \`${wanted}\``, isSafe: false, edits: [replace(name, wanted)] }] : [],
    });
  },
};
