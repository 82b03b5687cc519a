import { html, type TemplateResult } from 'lit';
import type { Marker } from '../../collection-view/match.js';

/** No row shows more, and laying out a megabyte of text would stall the page. */
const LONGEST_SHOWN = 2000;

/** A label or a cell's text for drawing: cut if endless, with the matcher's matches marked. */
export function highlight(
  whole: string,
  matcher?: Marker | null,
): string | (string | TemplateResult)[] {
  const text = whole.length > LONGEST_SHOWN ? `${whole.slice(0, LONGEST_SHOWN)}…` : whole;
  const ranges = matcher?.ranges(text);
  if (!ranges?.length) return text;
  let done = 0;
  const pieces = ranges.flatMap(([start, end]) => {
    const before = text.slice(done, start);
    done = end;
    return [before, html`<mark part="match">${text.slice(start, end)}</mark>`];
  });
  return [...pieces, text.slice(done)];
}
