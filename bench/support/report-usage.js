// Loaded with `--import`: writes what the process used as the last line of its stderr.
import { isMainThread } from 'node:worker_threads';

if (isMainThread) {
  let workers = 0;
  process.on('worker', () => workers++);
  process.on('exit', () => {
    const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
    console.error(JSON.stringify({ cpuSeconds: (userCPUTime + systemCPUTime) / 1e6, memory: maxRSS / 1024, workers }));
  });
}
