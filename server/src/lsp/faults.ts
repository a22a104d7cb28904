export function describeFault(task: string, fault: unknown): string {
  const detail = fault instanceof Error ? (fault.stack ?? fault.message) : String(fault);
  return `${task} failed with an internal fault. ${detail}`;
}
