import { templateRenderer } from '../../../element/list/template.js';
import { feature } from '../../core/feature.js';
import { defaultRenderer, markupItems } from '../../core/points.js';
import { MarkupReader } from './markup-reader.js';

/** Items from nested lists, and a `<template>` for the nodes, among the element's children. */
export const markup = feature({
  name: 'markup',
  setup(context) {
    const { dom, model } = context;
    const reader = new MarkupReader(dom, (keys) => model.tree.setExpanded(keys, true));
    context.provide(markupItems, () => reader.read());
    context.provide(defaultRenderer, () => templateRenderer(dom));
    context.data.rereadMarkup();
  },
});
