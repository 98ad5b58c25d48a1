const REPEAT_AFTER = 10 * 60_000;

export function withoutRepeats(report: (message: string) => void): (message: string) => void {
  const recent = new Set<string>();
  return (message) => {
    if (recent.has(message)) return;
    recent.add(message);
    setTimeout(() => recent.delete(message), REPEAT_AFTER).unref();
    report(message);
  };
}
