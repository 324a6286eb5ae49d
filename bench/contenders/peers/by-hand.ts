// The workloads as a person would write them, with no care for inherited keys: the limit to aim at.
/* eslint-disable @typescript-eslint/no-explicit-any -- such code has no types to lean on */
import type { Build, Check } from '../kit.js';
import { EVENTS } from '../../workloads/in-order.js';
import * as compile from '../ours/compile.js';

const isObject = (v: any): boolean => typeof v === 'object' && v !== null;

const flat = (v: any): boolean =>
  isObject(v) &&
  typeof v.id === 'number' &&
  typeof v.balance === 'number' &&
  typeof v.visits === 'number' &&
  typeof v.name === 'string' &&
  typeof v.bio === 'string' &&
  typeof v.active === 'boolean' &&
  isObject(v.address) &&
  typeof v.address.city === 'string' &&
  typeof v.address.zip === 'number' &&
  typeof v.address.verified === 'boolean';

const strict = (v: any): boolean =>
  flat(v) && Object.keys(v).length === 7 && Object.keys(v.address).length === 3;

function order(v: any): boolean {
  if (!isObject(v) || typeof v.id !== 'string' || typeof v.total !== 'number') return false;
  const { status: s, currency: c, customer, coupon, lines } = v;
  if (s !== 'draft' && s !== 'placed' && s !== 'paid' && s !== 'shipped' && s !== 'cancelled')
    return false;
  if (c !== 'EUR' && c !== 'USD' && c !== 'JPY') return false;
  if (coupon !== undefined && typeof coupon !== 'string') return false;
  if (!isObject(customer) || typeof customer.id !== 'number' || typeof customer.name !== 'string')
    return false;
  if (customer.phone !== undefined && typeof customer.phone !== 'string') return false;
  if (!Array.isArray(lines)) return false;
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (!isObject(line) || typeof line.sku !== 'string') return false;
    if (typeof line.quantity !== 'number' || typeof line.price !== 'number') return false;
    if (line.note !== undefined && typeof line.note !== 'string') return false;
  }
  return true;
}

// Sixteen cases that differ in one word.
const union = new Function(
  'v',
  `if (typeof v !== 'object' || v === null) return false;
  switch (v.type) {${EVENTS.map(
    (type) =>
      `case '${type}': return typeof v.at === 'number' && typeof v.target === 'string' && typeof v.${type}Count === 'number';`,
  ).join('')}}
  return false;`,
) as Check;

function numbers(v: any): boolean {
  if (!isObject(v)) return false;
  const { scores, grid } = v;
  if (!isObject(scores) || !Array.isArray(grid)) return false;
  for (const key in scores) if (typeof scores[key] !== 'number') return false;
  for (let y = 0; y < grid.length; y++) {
    const row = grid[y];
    if (!Array.isArray(row)) return false;
    for (let x = 0; x < row.length; x++) if (typeof row[x] !== 'number') return false;
  }
  return true;
}

/** For the workloads whose keys are in order. */
const BY_HAND: Record<string, Check> = {
  flat,
  strict,
  order,
  union,
  numbers,
  'late failure': order,
};

export const check: Build = (schema, name) => BY_HAND[name] ?? compile.check(schema, name);
