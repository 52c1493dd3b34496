import { useSyncExternalStore } from 'react';
import { type Address, formatAddress, type Params, parseAddress, toView, withParams } from './address.ts';

const listeners = new Set<() => void>();
let current = parseAddress(location.hash);

function show(address: Address): void {
  current = address;
  for (const listener of listeners) listener();
}

addEventListener('hashchange', () => show(parseAddress(location.hash)));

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

export function openView(view: string, params?: Params): void {
  history.pushState(null, '', formatAddress(toView(current, view, params)));
  show(toView(current, view, params));
}

/** Changes the current view. Typing and dragging `replace` the history entry, so that Back undoes whole steps. */
export function setParams(changes: Params, entry: 'push' | 'replace' = 'push'): void {
  const address = withParams(current, changes);
  history[entry === 'push' ? 'pushState' : 'replaceState'](null, '', formatAddress(address));
  show(address);
}

export function useHref(view: string, params?: Params): string {
  return useSyncExternalStore(subscribe, () => formatAddress(toView(current, view, params)));
}
