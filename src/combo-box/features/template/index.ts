import { templateRenderer } from '../../../element/list/template.js';
import { feature } from '../../core/feature.js';
import { itemRenderer } from '../../core/points.js';

/** Draws items from a child `<template slot="item">`. */
export const template = feature({
  name: 'template',
  setup(box) {
    box.provide(itemRenderer, () => templateRenderer(box.dom));
  },
});
