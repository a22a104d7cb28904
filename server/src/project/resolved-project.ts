// A project that remembers its answers, and so can tell after a change on disk whether any of them would differ.
import { join } from 'node:path';
import type { CompileOptions, Compiler, Target } from '../dialect/dialect';
import type { SourceFile } from '../text/source-file';
import type { Severity } from '../text/span';
import { cached } from '../collections';
import { findOwnFiles } from './own-files';
import type { Origin, Project } from './project';
import type { Resolver } from './resolver';
import { isVendorUnit } from './vendor-units';

interface Answer {
  readonly value: unknown;
  readonly ask: (resolver: Resolver) => unknown;
}

export class ResolvedProject implements Project {
  readonly file: string | undefined;
  readonly configuration: string | undefined;
  readonly configurations: readonly string[];
  readonly compiler: Compiler;
  readonly target: Target;
  readonly ruleSeverities: ReadonlyMap<string, Severity | 'off'>;
  readonly unitScopes: readonly string[];
  private readonly answers = new Map<string, Answer>();
  private readonly reached = new Set<string>();
  private readonly includers = new Map<string, Set<string>>();
  private own: { revision: number; files: readonly string[]; set: ReadonlySet<string> } | undefined;
  private available: Map<string, string> | undefined;

  constructor(private resolver: Resolver) {
    const { definition, plan } = resolver;
    this.file = definition.file;
    this.configuration = definition.configuration;
    this.configurations = definition.configurations;
    this.compiler = definition.compiler;
    this.target = definition.target;
    this.ruleSeverities = plan.choice.settings.ruleSeverities;
    this.unitScopes = definition.main.unitScopes;
  }

  /** Goes on with a newer resolver if that gives every answer that was given so far. Otherwise false. */
  adopt(newer: Resolver): boolean {
    const isSame = (ask: Answer['ask'], value = ask(this.resolver)): boolean => {
      const current = ask(newer);
      return current === value || JSON.stringify(current) === JSON.stringify(value);
    };
    if (!isSame(describe)) return false;
    for (const { ask, value } of this.answers.values()) if (!isSame(ask, value)) return false;
    this.resolver = newer;
    this.own = undefined;
    this.available = undefined;
    return true;
  }

  /** Whether a unit or include lookup has led to this file. */
  hasReached(path: string): boolean {
    return this.reached.has(path);
  }

  get libraryFolder(): string | undefined {
    return this.resolver.plan.library().folder;
  }

  read(path: string): SourceFile | undefined {
    return this.resolver.survey.files.read(path);
  }

  optionsFor(path: string): CompileOptions {
    return this.answer(`options\n${path}`, (resolver) => resolver.optionsFor(path));
  }

  originOf(path: string): Origin {
    return this.answer(`origin\n${path}`, (resolver) => resolver.originOf(path));
  }

  findUnit(name: string, fromPath: string, inPath?: string, ownFolders: readonly string[] = []): string | undefined {
    return this.lookUp(`unit\n${name}\n${fromPath}\n${inPath ?? ''}\n${ownFolders.join('\n')}`, (resolver) =>
      resolver.findUnit(name, fromPath, inPath, ownFolders),
    );
  }

  findInclude(name: string, fromPath: string, unitPath: string): string | undefined {
    const ask = (resolver: Resolver): string | undefined => resolver.findInclude(name, fromPath, unitPath);
    const path = this.lookUp(`include\n${name}\n${fromPath}\n${unitPath}`, ask);
    if (path !== undefined) cached(this.includers, path, () => new Set<string>()).add(unitPath);
    return path;
  }

  /** The units that have asked for this include file so far. */
  includersOf(path: string): string[] {
    return [...(this.includers.get(path) ?? [])];
  }

  searchFolders(fromPath: string): readonly string[] {
    return this.answer(`folders\n${fromPath}`, (resolver) => resolver.searchFolders(fromPath));
  }

  isVendorUnit(name: string): boolean {
    return isVendorUnit(name, this.compiler.family);
  }

  belongsToTarget(path: string): boolean {
    const { main, alwaysBuilt } = this.resolver.definition;
    if (main.isForOtherTargets && this.resolver.groupOf(path) === main) return false;
    // A unit that is listed but that nothing uses is there for other targets' conditionals.
    const isOptional = main.listed.includes(path) && !alwaysBuilt.includes(path);
    return isOptional ? this.currentOwnFiles().set.has(path) : !this.resolver.isForeign(path);
  }

  ownFiles(): readonly string[] {
    return this.currentOwnFiles().files;
  }

  availableUnits(): ReadonlyMap<string, string> {
    if (this.available) return this.available;
    const { resolver } = this;
    const from = join(resolver.definition.main.folder, 'program');
    const names = new Map(
      resolver
        .unitNames()
        .reverse()
        .map((name) => [name.toLowerCase(), name]),
    );
    this.available = new Map();
    for (const name of names.values()) {
      const path = /^[\p{L}_][\p{L}\d_.]*$/u.test(name) ? resolver.findUnit(name, from) : undefined;
      if (path !== undefined) this.available.set(name, path);
    }
    return this.available;
  }

  private currentOwnFiles(): NonNullable<ResolvedProject['own']> {
    const { revision } = this.resolver.survey.files;
    if (this.own?.revision === revision) return this.own;
    const files = findOwnFiles(this.resolver);
    return (this.own = { revision, files, set: new Set(files) });
  }

  private lookUp(key: string, ask: (resolver: Resolver) => string | undefined): string | undefined {
    const path = this.answer(key, (resolver) => ask(resolver) ?? null) ?? undefined;
    if (path !== undefined) this.reached.add(path);
    return path;
  }

  private answer<Value>(key: string, ask: (resolver: Resolver) => Value): Value {
    return cached(this.answers, key, () => ({ value: ask(this.resolver), ask })).value as Value;
  }
}

/** What a project shows without being asked. */
function describe({ definition, plan }: Resolver): unknown {
  const { compiler, target, configuration, configurations, main } = definition;
  const { mode, defines, directives, unitScopes } = main;
  const rules = [...plan.choice.settings.ruleSeverities];
  return [
    compiler,
    target,
    configuration,
    configurations,
    unitScopes,
    mode,
    defines,
    directives,
    rules,
    plan.library().folder,
  ];
}
