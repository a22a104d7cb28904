// Times a language server while a real unit is edited.
import { readFileSync } from 'node:fs';
import type { Location, LocationLink, Position } from 'vscode-languageserver';
import { LspClient } from '../../test/support/lsp-client';
import { megabytesOf } from './measure';

export interface Server {
  readonly command: readonly string[];
  readonly initializationOptions?: object;
  /** For a server that takes no partial changes. */
  readonly wantsWholeText?: boolean;
}

const spotCount = 40;

/** Members after a dot, on indented lines spread over the implementation, outside comments and conditionals. */
function findSpots(text: string): Position[] {
  const code = text.replace(/\{\$if[^]*?\{\$(endif|ifend)|\{[^}]*\}|\(\*[^]*?\*\)|\/\/.*|'[^'\n]*'/gi, (other) =>
    other.replace(/[^\n]/g, ' '),
  );
  const lines = code.split('\n');
  const first = lines.findIndex((line) => /^implementation\b/i.test(line));
  const spots = lines.flatMap((written, line) => {
    const match = line > first ? /^\s.*?[a-z]\.(?=[a-z])/i.exec(written) : null;
    return match ? { line, character: match[0].length } : [];
  });
  return spots.filter((_, index) => index % Math.ceil(spots.length / spotCount) === 0);
}

export class Editing {
  private readonly lines: string[];
  private version = 1;
  /** From the launch to the first definition that lies in another file. */
  launchMs = NaN;

  private constructor(
    readonly client: LspClient,
    private readonly server: Server,
    private readonly file: string,
    private readonly spots: Position[],
    text: string,
  ) {
    this.lines = text.split('\n');
  }

  static async launch(server: Server, root: string, file: string): Promise<Editing> {
    const text = readFileSync(file, 'utf8');
    const spots = findSpots(text);
    const start = performance.now();
    const editing = new Editing(await LspClient.start(root, server), server, file, spots, text);
    await editing.client.open(file, text);
    for (const spot of spots) {
      const targets = [((await editing.ask('definition', spot)) ?? []) as Location | LocationLink[]].flat();
      const { uri } = editing.client.document(file);
      if (!targets.some((target) => ('uri' in target ? target.uri : target.targetUri) !== uri)) continue;
      editing.launchMs = performance.now() - start;
      break;
    }
    return editing;
  }

  get peakMegabytes(): number {
    return megabytesOf(this.client.process.pid, 'VmHWM');
  }

  /** Null where the server refuses. */
  ask(method: string, position?: Position): Promise<unknown> {
    const params = { textDocument: this.client.document(this.file), position };
    return this.client.request(`textDocument/${method}`, params).catch(() => null);
  }

  /** At each spot, the time from typing a blank on its line to the answer. Only answers count. */
  async timesAfterEdits(method: string): Promise<number[]> {
    const times: number[] = [];
    for (const spot of this.spots) {
      const start = performance.now();
      await this.replaceIndent(spot, 0, ' ');
      if (await this.ask(method, spot)) times.push(performance.now() - start);
    }
    return times;
  }

  /** Types and takes back a blank or a syntax error, with a request after each edit. */
  async churn(edits: number): Promise<void> {
    for (let count = 0; count < edits / 2; count++) {
      const spot = this.spots[count % this.spots.length] as Position;
      await this.replaceIndent(spot, 0, count % 7 === 0 ? '(' : ' ');
      await this.ask('hover', spot);
      await this.replaceIndent(spot, 1, '');
      await this.ask(count % 11 === 0 ? 'diagnostic' : 'definition', spot);
    }
  }

  private replaceIndent(spot: Position, length: number, text: string): Promise<void> {
    const { line } = spot;
    this.lines[line] = text + (this.lines[line] ?? '').slice(length);
    spot.character += text.length - length;
    const range = { start: { line, character: 0 }, end: { line, character: length } };
    return this.client.notify('textDocument/didChange', {
      textDocument: { ...this.client.document(this.file), version: ++this.version },
      contentChanges: [this.server.wantsWholeText ? { text: this.lines.join('\n') } : { range, text }],
    });
  }
}
