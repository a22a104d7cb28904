// A rule's page, for the manual, the editor and `pascal-lens explain`.
import type { Example, Rule } from './rule';

function codeBlock(code: string): string {
  return `\`\`\`pascal\n${code.trim()}\n\`\`\``;
}

function exampleBlocks({ bad, good, settings = {}, files = {} }: Example): string[] {
  const needs = Object.entries(settings).map(([key, value]) => `\`"${key}": ${JSON.stringify(value)}\``);
  return [
    needs.length > 0 ? `Reported, with ${needs.join(' and ')}:` : 'Reported:',
    codeBlock(bad),
    'Mended:',
    codeBlock(good),
    ...Object.entries(files).flatMap(([name, text]) => [`Beside both, \`${name}\`:`, codeBlock(text)]),
  ];
}

/** All of the page but its heading. */
export function ruleDescription({ summary, severity, explanation, example }: Rule): string {
  const blocks = [`${summary} Default severity: ${severity}.`, explanation.trim()];
  return [...blocks, ...(example ? exampleBlocks(example) : [])].join('\n\n');
}

export function ruleMarkdown(rule: Rule): string {
  return `# ${rule.id}\n\n${ruleDescription(rule)}\n`;
}
