import { Component, computed, effect, signal } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { X_CONTROLS } from 'x-controls/angular';
import { categories, inCategory, money, sampleExpenses, teams, totalOf } from './report';

@Component({
  selector: 'app-root',
  imports: [FormsModule, ReactiveFormsModule, X_CONTROLS],
  templateUrl: './app.html',
})
export class App {
  readonly teams = teams;
  readonly categories = categories;
  readonly columns = [{ field: 'what' }, { field: 'amount' }];
  readonly money = money;

  readonly team = new FormControl<string | null>('sales');
  readonly receipts = signal<File[]>([]);
  readonly category = signal<string[]>([]);
  readonly expenses = signal(sampleExpenses);
  readonly selected = signal<number[]>([]);
  readonly dollars = signal(false);
  readonly sent = signal(false);
  readonly currency = computed(() => (this.dollars() ? 'USD' : 'EUR'));
  readonly filter = computed(() => inCategory(this.category()));
  readonly total = computed(() => totalOf(this.expenses()));

  constructor() {
    effect(() => (this.sent() ? this.team.disable() : this.team.enable()));
  }

  startOver() {
    this.team.reset('sales');
    this.receipts.set([]);
    this.category.set([]);
    this.expenses.set(sampleExpenses);
    this.selected.set([]);
    this.dollars.set(false);
    this.sent.set(false);
  }
}
