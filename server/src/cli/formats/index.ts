import { formatGithub } from './github';
import { formatJson } from './json';
import { formatSarif } from './sarif';
import { formatText } from './text';

export const formats = { text: formatText, json: formatJson, sarif: formatSarif, github: formatGithub } as const;

export type FormatName = keyof typeof formats;
