<script setup lang="ts">
import { computed, ref } from 'vue';
import { ComboBox, DataGrid, FileSelector, NotifyPopup, Toggle3d, TreeView } from 'x-controls/vue';
import { categories, inCategory, money, sampleExpenses, teams, totalOf } from './report';

const team = ref<string | null>('sales');
const receipts = ref<File[]>([]);
const category = ref<string[]>([]);
const expenses = ref(sampleExpenses);
const selected = ref<number[]>([]);
const dollars = ref(false);
const sent = ref(false);
const currency = computed(() => (dollars.value ? 'USD' : 'EUR'));
const filter = computed(() => inCategory(category.value));

function startOver() {
  team.value = 'sales';
  receipts.value = [];
  category.value = [];
  expenses.value = sampleExpenses;
  selected.value = [];
  dollars.value = false;
  sent.value = false;
}
</script>

<template>
  <form @submit.prevent="sent = true">
    <h1>Expense report</h1>
    <ComboBox v-model="team" label="Team" required :disabled="sent" :items="teams">
      <template #item="{ item }"
        >{{ item.name }} <small>{{ item.code }}</small></template
      >
    </ComboBox>
    <FileSelector v-model="receipts" label="Receipts" multiple :disabled="sent" />
    <TreeView
      v-model="category"
      label="Categories"
      :items="categories"
      :expanded-keys="['travel']"
    />
    <DataGrid
      v-model:items="expenses"
      v-model:selected-keys="selected"
      label="Expenses"
      editable
      :columns="[{ field: 'what' }, { field: 'amount' }]"
      :filter="filter"
    >
      <template #cell-amount="{ item }"
        ><span class="amount">{{ money(item.amount, currency) }}</span></template
      >
    </DataGrid>
    <footer>
      <Toggle3d v-model="dollars">In dollars</Toggle3d>
      <button>Send</button>
      <button type="button" @click="startOver">Start over</button>
    </footer>
    <output>
      {{ money(totalOf(expenses), currency) }} for {{ team ?? 'nobody' }}; receipts:
      {{ receipts.length }}; selected: {{ selected.length }}; {{ sent ? 'sent' : 'draft' }}
    </output>
    <NotifyPopup v-model:open="sent" heading="Report sent" kind="success" :duration="0">
      <p>Close this to go on editing.</p>
    </NotifyPopup>
  </form>
</template>
