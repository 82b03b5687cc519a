import type { CSSResult, ReactiveElement } from 'lit';
import type { Feature } from './feature.js';

type Styled = Pick<Feature<never>, 'name' | 'styles'> & { requires?: readonly Styled[] };

function depthOf({ requires = [] }: Styled): number {
  return 1 + Math.max(0, ...requires.map(depthOf));
}

/**
 * Adds the styles of features to an element. They follow the element's own, and those of the
 * features that they require. Names settle the rest, so the order of loading does not matter.
 */
export class FeatureStyles {
  private readonly features: Styled[] = [];
  private sheets: CSSStyleSheet[] = [];
  private isStale = false;

  constructor(private readonly element: ReactiveElement) {}

  add(feature: Styled): void {
    if (!feature.styles?.length) return;
    this.features.push(feature);
    this.features.sort((a, b) => depthOf(a) - depthOf(b) || (a.name < b.name ? -1 : 1));
    this.isStale = true;
  }

  /** Brings the shadow root up to date. A move to another document takes its sheets away. */
  adopt(): void {
    const root = this.element.renderRoot as ShadowRoot | undefined;
    const view = this.element.ownerDocument.defaultView;
    if (!root || !view || !this.features.length) return;
    if (!this.isStale && root.adoptedStyleSheets.includes(this.sheets[0])) return;
    const sheetOf = (style: CSSResult): CSSStyleSheet => {
      if (view === window) return style.styleSheet!;
      const sheet = new view.CSSStyleSheet();
      sheet.replaceSync(style.cssText);
      return sheet;
    };
    const others = root.adoptedStyleSheets.filter((sheet) => !this.sheets.includes(sheet));
    this.sheets = [...new Set(this.features.flatMap(({ styles }) => styles!))].map(sheetOf);
    root.adoptedStyleSheets = [...others, ...this.sheets];
    this.isStale = false;
  }
}
