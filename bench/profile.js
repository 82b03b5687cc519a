// Shows where the time of one step goes.

const PHASES = {
  style: ['UpdateLayoutTree'],
  layout: ['Layout'],
  paint: ['PrePaint', 'Paint', 'Layerize', 'Commit'],
  'garbage collection': ['MinorGC', 'MajorGC'],
};

const line = (milliseconds, label) => `${milliseconds.toFixed(1).padStart(9)} ms  ${label}`;

function topFunctions({ nodes, samples, timeDeltas }, count) {
  const frames = new Map(nodes.map(({ id, callFrame }) => [id, callFrame]));
  const selfTimes = new Map();
  samples.forEach((id, index) => {
    const { functionName, url, lineNumber } = frames.get(id);
    if (functionName === '(idle)') return;
    const label = (functionName || '(anonymous)') + (url ? `  line ${lineNumber + 1}` : '');
    selfTimes.set(label, (selfTimes.get(label) ?? 0) + (timeDeltas[index + 1] ?? 0) / 1000);
  });
  const ranked = [...selfTimes].sort((a, b) => b[1] - a[1]).slice(0, count);
  return ranked.map(([label, time]) => line(time, label));
}

function phases(trace) {
  const { traceEvents } = JSON.parse(new TextDecoder().decode(trace));
  return Object.entries(PHASES).map(([phase, names]) => {
    const events = traceEvents.filter(({ name }) => names.includes(name));
    const time = events.reduce((sum, { dur = 0 }) => sum + dur / 1000, 0);
    return line(time, `${phase} (${events.length} events)`);
  });
}

/** Runs `measure` under the profiler, prints the profile and returns what `measure` does. */
export async function profiled({ page, devtools }, title, measure) {
  await page.tracing.start({ categories: ['-*', 'devtools.timeline'] });
  await devtools.send('Profiler.enable');
  await devtools.send('Profiler.setSamplingInterval', { interval: 250 });
  await devtools.send('Profiler.start');
  const result = await measure();
  const { profile } = await devtools.send('Profiler.stop');
  const trace = await page.tracing.stop();
  console.log([`\n${title}`, ...phases(trace), '', ...topFunctions(profile, 20)].join('\n'));
  return result;
}
