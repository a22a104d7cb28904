// The packaged extension in a real VS Code. Chromium sees what a user sees; driver/ reaches what has no stable look.
import { cpSync, mkdirSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Browser, chromium, type Page } from 'playwright-core';
import { installationRoot } from '../../server/src/installation';
import { packVsix, run } from '../package/product';
import { findProgram, startCodeServer } from './code-server';

/** How long anything may take to appear. A test that passes never waits this long. */
export const patience = 60_000;

const screenshotFolder = join(installationRoot, '.cache', 'screenshots');

const settings = {
  'workbench.startupEditor': 'none',
  'workbench.colorTheme': 'Default Dark Modern',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.reduceMotion': 'on',
  'window.commandCenter': false,
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'files.refactoring.autoSave': false,
  'git.enabled': false,
};

const chromiumFlags = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

/** Repeats `attempt` until it stops throwing. */
export async function eventually<T>(attempt: () => Promise<T>, limit = patience) {
  const deadline = Date.now() + limit;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(200);
    }
  }
}

function packDriver(folder: string) {
  const vsix = join(folder, 'driver.vsix');
  const args = ['package', '--no-dependencies', '--allow-missing-repository', '--skip-license', '--out', vsix];
  run(process.execPath, [require.resolve('@vscode/vsce/vsce'), ...args], join(__dirname, 'driver'));
  return vsix;
}

export class VsCode {
  declare page: Page;
  private socketPath = '';
  private browser?: Browser;
  private server?: Awaited<ReturnType<typeof startCodeServer>>;

  /** Opens `workspace`, with fixtures/ added to it. */
  async start(scratch: string, workspace: string) {
    cpSync(join(__dirname, 'fixtures'), workspace, { recursive: true });
    const home = join(scratch, 'home');
    mkdirSync(home);
    this.socketPath = join(scratch, 'driver.sock');
    const extensions = [packVsix(scratch), packDriver(scratch)];
    this.server = await startCodeServer(home, extensions, settings, { DRIVER_SOCKET: this.socketPath });
    this.browser = await chromium.launch({ executablePath: findProgram('chromium'), args: chromiumFlags });
    this.page = await this.browser.newPage({ viewport: { width: 1100, height: 720 } });
    await this.page.goto(`http://${this.server.address}/?folder=${encodeURIComponent(workspace)}`, { timeout: 0 });
    this.page.setDefaultTimeout(patience);
    await eventually(() => this.drive('reset'), 180_000);
  }

  async stop() {
    await this.browser?.close();
    await this.server?.stop();
  }

  /** Runs one of the operations in driver/extension.js. */
  async drive<Result>(operation: string, ...args: unknown[]) {
    const reply = await new Promise<{ result: Result; error?: string }>((resolve, reject) => {
      request({ socketPath: this.socketPath, method: 'POST', agent: false }, (response) =>
        resolve(json(response) as never),
      )
        .on('error', reject)
        .end(JSON.stringify([operation, ...args]));
    });
    if (reply.error) throw new Error(reply.error);
    return reply.result;
  }

  /** The `|` in `place` is where the cursor goes. */
  async open(file: string, place = '|') {
    await this.drive('open', file, place);
    await this.drive('command', 'workbench.action.focusActiveEditorGroup');
  }

  command(id: string, ...args: unknown[]) {
    return this.drive('command', id, ...args);
  }

  /** Waits until an element is on the screen, and returns it. */
  async sees(selector: string, hasText?: string | RegExp, timeout = patience) {
    const element = this.page.locator(selector, { hasText }).filter({ visible: true }).first();
    await element.waitFor({ timeout });
    return element;
  }

  /** Runs a command that shows something, again if the server was not ready for it or a refresh closed it. */
  shows(command: string, selector: string, hasText?: string | RegExp) {
    return eventually(async () => {
      await this.command(command);
      return this.sees(selector, hasText, 5000).catch(async (error) => {
        await this.page.keyboard.press('Escape');
        throw error;
      });
    });
  }

  /** Waits for rendered markdown, which lives in a frame of its own. */
  async seesPage(hasText: string) {
    const outer = this.page.locator('iframe.webview.ready').filter({ visible: true }).contentFrame();
    await outer.frameLocator('#active-frame').locator('body', { hasText }).waitFor();
  }

  async setTheme(theme: 'Light' | 'Dark') {
    await this.drive('configure', 'workbench.colorTheme', `Default ${theme} Modern`);
    await this.sees(theme === 'Light' ? '.monaco-workbench.vs' : '.monaco-workbench.vs-dark');
  }

  async screenshot(name: string) {
    await this.page.screenshot({ path: join(screenshotFolder, `${name.replace(/\W+/g, '-').slice(0, 80)}.png`) });
  }
}
