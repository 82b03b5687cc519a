import {
  Directive,
  inject,
  Input,
  NgZone,
  TemplateRef,
  ViewContainerRef,
  type EmbeddedViewRef,
} from '@angular/core';
import type { AnyItem } from '../adapter/description.js';
import type { Outlet, OutletHost } from '../adapter/outlet.js';
import type { CollectionView, Group } from '../collection-view/index.js';
import type { CellContext } from '../data-grid/index.js';
import type { TreeNodeState } from '../tree-view/index.js';

/** Draws an `<ng-template>` inside a control. Its views stay in the declaring component's tree. */
@Directive()
export abstract class ControlTemplate<T> implements OutletHost<object> {
  /** The control's items. They only give the template's variables their types. */
  @Input() of?: readonly T[] | CollectionView<T> | null;

  /** Which renderer the template stands for. */
  abstract readonly slot: string;

  private readonly template = inject<TemplateRef<object>>(TemplateRef);
  private readonly container = inject(ViewContainerRef);
  private readonly zone = inject(NgZone);
  private readonly views = new Map<Outlet, EmbeddedViewRef<object>>();

  show(outlet: Outlet, context: object): void {
    let view = this.views.get(outlet);
    if (view?.destroyed) return;
    if (view) Object.assign(view.context, context);
    else {
      view = this.zone.run(() => this.container.createEmbeddedView(this.template, context));
      this.views.set(outlet, view);
      outlet.container.append(...(view.rootNodes as Node[]));
    }
    view.detectChanges();
  }

  drop(outlet: Outlet): void {
    this.views.get(outlet)?.destroy();
    this.views.delete(outlet);
  }
}

/** `<ng-template xItem let-item>` draws an item of a combo box or a tree view. */
@Directive({
  selector: 'ng-template[xItem]',
  providers: [{ provide: ControlTemplate, useExisting: XItemTemplate }],
})
export class XItemTemplate<T = AnyItem> extends ControlTemplate<T> {
  readonly slot = 'item';

  static ngTemplateContextGuard<T>(
    _: XItemTemplate<T>,
    _context: unknown,
  ): _context is { $implicit: T } & Partial<TreeNodeState> {
    return true;
  }
}

/** `<ng-template xIcon let-item>` draws the icon of a tree view's node. */
@Directive({
  selector: 'ng-template[xIcon]',
  providers: [{ provide: ControlTemplate, useExisting: XIconTemplate }],
})
export class XIconTemplate<T = AnyItem> extends ControlTemplate<T> {
  readonly slot = 'icon';

  static ngTemplateContextGuard<T>(
    _: XIconTemplate<T>,
    _context: unknown,
  ): _context is { $implicit: T } & TreeNodeState {
    return true;
  }
}

/** `<ng-template xGroup let-group>` draws a group's header. */
@Directive({
  selector: 'ng-template[xGroup]',
  providers: [{ provide: ControlTemplate, useExisting: XGroupTemplate }],
})
export class XGroupTemplate<T = AnyItem> extends ControlTemplate<T> {
  readonly slot = 'group';

  static ngTemplateContextGuard<T>(
    _: XGroupTemplate<T>,
    _context: unknown,
  ): _context is { $implicit: Group<T> } {
    return true;
  }
}

/** `<ng-template xDetails let-item>` draws the details under a grid's row. */
@Directive({
  selector: 'ng-template[xDetails]',
  providers: [{ provide: ControlTemplate, useExisting: XDetailsTemplate }],
})
export class XDetailsTemplate<T = AnyItem> extends ControlTemplate<T> {
  readonly slot = 'details';

  static ngTemplateContextGuard<T>(
    _: XDetailsTemplate<T>,
    _context: unknown,
  ): _context is { $implicit: T } {
    return true;
  }
}

/** `<ng-template xCell="price" let-item let-text="text">` draws the cells of a column. */
@Directive({
  selector: 'ng-template[xCell]',
  providers: [{ provide: ControlTemplate, useExisting: XCellTemplate }],
})
export class XCellTemplate<T = AnyItem> extends ControlTemplate<T> {
  /** The column's `id`, or its `field`. */
  @Input({ required: true }) xCell = '';

  get slot(): string {
    return `cell-${this.xCell}`;
  }

  static ngTemplateContextGuard<T>(
    _: XCellTemplate<T>,
    _context: unknown,
  ): _context is { $implicit: T } & CellContext<T> {
    return true;
  }
}
