import {
  ContentChildren,
  Directive,
  ElementRef,
  inject,
  numberAttribute,
  type OnChanges,
  type QueryList,
  type SimpleChanges,
} from '@angular/core';
import { Observable } from 'rxjs';
import { Binding } from '../adapter/binding.js';
import type { Description } from '../adapter/description.js';
import { hosted, RENDERERS, withCellRenderers, type Renderer } from '../adapter/outlet.js';
import { ControlTemplate } from './templates.js';

export function optionalNumber(value: number | string | null | undefined): number | undefined {
  return value == null ? undefined : numberAttribute(value);
}

/** Carries inputs, outputs and templates between Angular and an element. */
@Directive()
export abstract class ControlDirective<E extends HTMLElement> implements OnChanges {
  /** The element, for its methods. */
  readonly element = inject<ElementRef<E>>(ElementRef).nativeElement;

  protected readonly binding: Binding;
  private readonly inputs: Record<string, unknown> = {};
  private templates: ControlTemplate<unknown>[] = [];

  constructor(description: Description) {
    this.binding = new Binding(this.element, description);
  }

  @ContentChildren(ControlTemplate)
  protected set contentTemplates(found: QueryList<ControlTemplate<unknown>>) {
    if (found.length === 0 && this.templates.length === 0) return;
    this.templates = found.toArray();
    for (const name of ['columns', ...Object.values(RENDERERS)]) this.apply(name);
  }

  ngOnChanges(changes: SimpleChanges): void {
    for (const [name, change] of Object.entries(changes)) {
      this.inputs[name] = change.currentValue;
      this.apply(name);
    }
  }

  protected eventsOf<Fired>(type: string): Observable<Fired> {
    return new Observable((observer) =>
      this.binding.listen(type, (event) => observer.next(event as Fired)),
    );
  }

  protected changesOf<Value>(name: string): Observable<Value> {
    return new Observable((observer) =>
      this.binding.watch(name, (value) => observer.next(value as Value)),
    );
  }

  private apply(name: string): void {
    if (!this.binding.description.properties.includes(name)) return;
    const given = this.inputs[name];
    const slot = Object.entries(RENDERERS).find(([, property]) => property === name)?.[0];
    const value =
      name === 'columns'
        ? withCellRenderers(given, (column) => this.renderer(`cell-${column}`))
        : (this.renderer(slot) ?? given);
    this.binding.set(name, value);
  }

  private renderer(slot: string | undefined): Renderer | undefined {
    const template = this.templates.find((candidate) => candidate.slot === slot);
    const control = slot === 'group' ? null : this.element;
    return (
      template &&
      ((item, context) => hosted(template, control, item, { ...context, $implicit: item }))
    );
  }
}
