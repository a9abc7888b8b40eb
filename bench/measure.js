import { execFileSync } from 'node:child_process';

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median milliseconds of each contender, taking turns after a warm-up. Each is told the round. */
export async function race(contenders, rounds = 9, warmUp = 3) {
  const times = Object.keys(contenders).map(() => []);
  for (let round = -warmUp; round < rounds; round++)
    for (const [index, run] of Object.values(contenders).entries()) {
      const start = performance.now();
      await run(round + warmUp);
      if (round >= 0) times[index].push(performance.now() - start);
    }
  return Object.fromEntries(Object.keys(contenders).map((name, index) => [name, median(times[index])]));
}

/** Calls an exported function in a process of its own, so that the peak memory is that call's. */
export function inFreshProcess(module, name, ...args) {
  const script = `const result = await (await import(${JSON.stringify(module)}))[${JSON.stringify(name)}](...${JSON.stringify(args)});
    console.log(JSON.stringify(result))`;
  return JSON.parse(
    execFileSync(process.execPath, ['--expose-gc', '--input-type=module', '-e', script], {
      encoding: 'utf8',
    }),
  );
}

export const peakMegabytes = () => process.resourceUsage().maxRSS / 1024;
export const round = (value, digits = 1) => Number(value.toFixed(digits));
