// Shows where the time of one step goes.

const PHASES = {
  style: ['UpdateLayoutTree'],
  layout: ['Layout'],
  paint: ['PrePaint', 'Paint', 'Layerize', 'Commit'],
  'garbage collection': ['MinorGC', 'MajorGC'],
};

const FUNCTIONS = 20;

const line = (milliseconds, label) => `${milliseconds.toFixed(1).padStart(9)} ms  ${label}`;

function labelOf({ functionName, url, lineNumber }) {
  return (functionName.slice(0, 60) || '(anonymous)') + (url ? `  line ${lineNumber + 1}` : '');
}

/** The costliest functions by their own time, and by their time with all that they call. */
function topFunctions({ nodes, samples, timeDeltas }) {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  for (const node of nodes) node.children?.forEach((id) => (byId.get(id).parent = node));
  // Every sample counts alike: a long gap means that the process was not running.
  const interval = timeDeltas.toSorted((a, b) => a - b)[timeDeltas.length >> 1] / 1000;
  const own = new Map();
  const total = new Map();
  const count = (times, label) => times.set(label, (times.get(label) ?? 0) + interval);
  for (const id of samples) {
    const stack = [];
    for (let node = byId.get(id); node.parent; node = node.parent)
      stack.push(labelOf(node.callFrame));
    if (!stack.length || stack[0] === '(idle)') continue;
    count(own, stack[0]);
    for (const label of new Set(stack)) count(total, label);
  }
  const top = (times) =>
    [...times]
      .sort((a, b) => b[1] - a[1])
      .slice(0, FUNCTIONS)
      .map(([label, time]) => line(time, label));
  return ['  Self time', ...top(own), '  With callees', ...top(total)];
}

function phases(trace) {
  const { traceEvents } = JSON.parse(new TextDecoder().decode(trace));
  return Object.entries(PHASES).map(([phase, names]) => {
    const events = traceEvents.filter(({ name }) => names.includes(name));
    const time = events.reduce((sum, { dur = 0, tdur = dur }) => sum + tdur / 1000, 0);
    return line(time, `${phase} (${events.length} events)`);
  });
}

/** Runs `measure` under the profiler, prints the profile and returns what `measure` does. */
export async function profiled({ page, devtools }, title, measure) {
  await page.tracing.start({ categories: ['-*', 'devtools.timeline'] });
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: 200 });
  await devtools.send('Profiler.start');
  const result = await measure();
  const { profile } = await devtools.send('Profiler.stop');
  const trace = await page.tracing.stop();
  console.log([`\n${title}`, ...phases(trace), ...topFunctions(profile)].join('\n'));
  return result;
}
