import assert from 'node:assert/strict';
import { isPerson, isRecipe, isThing } from './guards.js';

const author = { '@type': 'Person', name: 'A cook', knows: [{ '@id': '#helper' }] };
const recipe = (step) => ({
  '@type': 'Recipe',
  name: 'Flatbread',
  author,
  recipeIngredient: ['flour', 'water'],
  recipeInstructions: [{ '@type': 'HowToStep', text: 'Knead.' }, step],
  aggregateRating: { '@type': 'AggregateRating', ratingValue: 4.5, ratingCount: 12 },
});
const [good, bad] = ['Bake.', 1].map((text) => recipe({ '@type': 'HowToStep', text }));
assert.deepEqual([good, bad, author].map(isRecipe), [true, false, false]);
assert.deepEqual([good, bad, author].map(isThing), [true, false, true]);
assert.deepEqual([author, { ...author, '@type': 'Persona' }].map(isPerson), [true, false]);
