import { productCommand, withServer } from '../support/lsp-client';

/** web-tree-sitter registers each tree for finalizing, which shows from outside that it has made one. */
const reportTrees = `const { register } = FinalizationRegistry.prototype;
FinalizationRegistry.prototype.register = function (target, ...rest) {
  if ('rootNode' in target) console.log('A tree was made.');
  return register.call(this, target, ...rest);
};`;

describe('the built server', () => {
  it('follows edits with web-tree-sitter', () => {
    const [node, ...rest] = productCommand;
    const command = [node, '--import', `data:text/javascript,${encodeURIComponent(reportTrees)}`, ...rest];
    return withServer(
      'program Main; begin WriteLn(1) end.',
      async (client) => {
        for (const value of [1, 2, 3]) {
          await client.replace('Main.dpr', String(value), String(value + 1));
          await client.diagnostics('Main.dpr');
        }
        await client.next<{ message: string }>('window/logMessage', ({ message }) => message === 'A tree was made.');
      },
      {},
      { command },
    );
  });
});
