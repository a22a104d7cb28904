/** A fault in the command or in a file that it names. Its message is all that the user sees. */
export class UsageError extends Error {}

export const exitCodes = { passed: 0, failed: 1, wrongUsage: 2 } as const;
