import { parseArgs } from 'node:util';
import { SUITES } from './suites.js';

const STEPS = SUITES.flatMap(({ steps }) => steps.map(({ name }) => name));
const LIBRARIES = SUITES.flatMap(({ libraries }) => libraries);

const USAGE = `Usage: npm run bench -- [options]

  --steps a,b      Steps, or the start of their names, such as "grid" or "grid-sort"
  --libraries a,b  Libraries, or the start of their names; "x-" gives ours
  --size 1,10      The places once, ten times over, or both (the default)
  --runs n         Runs per library (default: 5 at size 1, 3 at size 10)
  --quick          Size 1, 3 runs
  --against commit Also ours as of that commit, as one more peer
  --isolate        A fresh page for each step, not only for each run
  --timeout s      Seconds after which an action counts as failed (default: 20)
  --cpu            Main-thread CPU time in place of elapsed time, for tuning on a busy machine
  --profile        One run of ours, printing where the time of each step goes

Steps: ${STEPS.join(', ')}
Libraries: ${LIBRARIES.join(', ')}`;

function pick(list, names, kind) {
  return (list?.split(',') ?? ['']).flatMap((start) => {
    const found = names.filter((name) => name.startsWith(start));
    if (!found.length) throw new Error(`There is no ${kind} "${start}".`);
    return found;
  });
}

function whole(text, option) {
  if (!/^[1-9]\d*$/.test(text)) throw new Error(`--${option} takes a whole number above 0.`);
  return Number(text);
}

function parse() {
  const [text, flag] = [{ type: 'string' }, { type: 'boolean' }];
  const { values } = parseArgs({
    options: {
      ...{ steps: text, libraries: text, size: text, runs: text, timeout: text, against: text },
      ...{ quick: flag, isolate: flag, cpu: flag, profile: flag, help: flag },
    },
  });
  const { quick, isolate, cpu, profile, help } = values;
  const sizes = (values.size ?? (quick || profile ? '1' : '1,10')).split(',').map(Number);
  if (sizes.some((size) => size !== 1 && size !== 10)) throw new Error('--size takes 1 or 10.');
  const runs = values.runs === undefined ? undefined : whole(values.runs, 'runs');
  return {
    steps: pick(values.steps, STEPS, 'step'),
    libraries: pick(values.libraries ?? (profile ? 'x-' : ''), LIBRARIES, 'library'),
    sizes,
    against: values.against,
    runsAt: (size) => runs ?? (profile ? 1 : quick || size > 1 ? 3 : 5),
    timeout: whole(values.timeout ?? '20', 'timeout'),
    isolate,
    cpu,
    profile,
    help,
  };
}

/** The command line's options. Prints the usage and exits where they are wrong or ask for it. */
export function readOptions() {
  try {
    const options = parse();
    if (!options.help) return options;
    console.log(USAGE);
    process.exit(0);
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}
