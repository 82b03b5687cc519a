import 'axe-core/axe.min.js';

const TAGS = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa', 'best-practice'];

/** What axe finds against WCAG 2.2 AA and its best practices, one line per element. */
export async function violationsIn(element) {
  const { violations } = await window.axe.run(element, {
    runOnly: TAGS,
    resultTypes: ['violations'],
    // Landmarks are the page's business.
    rules: { region: { enabled: false } },
  });
  return violations.flatMap(({ id, nodes }) =>
    nodes.map(
      ({ html, failureSummary }) => `${id}: ${html} ${failureSummary.replace(/\s+/g, ' ')}`,
    ),
  );
}
