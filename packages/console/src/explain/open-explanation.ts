import { setParams } from '../location/use-address.ts';

export function openExplanation(user: string, permission: string): void {
  setParams({ 'why.user': user, why: permission });
}

export function closeExplanation(): void {
  setParams({ 'why.user': undefined, why: undefined });
}
