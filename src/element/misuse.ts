/** The error for a misused property. Its message names the tag, the property and the remedy. */
export class Misuse extends TypeError {
  /** The host's property, without what follows it in `columnFilters.name` or `save(data)`. */
  readonly property: string;

  constructor(host: Element, subject: string, remedy: string) {
    super(`<${host.localName}> ${subject}: ${remedy}`);
    [this.property] = subject.split(/\W/);
  }
}
