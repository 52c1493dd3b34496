import { useSyncExternalStore } from 'react';
import { type Address, formatAddress, type Params, parseAddress, toView, withParams } from './address.ts';
import { currentEntry, switchEntry } from './scroll-memory.ts';

const listeners = new Set<() => void>();
let current = parseAddress(location.hash);

function show(address: Address): void {
  current = address;
  for (const listener of listeners) listener();
}

function push(address: Address): void {
  history.pushState(null, '', formatAddress(address));
  switchEntry();
  show(address);
}

function replace(address: Address): void {
  history.replaceState(history.state, '', formatAddress(address));
  show(address);
}

addEventListener('hashchange', () => {
  switchEntry();
  show(parseAddress(location.hash));
});

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function useAddress(): Address {
  return useSyncExternalStore(subscribe, () => current);
}

export function useParam(name: string): string | undefined {
  return useSyncExternalStore(subscribe, () => current.params.get(name));
}

/** Differs for each entry of the browser's history. */
export function useHistoryEntry(): string {
  return useSyncExternalStore(subscribe, currentEntry);
}

export function openView(view: string, params?: Params): void {
  push(toView(current, view, params));
}

/** Changes the current view. Typing and dragging `replace` the history entry, so that Back undoes whole steps. */
export function setParams(changes: Params, entry: 'push' | 'replace' = 'push'): void {
  (entry === 'push' ? push : replace)(withParams(current, changes));
}

export function useHref(view: string, params?: Params): string {
  return useSyncExternalStore(subscribe, () => formatAddress(toView(current, view, params)));
}
