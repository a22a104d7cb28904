// The source files that building a project compiles, short of its libraries.
import { dirname } from 'node:path';
import { preprocess } from '../preprocess/preprocess';
import type { PreprocessHost } from '../preprocess/preprocessed';
import { unitFilesIn } from './definition';
import { extensionOf, isInside, stemOf } from './paths';
import type { Resolver } from './resolver';
import { type UsedUnit, usedUnitsIn, withoutComments } from './source-scan';

/** What is always built, and the project's other units as far as active `uses` clauses lead to them. */
export function findOwnFiles(resolver: Resolver): string[] {
  const { definition, survey, plan } = resolver;
  const { main } = definition;
  const isWanted = (path: string): boolean => !survey.isExcluded(path) && !resolver.isForeign(path);
  if (plan.choice.kind !== 'project') return unitFilesIn(survey.files, main.unitFolders).filter(isWanted);

  // Lazarus has packages for libraries, so its search paths are the project's own. Delphi's lead to libraries too.
  const isLazarus = ['.lpi', '.lpk'].includes(extensionOf(definition.file ?? ''));
  const ownFolders = main.unitFolders.filter(
    (folder) => isInside(folder, main.folder) || (isLazarus && main.listed.some((path) => dirname(path) === folder)),
  );
  const own = new Set(definition.alwaysBuilt);
  const waiting = new Set([...main.listed, ...unitFilesIn(survey.files, ownFolders)].filter((path) => !own.has(path)));
  const waitingNames = new Set([...waiting].flatMap((path) => namesOf(stemOf(path))));
  for (const path of own) {
    if (waiting.size === 0) break;
    for (const { name, inPath } of unitsUsedBy(path, resolver, waitingNames)) {
      const unit = resolver.findUnit(name, path, inPath);
      if (unit === undefined || !waiting.delete(unit) || resolver.groupOf(unit) !== main) continue;
      own.add(unit);
      waitingNames.delete(stemOf(unit).toLowerCase());
    }
  }
  return [...own].filter((path) => !survey.isExcluded(path));
}

/** A scoped unit may be used by its last part alone. */
function namesOf(unit: string): string[] {
  return [unit.toLowerCase(), unit.slice(unit.lastIndexOf('.') + 1).toLowerCase()];
}

function unitsUsedBy(path: string, resolver: Resolver, wanted: ReadonlySet<string>): UsedUnit[] {
  const file = resolver.survey.files.read(path);
  if (!file) return [];
  const isWanted = ({ name, inPath }: UsedUnit): boolean => inPath !== undefined || wanted.has(name.toLowerCase());
  // Preprocessing is the costly part, and most units name nothing that is still waiting.
  if (path !== resolver.definition.mainSource && !usedUnitsIn(withoutComments(file.text)).some(isWanted)) return [];
  const host: PreprocessHost = {
    readInclude(name, from) {
      const include = resolver.findInclude(name, from.path, path);
      return include === undefined ? undefined : resolver.survey.files.read(include);
    },
    askUnits: () => ({}),
  };
  const { text } = preprocess({ file, options: resolver.optionsFor(path), host, extent: 'whole' });
  return usedUnitsIn(text).filter(isWanted);
}
