import { formatJson } from './json';
import { formatText } from './text';

export const formats = { text: formatText, json: formatJson } as const;

export type FormatName = keyof typeof formats;
