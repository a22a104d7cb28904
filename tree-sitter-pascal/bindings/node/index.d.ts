import type { Language } from 'tree-sitter';

/** For `Parser.setLanguage`. */
declare const pascal: Language;
export = pascal;
