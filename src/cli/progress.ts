const delay = 500;
const interval = 100;

/** One line on standard error, shown only on a terminal and only once the work has proved long. */
export class Progress {
  private due = performance.now() + delay;
  private shown = false;

  update(describe: () => string): void {
    if (!process.stderr.isTTY || performance.now() < this.due) return;
    this.due = performance.now() + interval;
    this.shown = true;
    process.stderr.write(`\r${describe().slice(0, (process.stderr.columns || 80) - 1)}\x1b[K`);
  }

  clear(): void {
    if (this.shown) process.stderr.write('\r\x1b[K');
    this.shown = false;
  }
}
