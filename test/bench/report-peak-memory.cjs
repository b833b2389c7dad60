// Loaded into the measured process, which then ends its standard error with its peak resident memory.
if (require('node:worker_threads').isMainThread) {
  process.on('exit', () => require('node:fs').writeSync(2, `peak ${process.resourceUsage().maxRSS * 1024}\n`));
}
