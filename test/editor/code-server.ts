// A real VS Code with no desktop: code-server, installed once into the user's cache folder.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { run } from '../package/product';

/** VS Code 1.100, the last that runs on Node 20. */
const version = '4.100.3';
const folder = join(
  process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'),
  'pascal-lens-ci',
  `code-server-${version}`,
);
const entry = join(folder, 'node_modules/code-server/out/node/entry.js');

export function findProgram(name: string) {
  return run('which', [name], '/').trim();
}

/** Its install scripts download binaries, so they are skipped, and the parts in use are built or linked here. */
function install() {
  const finished = join(folder, 'installed');
  if (existsSync(finished)) return;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const manifest = { private: true, dependencies: { 'code-server': version }, overrides: { argon2: '0.44.0' } };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  run('npm', ['install', '--ignore-scripts'], folder);
  const vscode = join(folder, 'node_modules/code-server/lib/vscode');
  run('npm', ['install', '--omit=dev', '--ignore-scripts'], vscode);
  run('npm', ['rebuild', '@vscode/spdlog', 'native-watchdog'], vscode);
  run('npm', ['explore', 'node-pty', '--', 'node-gyp', 'rebuild'], vscode);
  const ripgrep = join(vscode, 'node_modules/@vscode/ripgrep/bin/rg');
  mkdirSync(dirname(ripgrep), { recursive: true });
  symlinkSync(findProgram('rg'), ripgrep);
  writeFileSync(finished, '');
}

export async function startCodeServer(home: string, extensions: string[], settings: object, extraEnv: object) {
  install();
  const data = join(home, 'data');
  mkdirSync(join(data, 'User'), { recursive: true });
  writeFileSync(join(data, 'User/settings.json'), JSON.stringify(settings));
  const xdg = { XDG_CACHE_HOME: home, XDG_CONFIG_HOME: home, XDG_DATA_HOME: home };
  const env = { HOME: home, ...xdg, EXTENSIONS_GALLERY: '{}', ...extraEnv };
  const common = [entry, '--user-data-dir', data, '--extensions-dir', join(home, 'extensions')];
  common.push('--disable-telemetry', '--disable-update-check');
  run(process.execPath, [...common, ...extensions.flatMap((vsix) => ['--install-extension', vsix])], home, { env });

  const serving = ['--bind-addr', '127.0.0.1:0', '--auth', 'none', '--disable-workspace-trust', '--disable-proxy'];
  // Detached, so that its process group holds the extension host and the language server too.
  const child = spawn(process.execPath, [...common, ...serving], { detached: true, env: { ...process.env, ...env } });
  const exited = once(child, 'exit');
  const kill = () => {
    if (child.pid && child.exitCode === null && child.signalCode === null) process.kill(-child.pid, 'SIGKILL');
  };
  process.once('exit', kill);
  const address = await new Promise<string>((resolve, reject) => {
    let log = '';
    const read = (chunk: Buffer) => {
      log += chunk;
      const found = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(log)?.[1];
      if (found) resolve(found);
    };
    child.stdout.on('data', read);
    child.stderr.on('data', read);
    void exited.then(() => reject(new Error(`code-server stopped:\n${log}`)));
  });
  return {
    address,
    async stop() {
      kill();
      await exited;
    },
  };
}
