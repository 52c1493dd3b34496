import { useParam } from '../location/use-address.ts';
import { LOCAL_ZONE, Zone } from './zone.ts';

// Making a date formatter is slow, and every time on the page wants the same one.
const zones = new Map<string, Zone>();

export function useZone(): Zone {
  const name = useParam('tz') ?? LOCAL_ZONE;
  const zone = zones.get(name) ?? new Zone(name);
  zones.set(name, zone);
  return zone;
}
