import type { SymbolInformation, WorkspaceSymbolParams } from 'vscode-languageserver';
import { symbolsMatching } from '../../features/index/workspace-symbols';
import type { Handler } from '../session';
import { symbolKinds } from '../symbol-kinds';

export const workspaceSymbols: Handler = (session) => {
  const { analysis, connection, documents } = session;
  connection.onWorkspaceSymbol(
    session.answerInSteps(function* ({ query }: WorkspaceSymbolParams) {
      return (yield* symbolsMatching(analysis, query)).map((site): SymbolInformation => ({
        name: site.name,
        kind: symbolKinds[site.category],
        containerName: site.container,
        location: documents.locationOf(site),
      }));
    }),
  );
  return { workspaceSymbolProvider: true };
};
