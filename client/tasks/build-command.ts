// Turns a project file into the program and arguments that build it. No shell ever sees them.
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, extname, join, resolve } from 'node:path';

export interface BuildDefinition {
  project: string;
  configuration?: string;
  args?: string[];
}

export interface BuildCommand {
  program: string;
  args: string[];
  env?: Record<string, string>;
  problemMatcher: string;
}

/** Delphi's projects build only with the variables of rsvars.bat, which its installer puts on the PATH. */
function readDelphiVariables(environment: NodeJS.ProcessEnv): Record<string, string> | undefined {
  if (environment.BDS) return undefined;
  const folders = (environment.PATH ?? '').split(delimiter).filter(Boolean);
  const script = folders.map((folder) => join(folder, 'rsvars.bat')).find((file) => existsSync(file));
  if (!script) return undefined;
  const variables: Record<string, string> = {};
  const valueOf = (_reference: string, name: string): string =>
    variables[name.toUpperCase()] ?? environment[name] ?? '';
  for (const [, name = '', value = ''] of readFileSync(script, 'utf8').matchAll(/^@?set +(\w+)=(.*)$/gim)) {
    variables[name.toUpperCase()] = value.replace(/%(\w+)%/g, valueOf);
  }
  return variables;
}

export function buildCommandOf(
  { project, configuration, args = [] }: BuildDefinition,
  folder: string,
  environment: NodeJS.ProcessEnv,
): BuildCommand {
  // An absolute path cannot be mistaken for an option, whatever the file is called.
  const file = resolve(folder, project);
  const configurationAs = (flag: string): string[] => (configuration ? [flag + configuration] : []);
  switch (extname(file).toLowerCase()) {
    case '.dproj':
    case '.groupproj': {
      const env = readDelphiVariables(environment);
      return {
        program: env?.FRAMEWORKDIR ? join(env.FRAMEWORKDIR, 'MSBuild.exe') : 'msbuild',
        args: ['-nologo', '-v:minimal', ...configurationAs('-p:Config='), ...args, file],
        env,
        problemMatcher: '$delphi-msbuild',
      };
    }
    case '.lpi':
    case '.lpk':
      return {
        program: 'lazbuild',
        args: [...configurationAs('--build-mode='), ...args, file],
        problemMatcher: '$lazbuild',
      };
    default:
      // -vb makes fpc name files by their full paths, and -vewn report warnings and notes too.
      return { program: 'fpc', args: ['-vbewn', ...args, file], problemMatcher: '$fpc' };
  }
}

/** The files to offer a task for: each project, and each main source that has no project beside it. */
export function chooseBuildable(paths: readonly string[]): string[] {
  const all = new Set(paths.map((path) => path.toLowerCase()));
  const hasProject = (path: string): boolean =>
    /\.[dl]pr$/.test(path) && ['.dproj', '.lpi'].some((extension) => all.has(path.slice(0, -4) + extension));
  // The editor would expand `${command:...}` in a file's name.
  return paths.filter((path) => !path.includes('${') && !hasProject(path.toLowerCase())).sort();
}
